// A misplaced row has left the key where we expect it, and arrived under another. A view says which lines of the open
// pairs could be the two ends of such a move: single rows, whole lines, or only a part of a line.

import { afterNetting, type Sides } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { isSame } from "../../shared/money.js";
import type { Evidence } from "../model/evidence.js";
import { contentOf, eitherOf, type Line, type LinePair, lineOf, sidesOf } from "../model/lines.js";

/** One end of a possible move. */
export interface End {
  readonly pair: LinePair;
  readonly line: Line;
  /** The line is only the gap between the pair's expected and received lines. */
  readonly isPart?: boolean;
}

export interface Ends {
  /** Expected, and not received there. */
  readonly leaving: readonly End[];
  /** Received, and not expected there. */
  readonly arriving: readonly End[];
}

export interface View {
  leaving(pair: LinePair, evidence: Evidence): End[];
  arriving(pair: LinePair, evidence: Evidence): End[];
  /**
   * Its lines are differences that we worked out, not rows that were sent. That is weaker evidence, so they are paired
   * only if nothing but their account, month or side differs.
   */
  readonly isDerived: boolean;
  /** When a pair's own two lines are tried against each other too. A pair is contested if it could be part of a move. */
  readonly triesOwnKey: "always" | "if-contested" | "never";
  /** A pair can be in only one move, since its two ends are the same gap seen from both sides. */
  readonly movesEachKeyOnce?: boolean;
}

export const endsOf = (open: readonly LinePair[], view: View, evidence: Evidence): Ends => ({
  leaving: open.flatMap((pair) => view.leaving(pair, evidence)),
  arriving: open.flatMap((pair) => view.arriving(pair, evidence)),
});

const endAt = (pair: LinePair, line: Line | undefined, isPart = false): End[] => (line ? [{ pair, line, isPart }] : []);
const wholeLine = (pair: LinePair): End[] => endAt(pair, pair.expected);

/** Each received row by itself. Equal rows count once. */
export const ROWS: View = {
  leaving: wholeLine,
  arriving: (pair) =>
    [...groupBy(pair.received?.rows ?? [], contentOf).values()].flatMap(([row]) =>
      endAt(pair, lineOf([row], pair.received?.side)),
    ),
  isDerived: false,
  triesOwnKey: "if-contested",
};

/** All the rows received under a key, added up, as for a trade that was split into fills. */
export const SUMS: View = {
  leaving: wholeLine,
  arriving: (pair) => endAt(pair, pair.received),
  isDerived: false,
  triesOwnKey: "if-contested",
};

/** In a position, the new CRA is mixed with any that the account already held, and only the new part can have moved. */
export const OPENED: View = {
  leaving: (pair, evidence) => endAt(pair, openedPart(pair, pair.expected, evidence)),
  arriving: (pair, evidence) => endAt(pair, openedPart(pair, pair.received, evidence)),
  isDerived: true,
  triesOwnKey: "always",
};

/** A CRA position less what the account held before. Any other line is given back whole. */
function openedPart(pair: LinePair, whole: Line | undefined, evidence: Evidence): Line | undefined {
  const line = eitherOf(pair);
  const held =
    line.kind === "position" && line.contract.kind === "CRA" ? evidence.holding(line, line.contract) : undefined;
  if (!held) return whole;
  const partOf = ({ long, short }: Sides): Sides | undefined => {
    const part = { long: long - held.long, short: short - held.short };
    if (held.account.netting === "net") return long > 0 && short > 0 ? undefined : afterNetting(part, "net");
    return part.long >= 0 && part.short >= 0 ? part : undefined;
  };
  const part = partOf(sidesOf(pair.expected)) && partOf(sidesOf(pair.received)) && partOf(sidesOf(whole));
  return part && part.long + part.short > 0 ? { ...line, rows: whole?.rows ?? [], ...part } : undefined;
}

/**
 * The shortfall of one line against the excess of another. If two accounts should have 10 and 5, and have 7 and 8, then
 * 3 contracts moved.
 */
export const GAPS: View = {
  leaving(pair) {
    const { expected, received } = pair;
    if (!expected || !received) return wholeLine(pair);
    const gap = gapBetween(expected, received);
    const isWithin = (field: "quantity" | "long" | "short"): boolean =>
      (gap?.[field] ?? 0) * (received[field] ?? 0) >= 0 && (gap?.[field] ?? 0) * (expected[field] ?? 0) >= 0;
    const isPart =
      !haveOppositeSigns(gap?.amount, received.amount) && (["quantity", "long", "short"] as const).every(isWithin);
    return isPart ? endAt(pair, gap, true) : [];
  },
  arriving(pair, evidence) {
    const { expected, received } = pair;
    if (!expected || !received) return endAt(pair, received);
    const gap = gapBetween(received, expected);
    // In a net account, a short that is added shows as fewer longs.
    const isNetted =
      gap?.kind === "position" &&
      evidence.nettingOf(gap) === "net" &&
      Math.min(received.long ?? 0, received.short ?? 0) === 0;
    return endAt(pair, isNetted ? { ...gap, ...afterNetting(sidesOf(gap), "net") } : gap, true);
  },
  isDerived: true,
  triesOwnKey: "never",
  movesEachKeyOnce: true,
};

const haveOppositeSigns = (a = Amount.ZERO, b = Amount.ZERO): boolean =>
  a.isNegative() ? b.isPositive() : a.isPositive() && b.isNegative();

function gapBetween(a: Line, b: Line): Line | undefined {
  const gap = (field: "quantity" | "long" | "short"): number | undefined =>
    a[field] === undefined || b[field] === undefined ? undefined : a[field] - b[field];
  if (!isSame(a.price, b.price) || a.kind === "price") return undefined;
  return {
    ...a,
    quantity: gap("quantity"),
    long: gap("long"),
    short: gap("short"),
    amount: a.amount?.minus(b.amount ?? Amount.ZERO),
  };
}
