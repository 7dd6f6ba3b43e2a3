// One member's rows of one kind, against what was expected of them. Each step works on what the one before left open.

import { compareText, groupBy, required } from "../../shared/collections.js";
import { breakAt, type Finding, findingOf, rowDifference } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import { amountOf, contentOf, figuresAgree, type Line, lineOf, type Pair } from "../compare/lines.js";
import { type Entry, NO_CONTRACT } from "../entries.js";
import { differences } from "../explain/differences.js";
import { eligibilityMistakes } from "../explain/eligibility.js";
import { asReceived, labelBreaks } from "../explain/labels.js";
import { nettingMistakes } from "../explain/netting.js";
import { pairNearest } from "./nearest.js";
import { tickOff, withoutRepeats } from "./tick.js";
import { GAPS, OPENED, ROWS, SUMS, type View } from "./views.js";

type Step = (open: readonly Pair[], evidence: Evidence) => Finding[];

const nearest =
  (view: View, fields: 1 | 2): Step =>
  (open, evidence) =>
    pairNearest(open, view, fields, evidence);

const STEPS: readonly Step[] = [
  nettingMistakes,
  eligibilityMistakes,
  nearest(ROWS, 1),
  nearest(SUMS, 1),
  nearest(OPENED, 1),
  nearest(GAPS, 1),
  underOwnKey,
  nearest(ROWS, 1),
  nearest(ROWS, 2),
  nearest(SUMS, 2),
];

/** Where nothing of a kind came at all, its rows are missing, whatever else might account for an absent row. */
export function match(pairs: Iterable<Pair>, evidence: Evidence, isKindAbsent: boolean): Finding[] {
  const findings: Finding[] = [];
  let open: Pair[] = [];
  for (const pair of pairs) {
    const ticked = tickOff(pair, evidence);
    const finding = pair.expected && ticked && compared(pair.expected, ticked, evidence);
    if (finding && finding.breaks.length > 0) findings.push(finding);
    if (ticked !== pair.received || !ticked) open.push(...(finding ? without([pair], [finding]) : [pair]));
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

function underOwnKey(open: readonly Pair[], evidence: Evidence): Finding[] {
  return open.flatMap(({ expected, received }) =>
    expected && received ? compared(expected, withoutRepeats(expected, received, evidence), evidence) : [],
  );
}

/**
 * An account whose amounts come to nothing needs no total. A zero is right for any account, and for a holding that gives
 * rise to no amount. So is cash that was posted and taken back.
 */
function isNothingDue({ expected, received, taken = [] }: Pair, evidence: Evidence): boolean {
  if (expected) return !received && expected.contract === NO_CONTRACT && !!expected.amount?.isZero();
  if (!received?.amount?.isZero()) return false;
  if (!received.rows.every(({ amount }) => amount?.isZero())) return wasTakenBack(received, taken);
  const isKnown = received.contract === NO_CONTRACT || !!evidence.holding(received, received.contract);
  return isKnown && received.rows.every(({ quantity }) => !quantity);
}

/** By position, only beside the `right` rows, and not as a repeat of them. */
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
function without(open: Pair[], findings: readonly Finding[]): Pair[] {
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

/** An expected line is missing. A received row is a duplicate if it repeats one that was taken, and else unexpected. */
function leftOver({ expected, received, taken = [] }: Pair): Finding[] {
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
  return [{ expected: [], rows, breaks }];
}
