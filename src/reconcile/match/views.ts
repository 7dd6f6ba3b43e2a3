// What may have left its key, and what may have arrived under another. The open lines can be seen in several ways.

import { afterNetting, type Sides } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { isSame } from "../../shared/money.js";
import type { Evidence } from "../compare/evidence.js";
import { contentOf, eitherOf, type Line, lineOf, type Pair, sidesOf } from "../compare/lines.js";

export interface End {
  readonly pair: Pair;
  readonly line: Line;
  /** It is only what the pair's two lines differ by. */
  readonly isPart?: boolean;
}

export interface View {
  leaving(pair: Pair, evidence: Evidence): End[];
  arriving(pair: Pair, evidence: Evidence): End[];
  /** Its lines are not rows that were sent, so they may differ only in where they are. */
  readonly isDerived?: boolean;
}

const endAt = (pair: Pair, line: Line | undefined, isPart = false): End[] => (line ? [{ pair, line, isPart }] : []);
const wholeLine = (pair: Pair): End[] => endAt(pair, pair.expected);

/** Each row by itself. A repeat of one is not another candidate. */
export const ROWS: View = {
  leaving: wholeLine,
  arriving: (pair) =>
    [...groupBy(pair.received?.rows ?? [], contentOf).values()].flatMap(([row]) =>
      endAt(pair, lineOf([row], pair.received?.side)),
    ),
};

/** The parts of a split, together. */
export const SUMS: View = { leaving: wholeLine, arriving: (pair) => endAt(pair, pair.received) };

/** In a position, the new CRA is mixed with any that the account already held, and only the new part can have moved. */
export const OPENED: View = {
  leaving: (pair, evidence) => endAt(pair, openedPart(pair, pair.expected, evidence)),
  arriving: (pair, evidence) => endAt(pair, openedPart(pair, pair.received, evidence)),
  isDerived: true,
};

function openedPart(pair: Pair, whole: Line | undefined, evidence: Evidence): Line | undefined {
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

/** A row may have been added into another, or be only part of its own. It then shows as a gap. */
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
