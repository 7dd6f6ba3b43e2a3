// The causes `netted` and `not-netted`: a gross account was treated as net, or a net one as gross.

import { positionsOf } from "../../conversion/steps/0-select.js";
import { liquidateBax } from "../../conversion/steps/4-liquidate-bax.js";
import { openCra } from "../../conversion/steps/5-open-cra.js";
import { adjustCash } from "../../conversion/steps/6-adjust-cash.js";
import { afterNetting, type Netting } from "../../market/positions.js";
import { groupBy, total } from "../../shared/collections.js";
import type { Entry } from "../entries.js";
import { breakAt, type Difference, type Finding, findingOf, gapDifference, rowDifference } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { cashEntry, tradeEntry } from "../model/expected.js";
import {
  addSides,
  areEqual,
  eitherOf,
  figuresAgree,
  isOneNetMark,
  keyOf,
  type LinePair,
  lackSides,
  pairUp,
  sidesOf,
} from "../model/lines.js";
import { labelBreaks } from "./labels.js";

export function nettingMistakes(open: readonly LinePair[], evidence: Evidence): Finding[] {
  return [...groupBy(open, (pair) => keyOf(eitherOf(pair))).values()].flatMap((pairs) => {
    const line = eitherOf(pairs[0]);
    // The netting that the other system would have applied.
    const used = evidence.nettingOf(line) === "net" ? "gross" : "net";
    const difference = (line.kind === "position" ? inPosition : inConversion)(pairs, used, evidence);
    if (!difference) return [];
    const labels = pairs.flatMap((pair) => labelBreaks(eitherOf(pair), pair.received, evidence.terms));
    return findingOf(pairs, [
      breakAt({ ...line, side: undefined }, used === "net" ? "netted" : "not-netted", difference),
      ...labels,
    ]);
  });
}

/**
 * For a position on Monday. The other system may have netted the BAX differently before step 4, the CRA after step 5,
 * or both.
 */
function inPosition(
  [pair]: readonly [LinePair, ...LinePair[]],
  used: Netting,
  evidence: Evidence,
): Difference | undefined {
  const line = eitherOf(pair);
  const month = evidence.pricedMonthOf(line.contract);
  const held = evidence.holding(line, line.contract);
  const converted = evidence.holding(line, month?.bax);
  if (!(held || converted) || pair.taken || line.contract === month?.bax) return undefined;
  const { long = 0, short = 0 } = converted ?? {};
  const candidates = [
    afterNetting(addSides({ long, short }, held), used),
    addSides(afterNetting({ long, short }, "net"), held),
  ];
  const fits = candidates.some((sides) => areEqual(sides, sidesOf(pair.received)));
  return fits ? rowDifference(pair.expected, pair.received) : undefined;
}

/**
 * For trades and amounts. The cause fits if they are what the pipeline gives for this holding under the other netting.
 */
function inConversion(
  pairs: readonly [LinePair, ...LinePair[]],
  used: Netting,
  evidence: Evidence,
): Difference | undefined {
  const line = eitherOf(pairs[0]);
  const month = evidence.pricedMonthOf(line.contract);
  const holding = evidence.holding(line, month?.bax);
  if (!month || !holding || pairs.some(({ taken }) => taken) || Math.min(holding.long, holding.short) === 0)
    return undefined;
  const ours = pairs.flatMap(({ expected }) => expected?.rows ?? []);
  const rows = pairs.flatMap(({ received }) => received?.rows ?? []);
  // If one side was received as expected, it is no longer among the open pairs, and the sender cannot have netted.
  if (used === "net" && new Set(ours.map((row) => row.side)).size < 2) return undefined;

  const positions = positionsOf([{ ...holding, account: { ...holding.account, netting: used } }], () => month);
  const mistaken: Entry[] =
    line.kind === "cash-adjustment"
      ? adjustCash(positions, evidence.terms).map(cashEntry)
      : positions
          .map(line.kind === "opening" ? openCra : liquidateBax)
          .map((trade) => tradeEntry(trade, evidence.terms));
  const fits =
    line.kind === "mark-to-market"
      ? isOneNetMark(ours, rows)
      : [...pairUp(mistaken, rows, lackSides(rows), () => false)].every(
          ({ expected, received }) => expected && received && figuresAgree(expected, received),
        );
  if (!fits) return undefined;
  const [before, after] = [total(ours, (row) => row.quantity ?? 0), total(positions, (position) => position.quantity)];
  return gapDifference("quantity", [before, after, after - before], rows, Math.abs(after - before));
}
