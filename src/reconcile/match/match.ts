// One member's rows of one kind, against what was expected of them. Each step works on what the one before left open.

import { compareText, groupBy, required } from "../../shared/collections.js";
import { type Entry, NO_CONTRACT } from "../entries.js";
import { differences } from "../explain/differences.js";
import { eligibilityMistakes } from "../explain/eligibility.js";
import { asReceived, labelBreaks } from "../explain/labels.js";
import { nettingMistakes } from "../explain/netting.js";
import { breakAt, type Finding, findingOf, rowDifference } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { amountOf, contentOf, figuresAgree, type Line, type LinePair, lineOf } from "../model/lines.js";
import { pairByOneField, pairByTwoFields } from "./nearest.js";
import { rowsThatAgree, withoutRepeats } from "./same-key.js";
import { GAPS, OPENED, ROWS, SUMS, type View } from "./views.js";

type MatchStep = (open: readonly LinePair[], evidence: Evidence) => Finding[];

const oneWrongField =
  (view: View): MatchStep =>
  (open, evidence) =>
    pairByOneField(open, view, evidence);

const twoWrongFields =
  (view: View): MatchStep =>
  (open, evidence) =>
    pairByTwoFields(open, view, evidence);

/** From the surest explanation to the weakest. */
const STEPS: readonly MatchStep[] = [
  nettingMistakes,
  eligibilityMistakes,
  oneWrongField(ROWS),
  oneWrongField(SUMS),
  oneWrongField(OPENED),
  oneWrongField(GAPS),
  // After this step, no key has both an expected and a received line open. That may have broken some ties.
  underOwnKey,
  oneWrongField(ROWS),
  twoWrongFields(ROWS),
  twoWrongFields(SUMS),
];

/** If no row of the kind came at all, no step is tried: every expected row is simply missing. */
export function match(pairs: Iterable<LinePair>, evidence: Evidence, isKindAbsent: boolean): Finding[] {
  const findings: Finding[] = [];
  let open: LinePair[] = [];
  for (const pair of pairs) {
    const ticked = rowsThatAgree(pair, evidence);
    const finding = pair.expected && ticked && compared(pair.expected, ticked, evidence);
    if (finding && finding.breaks.length > 0) findings.push(finding);
    if (!finding) open.push(pair);
    else if (ticked !== pair.received) open.push(...without([pair], [finding]));
  }
  open = open.filter((pair) => !isNothingDue(pair, evidence));
  for (const step of isKindAbsent ? [] : STEPS) {
    const found = open.length > 0 ? step(open, evidence) : [];
    for (const finding of found) findings.push(finding);
    open = without(open, found);
  }
  return findings.concat(open.flatMap(leftOver));
}

const compared = (expected: Line, received: Line, evidence: Evidence): Finding =>
  findingOf(
    [{ expected, received }],
    [
      ...(figuresAgree(expected, received) ? [] : required(differences(expected, received, evidence), "differences")),
      ...labelBreaks(expected, received, evidence.terms),
    ],
  );

function underOwnKey(open: readonly LinePair[], evidence: Evidence): Finding[] {
  return open.flatMap(({ expected, received }) =>
    expected && received ? compared(expected, withoutRepeats(expected, received, evidence), evidence) : [],
  );
}

/**
 * A line of 0.00 needs no counterpart. It may be an account's expected total, a received zero for an account or for a
 * holding of the book, or cash that was posted and taken back.
 */
function isNothingDue({ expected, received, taken = [] }: LinePair, evidence: Evidence): boolean {
  if (expected) return !received && expected.contract === NO_CONTRACT && !!expected.amount?.isZero();
  if (!received?.amount?.isZero()) return false;
  if (!received.rows.every(({ amount }) => amount?.isZero())) return wasTakenBack(received, taken);
  const isKnown = received.contract === NO_CONTRACT || !!evidence.holding(received, received.contract);
  return isKnown && received.rows.every(({ quantity }) => !quantity);
}

/**
 * Whether the rows are cash that was posted and taken back, such as 5.00 and -5.00. For a single position, the `right`
 * rows must have come too, and these must not be copies of them.
 */
function wasTakenBack({ kind, contract, rows }: Line, right: readonly Entry[]): boolean {
  const known = new Set(right.map(contentOf));
  const standsBesideTheRight = known.size > 0 && !rows.every((row) => known.has(contentOf(row)));
  return kind === "cash-adjustment" && (standsBesideTheRight || contract === NO_CONTRACT) && undoEachOther(rows);
}

const undoEachOther = (rows: readonly Entry[]): boolean =>
  [...groupBy(rows, ({ amount, quantity }) => `${amount?.abs()} ${quantity}`).values()].every((alike) =>
    amountOf(alike).isZero(),
  );

/** The pairs, less the lines and rows that the findings account for. */
function without(open: LinePair[], findings: readonly Finding[]): LinePair[] {
  if (findings.length === 0) return open;
  const settled = new Set<Line | Entry | undefined>(findings.flatMap(({ expected, rows }) => [...expected, ...rows]));
  return open.flatMap((pair) => {
    const { rows = [], side } = pair.received ?? {};
    const left = rows.filter((row) => !settled.has(row));
    const expected = settled.has(pair.expected) ? undefined : pair.expected;
    if (!expected && left.length === 0) return [];
    if (left.length === rows.length) return { ...pair, expected };
    return {
      expected,
      received: lineOf(left, side),
      taken: [...(pair.taken ?? []), ...rows.filter((row) => settled.has(row))],
    };
  });
}

/** A reversal that found nothing to take back is an unexpected row, with its figures negated. */
export function strayFinding(row: Entry): Finding {
  const line = lineOf([{ ...row, quantity: row.quantity && -row.quantity, amount: row.amount?.negated() }], row.side);
  const breaks = line ? [breakAt(asReceived(line), "unexpected", rowDifference(undefined, line))] : [];
  return { expected: [], rows: [row], breaks };
}

/** After the last step, an expected line is missing. A received row is a duplicate if it repeats a matched one, or else unexpected. */
function leftOver({ expected, received, taken = [] }: LinePair): Finding[] {
  if (!received)
    return expected
      ? [findingOf([{ expected, received }], [breakAt(expected, "missing", rowDifference(expected, undefined))])]
      : [];
  const { rows, side } = received;
  const known = new Set(taken.map(contentOf));
  const repeats = rows.filter((row) => known.has(contentOf(row)));
  const [once, extra] = [
    lineOf(taken, side),
    lineOf(
      rows.filter((row) => !known.has(contentOf(row))),
      side,
    ),
  ];
  const withRepeats = lineOf(
    [...taken, ...repeats].sort((a, b) => compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0)),
    side,
  );
  const breaks = [
    ...(once && repeats.length > 0 ? [breakAt(once, "duplicate", rowDifference(once, withRepeats))] : []),
    ...(extra ? [breakAt(asReceived(extra), "unexpected", rowDifference(undefined, extra))] : []),
  ];
  return [{ expected: [], rows, breaks: breaks.slice() }];
}
