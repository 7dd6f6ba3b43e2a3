// Corrections fit only the files that they were made for. Beside a later export, which already has them, they count twice.

import type { Unsettled } from "../checklist/checklist.js";
import { type Entry, levelOf } from "../entries.js";
import { reconcileMember } from "../member.js";
import type { Break } from "../model/breaks.js";
import { keyOf } from "../model/lines.js";
import { isCorrection, isReversal } from "../row-state.js";
import type { Comparison, Scope } from "../scope.js";

const placeOf = (found: Break): string => `${found.kind}\0${keyOf(found)}`;

/** Whether our corrections take back a row that is not there, or make a break where there was none. */
export function haveStaleCorrections(
  member: string,
  unsettled: Unsettled,
  scope: Scope,
  breaks: readonly Break[],
): boolean {
  const isOurs = (row: Entry): boolean => isCorrection(row) && scope.received.ownCorrections.includes(row.file ?? "");
  if (breaks.length === 0 || !unsettled.rows.some(isOurs)) return false;
  if (breaks.some(({ rows }) => rows.some((row) => isReversal(row) && isOurs(row)))) return true;

  const rows = unsettled.rows.filter((row) => !isOurs(row));
  // Our corrections may give cash by account, and a later export by position. Without them, no cash by account is due.
  const isStillCompared = ({ kind, level }: Comparison): boolean =>
    scope.comparisons.every((other) => other.kind !== kind || other.level === level) ||
    rows.some((row) => row.kind === kind && levelOf(row) === level) ||
    (level === "position" && !!unsettled.agreed.get(kind)?.some((part) => part.received.rows > 0));
  const comparisons = scope.comparisons.filter(isStillCompared);
  const without = reconcileMember(member, { ...unsettled, rows }, { ...scope, comparisons });
  const places = new Set(without.breaks.map(placeOf));
  return breaks.some((found) => !places.has(placeOf(found)));
}
