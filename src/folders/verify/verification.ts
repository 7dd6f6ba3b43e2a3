import type { Control } from "../../conversion/controls/control.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import type { Mode } from "../../conversion/run.js";
import type { FolderStanding } from "../../conversion/verdict/headline.js";
import type { Verdict } from "../../conversion/verdict/open-points.js";
import type { Wording } from "../../languages/english.js";
import type { Terms } from "../../market/terms.js";
import type { IsoDate } from "../../shared/dates.js";

/** What `verify` found out about a folder. */
export interface Verification {
  /** Nothing was found wrong. If false, what the manifest says is only a claim. */
  readonly isSound: boolean;
  readonly files: number;
  /** The fingerprint of the CSV files as they are now. */
  readonly fingerprint: string;
  readonly manifest: FolderIdentity | undefined;
  /** As the manifest records it. */
  readonly verdict: Verdict | undefined;
  readonly signature: FolderStanding["signature"];
  /** The SHA-256 of the key that was given. */
  readonly key: string | undefined;
  /** The controls, run again. Empty if the folder has no figures to check, or they could not be read. */
  readonly controls: readonly Control[];
}

/** What a folder's manifest says that it is. */
export interface FolderIdentity {
  readonly mode: Mode | "amendment" | "roll-call";
  readonly member: string | null;
  readonly terms: Terms;
  readonly estimated?: boolean | undefined;
  readonly options: { readonly priceDate: IsoDate };
  /** For an amendment. A fingerprint is null where its member had no folder in that run. */
  readonly oldFingerprint?: string | null | undefined;
  readonly newFingerprint?: string | null | undefined;
  /** For a roll call: that of the run, or of the member's folder in it. */
  readonly runFingerprint?: string | null | undefined;
  readonly dryRun?: boolean | undefined;
  readonly newVerdict?: Verdict["verdict"] | undefined;
}

/** An amendment counts as a dry run if either of its two runs was one, and a roll call if its run was. */
export const isOfDryRun = ({ mode, dryRun }: FolderIdentity): boolean =>
  mode === "amendment" || mode === "roll-call" ? !!dryRun : mode === "dry-run";

export const folderCautions = (folder: FolderIdentity, words: Wording): [string, string][] =>
  cautions(isOfDryRun(folder) ? "dry-run" : undefined, folder.terms, folder.options.priceDate, words, folder.estimated);

/** An amendment has no verdict of its own, and is judged by the run that it leads to. */
export const recordedVerdict = ({ manifest, verdict }: Verification): Verdict | undefined =>
  manifest?.newVerdict && manifest.mode === "amendment" ? { verdict: manifest.newVerdict, openPoints: [] } : verdict;

export function standingOf(found: Verification): FolderStanding {
  const { isSound, signature, manifest } = found;
  return {
    isSound,
    signature,
    mode: manifest?.mode,
    isOfDryRun: !!manifest && isOfDryRun(manifest),
    terms: manifest?.terms,
    verdict: recordedVerdict(found)?.verdict,
  };
}
