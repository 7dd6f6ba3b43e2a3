// Two reconciliations: which breaks are new, still open or cleared.

import { BREAKS_HEADER } from "../../market/columns/own-files.js";
import { looseId } from "../../market/positions.js";
import { LEVELS, type Level } from "../../reconcile/entries.js";
import { BREAKS, WITHIN_TOLERANCE } from "../../reconcile/outputs/folder.js";
import { groupBy } from "../../shared/collections.js";
import { withoutGuard } from "../../shared/formula-guard.js";
import { rowsOf } from "../verify/stored-table.js";
import type { VerifiedFolder } from "../verify/verified-folder.js";
import { type BreakComparison, mapPair, type Pair, type StoredBreak } from "./comparison.js";
import { type Details, detailsOf, onlyMemberOf, requireOneMember } from "./stored-run.js";

export function compareReconciliations(folders: Pair<VerifiedFolder>): BreakComparison {
  const details = mapPair(folders, detailsOf);
  const only = mapPair(details, onlyMemberOf);
  requireOneMember(only, folders.after.name);

  // A reconciliation of one member has not looked at the others that the older one had.
  const narrowedTo = only.before === undefined ? only.after : undefined;
  const hasLeft = leftTheBook(details);
  const wasCompared = (found: StoredBreak): boolean =>
    !!details.after.reconciliation?.compared.some(({ kind, level }) => kind === found.kind && showsAt(level, found)) &&
    (found.member === "" ||
      ((narrowedTo === undefined || looseId(found.member) === looseId(narrowedTo)) && !hasLeft(found)));

  const breaks = mapPair(folders, (folder) => breaksIn(folder, BREAKS));
  // Of several breaks at one place, those whose figures have not moved are paired first.
  const left = unpaired(unpaired(breaks, placeAndFigures), placeOf);
  const added = new Set(left.after);
  const passed = folders.after.hashes.has(WITHIN_TOLERANCE) ? breaksIn(folders.after, WITHIN_TOLERANCE) : [];
  const rest = unpaired({ before: left.before, after: passed }, amountPlaceOf);
  const others = new Set(rest.after);
  return {
    kind: "reconciliations",
    fingerprints: mapPair(folders, ({ manifest }) => manifest.fingerprint),
    new: left.after,
    foundAgain: breaks.after.filter((found) => !added.has(found)),
    tolerated: passed.filter((found) => !others.has(found)),
    notCompared: rest.before.filter((found) => !wasCompared(found)),
    cleared: rest.before.filter(wasCompared),
  };
}

/** An account's total may be right while its positions are wrong, and so may a member's while its accounts are. */
function showsAt(compared: Level, { account, contract }: StoredBreak): boolean {
  const level: Level = contract !== "" ? "position" : account === "" ? "member" : "account";
  return LEVELS.indexOf(compared) <= LEVELS.indexOf(level);
}

/**
 * Gives a test of whether a break's member was in the older book, and is not in the newer.
 * A folder of an earlier release lists no members, so only `--member` or the very same book shows who was compared.
 */
function leftTheBook(details: Pair<Details>): (found: StoredBreak) => boolean {
  const members = mapPair(details, (each) => {
    const only = onlyMemberOf(each);
    const listed = each.reconciliation?.membersCompared ?? (only === undefined ? undefined : [only]);
    return listed && new Set(listed.map(looseId));
  });
  const books = mapPair(details, ({ inputs }) =>
    inputs.flatMap(({ role, sha256 }) => (role === "positions" ? sha256 : [])),
  );
  const isSameBook = books.before.every((hash) => books.after.includes(hash));
  return ({ member, cause }) => {
    const wasInBook = members.before?.has(looseId(member)) ?? cause !== "unexpected";
    return wasInBook && !(members.after?.has(looseId(member)) ?? isSameBook);
  };
}

const COLUMNS = BREAKS_HEADER.split(",");

const breaksIn = (folder: VerifiedFolder, file: typeof BREAKS | typeof WITHIN_TOLERANCE): StoredBreak[] =>
  rowsOf(
    folder,
    file,
    (cells) => Object.fromEntries(cells.map((cell, index) => [COLUMNS[index], withoutGuard(cell)])) as StoredBreak,
  );

const placeOf = ({ kind, member, account, contract, side, field }: StoredBreak): string =>
  [kind, member, account, contract, side, field].join("\0");

/** A row that was missing and now has nearly the right amount is no more cleared than an amount that was wrong. */
const amountPlaceOf = (found: StoredBreak): string =>
  placeOf(found.field === "row" ? { ...found, field: "amount" } : found);

const placeAndFigures = (found: StoredBreak): string => [placeOf(found), found.expected, found.received].join("\0");

/** What is left on each side once the breaks with equal keys are paired, one for one. */
function unpaired({ before, after }: Pair<StoredBreak[]>, keyOf: (found: StoredBreak) => string): Pair<StoredBreak[]> {
  const waiting = groupBy(before, keyOf);
  const newer = after.filter((found) => !waiting.get(keyOf(found))?.pop());
  const older = new Set([...waiting.values()].flat());
  return { before: before.filter((found) => older.has(found)), after: newer };
}
