// Chooses which of several rows with equal figures a reversal takes back. It matters when they differ in a label: if
// the row with the wrong date is the one left standing, there is a break.

import type { Entry } from "../entries.js";
import { isCancelled, isCorrection } from "../row-state.js";

/** Undefined if the reversal may take back none of them. Among rows that are as likely, the first is taken. */
export function likeliestOriginal(reversal: Entry, equalRows: readonly Entry[]): Entry | undefined {
  let best = equalRows.filter((row) => mayReverse(reversal, row));
  for (const prefers of Object.values(PREFERENCES)) {
    if (best.length < 2) break;
    const scoreOf = (row: Entry): number => Number(prefers(row, reversal));
    const highest = best.reduce((score, row) => Math.max(score, scoreOf(row)), 0);
    best = best.filter((row) => scoreOf(row) === highest);
  }
  return best[0];
}

export function mayReverse(reversal: Entry, row: Entry): boolean {
  // Our corrections are written only for rows that count.
  if (isCorrection(reversal)) return !isCancelled(row);
  // The reversal of an ordinary trade never takes back one of the conversion, nor the other way round.
  return isCorrection(row) || !!row.isOrdinary === !!reversal.isOrdinary;
}

/** True is preferred to false, and a higher count to a lower. Each rule only breaks the ties of those before it. */
const PREFERENCES: Record<string, (row: Entry, reversal: Entry) => boolean | number> = {
  markedAsReversed: isCancelled,
  notOurCorrection: (row) => !isCorrection(row),
  mostLabelsInCommon: labelsInCommon,
  namesTheWrongContract: (row) => !!row.misnamed,
  notBelowTheReversal: (row, reversal) => !isBelow(row, reversal),
  notOfAnEarlierDay: (row, reversal) => !isOfAnEarlierDay(row, reversal),
};

/** A reversal may bear the day on which it was made, so an earlier date counts as the same. */
function labelsInCommon(row: Entry, reversal: Entry): number {
  const [ours, theirs] = [reversal.asReceived ?? reversal, row.asReceived ?? row];
  const same = (["member", "account", "date", "effect", "counterparty"] as const).filter(
    (label) => (ours[label] || "") === (theirs[label] || ""),
  );
  return same.length + Number(isOfAnEarlierDay(row, reversal));
}

const isBelow = (row: Entry, reversal: Entry): boolean =>
  row.file === reversal.file && (row.line ?? 0) > (reversal.line ?? 0);

/** Never for one of our corrections, which repeats the date of its row. */
const isOfAnEarlierDay = (row: Entry, reversal: Entry): boolean =>
  !isCorrection(reversal) && !isBelow(row, reversal) && !!row.date && !!reversal.date && row.date < reversal.date;
