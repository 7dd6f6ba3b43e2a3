// What changed between two runs or two reconciliations, and the amendment that leads from one run to the other.

import type { Delivery } from "../../conversion/run.js";
import type { Output } from "../../shared/folder/output.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import type { PublicKey, Signer } from "../../shared/signatures.js";
import { type FolderSpec, publish } from "../publish/publish.js";
import { kindOf, type VerifiedFolder, verifiedFolder } from "../verify/verified-folder.js";
import { type BreakComparison, mapPair, type Pair, type RunComparison, stillOpen } from "./comparison.js";
import { type Amendment, writeAmendment } from "./outputs/amendment-folder.js";
import { compareReconciliations } from "./reconciliations.js";
import { compareRuns } from "./runs.js";

interface CompareOptions {
  readonly folders: Pair<StoredFolder>;
  /** Both folders must have been signed by it. */
  readonly key?: PublicKey | undefined;
  /** Where to write the amendment. */
  readonly out?: Output | undefined;
  readonly signer?: Signer | undefined;
}

export interface ComparedFolders {
  readonly comparison: RunComparison | BreakComparison;
  readonly delivery: Delivery;
}

const COMPARABLE = ["run", "reconciliation"];

export function compare(options: CompareOptions, host: Host): Promise<Outcome<ComparedFolders>> {
  return outcomeOf(async (problems) => {
    const before = await verifiedFolder(options.folders.before, options.key, problems, host);
    const after = await verifiedFolder(options.folders.after, options.key, problems, host);
    if (!before || !after) return undefined;
    const kinds = mapPair({ before, after }, kindOf);
    if (kinds.before !== kinds.after || !COMPARABLE.includes(kinds.before)) throw new Refusal("compare-kinds", kinds);
    return kinds.before === "run"
      ? ofRuns({ before, after }, options, problems, host)
      : ofReconciliations({ before, after }, options, problems);
  });
}

async function ofRuns(
  folders: Pair<VerifiedFolder>,
  { out, signer }: CompareOptions,
  problems: Problems,
  host: Host,
): Promise<ComparedFolders> {
  const amendment = await compareRuns(folders, host);
  const { comparison } = amendment;
  const delivery: Delivery = out ? await publishAmendment(amendment, out, signer, host) : { state: "previewed" };
  if (!comparison.isSame) problems.error("runs-differ", { isAmended: !!out });
  return { comparison, delivery };
}

function publishAmendment(
  amendment: Amendment,
  out: Output,
  signer: Signer | undefined,
  host: Host,
): Promise<Delivery> {
  const { isOnlyOneMarked, runs } = amendment.comparison;
  if (isOnlyOneMarked) throw new Refusal("amendment-marks", {});
  const spec: FolderSpec = {
    mode: "amendment",
    signer,
    isAlike: ({ oldFingerprint, newFingerprint }) =>
      oldFingerprint === runs.before?.fingerprint && newFingerprint === runs.after?.fingerprint,
  };
  const issuer = { version: host.version, time: host.now(), signer };
  return publish(out, spec, (folder) => writeAmendment(amendment, issuer, folder, host.progress), host);
}

function ofReconciliations(
  folders: Pair<VerifiedFolder>,
  { out }: CompareOptions,
  problems: Problems,
): ComparedFolders {
  if (out) throw new Refusal("amendment-of-breaks", {});
  const comparison = compareReconciliations(folders);
  const count = comparison.new.length + stillOpen(comparison).length;
  if (count > 0) problems.error("breaks-open", { count });
  return { comparison, delivery: { state: "previewed" } };
}
