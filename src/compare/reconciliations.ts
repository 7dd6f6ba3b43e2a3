// Two reconciliations: which breaks are new, still open or cleared.

import { groupBy } from "../domain/collections.js";
import { withoutGuard } from "../domain/formula-guard.js";
import { looseId } from "../domain/positions.js";
import type { BreakComparison, Pair, StoredBreak } from "../report/comparison.js";
import { mapPair } from "../report/comparison.js";
import { rowsOf } from "../verify/stored-table.js";
import type { VerifiedFolder } from "../verify/verified-folder.js";
import { BREAKS, BREAKS_HEADER } from "../write/reconciliation-folder.js";
import { detailsOf, onlyMemberOf, requireOneMember } from "./stored-run.js";

export function compareReconciliations(folders: Pair<VerifiedFolder>): BreakComparison {
  const details = mapPair(folders, detailsOf);
  const only = mapPair(details, onlyMemberOf);
  requireOneMember(only, folders.after.name);

  // A reconciliation of one member has not looked at the others that the older one had.
  const narrowedTo = only.before === undefined ? only.after : undefined;
  const wasCompared = ({ kind, member }: StoredBreak): boolean =>
    !!details.after.reconciliation?.compared.some((compared) => compared.kind === kind) &&
    (narrowedTo === undefined || member === "" || looseId(member) === looseId(narrowedTo));

  const breaks = mapPair(folders, breaksIn);
  // Of several breaks at one place, those whose figures have not moved are paired first.
  const left = unpaired(unpaired(breaks, placeAndFigures), placeOf);
  const added = new Set(left.after);
  return {
    kind: "reconciliations",
    fingerprints: mapPair(folders, ({ manifest }) => manifest.fingerprint),
    new: left.after,
    foundAgain: breaks.after.filter((found) => !added.has(found)),
    notCompared: left.before.filter((found) => !wasCompared(found)),
    cleared: left.before.filter(wasCompared),
  };
}

const COLUMNS = BREAKS_HEADER.split(",");

const breaksIn = (folder: VerifiedFolder): StoredBreak[] =>
  rowsOf(
    folder,
    BREAKS,
    (cells) => Object.fromEntries(cells.map((cell, index) => [COLUMNS[index], withoutGuard(cell)])) as StoredBreak,
  );

const placeOf = ({ kind, member, account, contract, side, field }: StoredBreak): string =>
  [kind, member, account, contract, side, field].join("\0");

const placeAndFigures = (found: StoredBreak): string => [placeOf(found), found.expected, found.received].join("\0");

/** What is left on each side once the breaks with equal keys are paired, one for one. */
function unpaired({ before, after }: Pair<StoredBreak[]>, keyOf: (found: StoredBreak) => string): Pair<StoredBreak[]> {
  const waiting = groupBy(before, keyOf);
  const newer = after.filter((found) => !waiting.get(keyOf(found))?.pop());
  const older = new Set([...waiting.values()].flat());
  return { before: before.filter((found) => older.has(found)), after: newer };
}
