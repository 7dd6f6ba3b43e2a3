// Two runs, compared a member at a time.

import { Amount } from "../../shared/amount.js";
import { compareText } from "../../shared/collections.js";
import { safeNames } from "../../shared/folder/safe-names.js";
import type { Host } from "../../shared/host.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { VerifiedFolder } from "../verify/verified-folder.js";
import { causesOf } from "./causes.js";
import { type MemberChange, mapPair, type Pair, type RunComparison } from "./comparison.js";
import { entriesDiffer, entriesFor } from "./entries.js";
import { changedHoldings } from "./holdings.js";
import type { Amendment, MemberAmendment } from "./outputs/amendment-folder.js";
import { detailsOf, isWholeMarket, onlyMemberOf, type Runs, requireOneMember, storedRun } from "./stored-run.js";

/** What holds for every member of the two runs. */
type Circumstances = Pick<RunComparison, "isDryRun" | "newVerdict" | "isOnlyOneMarked">;

/** If either folder is a member's, or one member's dry run, only that member is compared. No entry is worked out until it is asked for. */
export async function compareRuns(given: Pair<VerifiedFolder>, host: Host): Promise<Amendment> {
  const member = given.before.manifest.member ?? given.after.manifest.member ?? rehearsedAlone(given);
  const folders = mapPair(given, (folder) => (member === null ? folder : folderOf(member, folder)));
  const runs = mapPair(folders, storedRun);
  requireOneMember(mapPair(runs, onlyMemberOf), given.after.name);
  const circumstances = {
    isDryRun: runs.before.isDryRun || runs.after.isDryRun,
    newVerdict: folders.after.manifest.verdict,
    isOnlyOneMarked: isOnlyOneMarked(runs),
  };
  if (member !== null) {
    const own = compareMember(member, runs, circumstances);
    return { comparison: own.comparison, members: [{ ...own, folderName: member }] };
  }

  const ids = [...new Set([...folders.before.members.keys(), ...folders.after.members.keys()])].sort(compareText);
  const affected: MemberAmendment[] = [];
  for (const [id, folderName] of safeNames(ids, host.newHash)) {
    const pair = mapPair(folders, ({ members }) => members.get(id));
    if (pair.before?.manifest.fingerprint === pair.after?.manifest.fingerprint) continue;
    const own = compareMember(
      id,
      mapPair(pair, (folder) => folder && storedRun(folder)),
      circumstances,
    );
    if (own.comparison.members.length > 0) affected.push({ ...own, folderName });
    await host.progress("comparing", 0);
  }
  const parts = affected.map(({ comparison }) => comparison);
  const comparison: RunComparison = {
    ...outlineOf(null, runs, circumstances),
    isOnlyOneMarked: circumstances.isOnlyOneMarked || parts.some((part) => part.isOnlyOneMarked),
    holdings: parts.flatMap(({ holdings }) => holdings),
    members: parts.flatMap(({ members }) => members),
    unaffected: ids.length - affected.length,
  };
  return { comparison, members: affected };
}

/** The member that one run rehearsed alone, if the other run has more. Those others have not left, and are not compared. */
function rehearsedAlone({ before, after }: Pair<VerifiedFolder>): string | null {
  const memberOf = (own: VerifiedFolder, other: VerifiedFolder): string | undefined => {
    const [only, another] = own.members.keys();
    if (another !== undefined || isNarrowed(other)) return undefined;
    return isNarrowed(own) || (!isWholeMarket(own) && isWholeMarket(other) && other.members.size > 1)
      ? only
      : undefined;
  };
  return memberOf(before, after) ?? memberOf(after, before) ?? null;
}

const isNarrowed = (folder: VerifiedFolder): boolean => onlyMemberOf(detailsOf(folder)) !== undefined;

function folderOf(member: string, folder: VerifiedFolder): VerifiedFolder {
  const own = folder.manifest.member === member ? folder : folder.members.get(member);
  if (!own) throw new Refusal("compare-other-member", { member }, { file: folder.name });
  return own;
}

const isOnlyOneMarked = ({ before, after }: Runs): boolean =>
  !!before && !!after && !before.totals.markToMarket !== !after.totals.markToMarket;

const outlineOf = (member: string | null, runs: Runs, circumstances: Circumstances) => ({
  kind: "runs" as const,
  member,
  runs,
  isSame: runs.before?.fingerprint === runs.after?.fingerprint,
  causes: causesOf(runs),
  ...circumstances,
});

/** Reads only that member's two folders. A run in which it has no folder counts as an empty book. */
function compareMember(member: string, runs: Runs, ofAll: Circumstances): Omit<MemberAmendment, "folderName"> {
  const circumstances = { ...ofAll, isOnlyOneMarked: ofAll.isOnlyOneMarked || isOnlyOneMarked(runs) };
  const hasMarks = !circumstances.isOnlyOneMarked && !!(runs.before ?? runs.after)?.totals.markToMarket;
  const changeIn = (total: Exclude<keyof MemberChange, "member">): Amount =>
    (runs.after?.totals[total] ?? Amount.ZERO).minus(runs.before?.totals[total] ?? Amount.ZERO);
  const change = {
    member,
    cashAdjustment: changeIn("cashAdjustment"),
    markToMarket: hasMarks ? changeIn("markToMarket") : undefined,
    fee: changeIn("fee"),
  };
  const holdings = changedHoldings(runs, hasMarks);
  // A member that is in only one run has changed holdings if it has any entry, so its entries need no check.
  const isAffected =
    holdings.length > 0 || !change.fee.isZero() || (!!runs.before && !!runs.after && entriesDiffer(runs));
  return {
    id: member,
    comparison: {
      ...outlineOf(member, runs, circumstances),
      holdings,
      members: isAffected ? [change] : [],
      unaffected: isAffected ? 0 : 1,
    },
    entriesFor: (file) => entriesFor(file, runs),
  };
}
