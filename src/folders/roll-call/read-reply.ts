// A reply, from the file that was sent to an answer for each member in it, or to the reason why it cannot be used.

import { z } from "zod";
import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { looseId } from "../../market/positions.js";
import { required } from "../../shared/collections.js";
import { type StoredFolder, storedText } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { outcomeOf } from "../../shared/problems/outcome.js";
import { type Problem, type Problems, Refusal } from "../../shared/problems/problem.js";
import { objectIn } from "../../tables/containers/json.js";
import { type StoredRun, storedRun } from "../compare/stored-run.js";
import { type VerifiedFolder, verifiedFolder } from "../verify/verified-folder.js";
import { compareReply } from "./answer.js";
import { meteredFolder } from "./metered-folder.js";
import type { Answer, Remark, UnusableReply } from "./roll.js";

/** Nothing is read until it is opened, so that only one reply is in memory at a time. */
export interface SentReply {
  readonly name: string;
  open(): Promise<StoredFolder>;
}

/** Whatever goes wrong with a reply is its own cause, and stops no other. */
export async function readReply(
  sent: SentReply,
  market: StoredRun,
  mostBytes: number,
  host: Host,
): Promise<Answer[] | UnusableReply> {
  const { result, problems } = await outcomeOf(async (problems) => {
    const top = await verifiedFolder(meteredFolder(await sent.open(), mostBytes), undefined, problems, host);
    return top && answersIn(top, sent.name, market);
  });
  return result ?? { file: sent.name, cause: mainCause(problems) };
}

function answersIn(top: VerifiedFolder, file: string, market: StoredRun): Answer[] {
  const { mode, member } = top.manifest;
  if (mode !== "dry-run") throw new Refusal("reply-not-dry-run", { mode });
  const folders = member === null ? [...top.members] : [[member, top] as const];
  if (folders.length === 0) throw new Refusal("reply-foreign", {});
  const madeFrom = positionsHashes(storedRun(top));
  const ownPositions = positionsHashes(market);
  if (madeFrom.some((hash) => ownPositions.includes(hash))) throw new Refusal("reply-from-run", {});

  const time = timeOf(top);
  return folders.map(([member, folder]) => {
    const own = market.folder.members.get(member);
    const { disagreement, remarks } = compareReply(market, own && storedRun(own), storedRun(folder));
    const { verdict, fingerprint } = folder.manifest;
    const more = own ? [] : similarMembers(member, market);
    const written = [market.folder, own].map((each) => each?.hashes.get("positions-before.csv"));
    // A small book in our own columns can have the same bytes by chance, so this is only a remark.
    if (madeFrom.some((hash) => written.includes(hash))) more.push({ code: "same-file-as-run" });
    return {
      reply: { member, file, time, verdict, fingerprint },
      disagreement,
      remarks: [...remarks, ...more],
    };
  });
}

const positionsHashes = ({ inputs }: StoredRun): string[] =>
  inputs.flatMap(({ role, sha256 }) => (role === "positions" ? sha256 : []));

/** The time of the reply, in one format, so that times can be compared as text. */
function timeOf(folder: VerifiedFolder): string {
  const { data } = z.iso.datetime().safeParse(objectIn(storedText(folder, MANIFEST))?.time);
  if (!data) throw new Refusal("verify-malformed", {}, { file: folder.nameOf(MANIFEST) });
  return new Date(data).toISOString();
}

/** A spreadsheet turns 0478 into 478. That is pointed out, and never taken for the same member. */
const similarMembers = (id: string, { folder }: StoredRun): Remark[] =>
  [...folder.members.keys()].flatMap((member) =>
    looseId(member) === looseId(id) ? { code: "similar-member", member } : [],
  );

/** These only follow from another fault, such as a file that was changed. */
const CONSEQUENCES = ["verify-manifest", "folder-unverified"];

/** The general messages about a wrong or a large file give advice that does not fit a reply. */
function mainCause({ shown }: Problems): Problem {
  const errors = shown.filter(({ severity }) => severity === "error");
  const cause = required(errors.find(({ code }) => !CONSEQUENCES.includes(code)) ?? errors[0], "cause");
  if (cause.code === "file-too-large") return { severity: "error", code: "reply-too-large", facts: {} };
  const isForeign = "found" in cause.facts && cause.facts.found === "nothing";
  return isForeign ? { severity: "error", code: "reply-foreign", facts: {} } : cause;
}
