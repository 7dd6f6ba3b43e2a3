// A row that moved may have joined another line, or been only part of its own. These give what is left over.
import { afterNetting } from "../../domain/positions.js";
import { type Figures, isTrade } from "../../domain/received.js";
import { figuresAgree, isSame } from "../compare/compare.js";
import type { Evidence } from "../compare/evidence.js";
import { type Line, lineOf, type Pair } from "../compare/lines.js";

/** The most rows of one line that are each tried as the odd one out. */
const MOST_PARTS = 16;

function less(a: Figures, b: Figures): Figures {
  const gap = (field: "quantity" | "long" | "short"): number | undefined =>
    a[field] === undefined || b[field] === undefined ? undefined : a[field] - b[field];
  return { quantity: gap("quantity"), long: gap("long"), short: gap("short"), amount: a.amount?.minus(b.amount ?? 0) };
}

/** What a received line holds beyond what was expected of it: a row from elsewhere may have been added to it. */
export function surplusOf({ expected, received }: Pair, evidence: Evidence): Line | undefined {
  if (!expected || !received) return undefined;
  const { rows, side } = received;
  for (const row of rows.length > 1 && rows.length <= MOST_PARTS ? rows : []) {
    const others = rows.filter((other) => other !== row);
    const [one, rest] = [lineOf([row], side), lineOf(others, side)];
    if (rest && figuresAgree(expected, rest)) return one;
    if (one && figuresAgree(expected, one)) return rest;
  }
  if (!isSame(expected.price, received.price)) return undefined;
  const surplus = { ...received, ...less(received, expected) };
  const { long, short } = surplus;
  // In a net account, a short that is added shows as fewer longs.
  const isNetted = long !== undefined && short !== undefined && evidence.isNet(received);
  return isNetted ? { ...surplus, ...afterNetting({ long, short }, "net") } : surplus;
}

/** What is lacking from a trade or a cash adjustment of which only a part came: the rest may be elsewhere. */
export function shortfallOf({ expected, received }: Pair): Line | undefined {
  if (!expected || !received || !isSame(expected.price, received.price)) return undefined;
  if (!isTrade(expected.kind) && expected.kind !== "cash-adjustment") return undefined;
  const rest = less(expected, received);
  const isPart = rest.amount
    ? rest.amount.times(received.amount ?? 0).gt(0)
    : (rest.quantity ?? 0) > 0 && (received.quantity ?? 0) > 0;
  return isPart ? { ...expected, ...rest } : undefined;
}
