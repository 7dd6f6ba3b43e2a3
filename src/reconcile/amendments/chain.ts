// Amendments count only as an unbroken chain from the run that they amend. With one missing or repeated, the rows might
// still agree with a book that is out of date, and corrections would book again what was already booked.

import { groupBy } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import { type HistoryFolder, isSameVersion, type ReceivedAmendment, type RunVersion } from "./history.js";

/** Where a member starts if it had no positions in the first run. */
const NO_RUN: RunVersion = { fingerprint: null, accounts: null };

const amendmentsAmong = (folders: readonly HistoryFolder[]) => folders.filter((each) => each.kind === "amendment");
const runsAmong = (folders: readonly HistoryFolder[]) => folders.filter((each) => each.kind === "run");

/** Whether an amendment among `given` concerns this run. */
export const isAmended = (run: HistoryFolder, given: readonly HistoryFolder[]): boolean =>
  amendmentsAmong(given).some(({ member }) => member === null || run.member === null || member === run.member);

/** The names of the amendments, if they are all that was given, and follow a run in which their member had positions. */
export function loneAmendments(given: readonly HistoryFolder[], inputCount: number): string[] {
  const amendments = amendmentsAmong(given);
  const areAlone = amendments.length === inputCount && amendments.every(({ from }) => from.fingerprint !== null);
  return areAlone ? amendments.map(({ file }) => file) : [];
}

/** Whether the amendments follow a run that was given in another form than our folder, such as a register. */
export function amendOtherFiles(given: readonly HistoryFolder[], inputCount: number): boolean {
  const followRuns = given.every((each) => each.kind === "amendment" && each.from.fingerprint !== null);
  return followRuns && given.length < inputCount;
}

/** Reports each amendment that has no place in its member's chain. The order in which they were given does not matter. */
export async function checkChains(given: readonly HistoryFolder[], problems: Problems): Promise<void> {
  if (amendmentsAmong(given).length === 0) return;
  const hasRun = runsAmong(given).length > 0;
  for (const own of groupBy(await atOneLevel(given), ({ member }) => member).values()) {
    const [runs, amendments] = [runsAmong(own), amendmentsAmong(own)];
    const distinct = amendments.filter((each, at) => !amendments.slice(0, at).some((other) => isCopy(each, other)));
    // A register, or a run's files named one by one, has no manifest. The chain may then start anywhere.
    const starts =
      runs.length > 0 ? runs.map(({ version }) => version) : hasRun ? [NO_RUN] : distinct.map(({ from }) => from);
    const chain = longest(starts.map((start) => chainFrom(start, distinct)));
    for (const stray of amendments.filter((each) => !chain.includes(each))) {
      const place = { file: stray.file };
      const twin = chain.find((other) => isSameStep(stray, other));
      const amended = runs.find(({ version }) => isSameVersion(version, stray.to));
      if (twin || amended) problems.error("amendment-twice", { other: (twin ?? amended)?.file ?? "" }, place);
      else problems.error("amendment-unlinked", { follows: stray.from.fingerprint }, place);
    }
  }
}

/** Beside a member's folder, a top folder stands for what it holds of that member. */
async function atOneLevel(given: readonly HistoryFolder[]): Promise<readonly HistoryFolder[]> {
  const members = new Set(given.flatMap(({ member }) => member ?? []));
  if (members.size === 0) return given;
  const found: HistoryFolder[] = [];
  for (const folder of given)
    if (folder.member !== null) found.push(folder);
    else found.push(...(await folder.ofMembers()).filter(({ member }) => member !== null && members.has(member)));
  return found;
}

/** A correction may be undone and made again, so more than one amendment can start from a version. */
function chainFrom(start: RunVersion, amendments: readonly ReceivedAmendment[]): ReceivedAmendment[] {
  const without = (used: ReceivedAmendment) => amendments.filter((each) => each !== used);
  const next = amendments.filter(({ from }) => isSameVersion(from, start));
  return longest(next.map((first) => [first, ...chainFrom(first.to, without(first))]));
}

const longest = (chains: readonly ReceivedAmendment[][]): ReceivedAmendment[] =>
  chains.reduce((best, chain) => (chain.length > best.length ? chain : best), []);

const isSameStep = (a: ReceivedAmendment, b: ReceivedAmendment): boolean =>
  isSameVersion(a.from, b.from) && isSameVersion(a.to, b.to);

const isCopy = (a: ReceivedAmendment, b: ReceivedAmendment): boolean => isSameStep(a, b) && a.time === b.time;
