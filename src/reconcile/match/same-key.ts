// Under each key, finds the received rows that together make the expected line. Any others stay open.

import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { type Decimal, isSame, ZERO } from "../../shared/money.js";
import type { Entry } from "../entries.js";
import { differences } from "../explain/differences.js";
import { wrongLabels } from "../explain/labels.js";
import { contractsIn } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { contentOf, figuresAgree, type Line, type LinePair, lineOf, sizesAgree } from "../model/lines.js";

/** Under one key, no more rows than this are each tried alone, or each left out of the sum. */
const MOST_PARTS = 16;

/** The rows whose figures agree or, failing that, whose quantity does. Undefined if there are none. */
export function rowsThatAgree({ expected, received }: LinePair, evidence: Evidence): Line | undefined {
  if (!expected || !received) return undefined;
  const choices = received.rows.length === 1 ? [received] : waysToChoose(expected, received, evidence);
  const isCounted = (line: Line): boolean => line.quantity !== undefined && line.kind !== "mark-to-market";
  return (
    choices.find((line) => figuresAgree(expected, line)) ??
    choices.find((line) => isCounted(line) && sizesAgree(expected, line))
  );
}

/** The sets of rows that could be the expected line, the likeliest first. Rows with right labels are tried first. */
function waysToChoose(expected: Line, { rows, side }: Line, { terms }: Evidence): Line[] {
  const faultsIn = (row: Entry): number => wrongLabels(row, expected.rows[0] ?? row, terms).length;
  const alike = [
    ...groupBy(
      rows.toSorted((a, b) => faultsIn(a) - faultsIn(b)),
      contentOf,
    ).values(),
  ];
  const oneOfEach = alike.map(([first]) => first);
  // A price, or amounts that add up to zero, would still agree if every row came twice. So the rows are first tried
  // without their copies.
  const agreesDoubled = expected.kind === "price" || expected.amount?.isZero();
  const isDoubled = agreesDoubled && oneOfEach.length < rows.length && rows.length > expected.rows.length;
  return [
    ...(isDoubled ? [oneOfEach] : []),
    rows,
    ...oneOfEach.slice(0, MOST_PARTS).map((row) => [row]),
    oneOfEach,
    alike.flatMap((group) => group.slice(0, Math.ceil(group.length / 2))), // the whole file came twice
    ...alike.slice(0, MOST_PARTS).map((group) => rows.filter((row) => row !== group.at(-1))),
    rows.filter((row) => isSame(row.price, expected.price)),
  ].flatMap((chosen) => lineOf(chosen, side) ?? []);
}

/**
 * Several equal rows, of which neither one alone nor the sum is right. They are taken for one wrong row and its
 * duplicates if that row has a known mistake or is nearer to the expected line, unless the sum has a known mistake.
 */
export function withoutRepeats(expected: Line, received: Line, evidence: Evidence): Line {
  const once =
    new Set(received.rows.map(contentOf)).size === 1 ? lineOf(received.rows.slice(0, 1), received.side) : undefined;
  if (!once || received.rows.length === 1) return received;
  const gapOf = (line: Line): Decimal =>
    line.amount
      ?.minus(expected.amount ?? Amount.ZERO)
      .abs()
      .toDecimal() ?? ZERO.plus(Math.abs(contractsIn(line) - contractsIn(expected)));
  const isKnown = (line: Line): boolean =>
    !!differences(expected, line, evidence)?.every(({ cause }) => cause !== "quantity" && cause !== "unexplained");
  return !isKnown(received) && (isKnown(once) || gapOf(once).lt(gapOf(received))) ? once : received;
}
