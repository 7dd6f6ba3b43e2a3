// netted, not-netted: the account was treated as of the other kind.
import { adjustCash } from "../../convert/adjust.js";
import { positionsOf } from "../../convert/select.js";
import { liquidate, open as openCra } from "../../convert/trade.js";
import { groupBy, total } from "../../domain/collections.js";
import { afterNetting, type Netting, type Sides } from "../../domain/positions.js";
import type { Entry } from "../../domain/received.js";
import { breakAt, type Difference, rowDifference } from "../compare/breaks.js";
import { figuresAgree } from "../compare/compare.js";
import type { Evidence } from "../compare/evidence.js";
import { cashEntry, tradeEntry } from "../compare/expected.js";
import { eitherOf, isOneNetMark, keyOf, type Line, type Pair, pairUp } from "../compare/lines.js";
import { labelBreaks } from "./ids.js";
import type { Finding, Rule } from "./rule.js";

export const NONE: Sides = { long: 0, short: 0 };
export const sidesOf = (line: Line | undefined): Sides => ({ long: line?.long ?? 0, short: line?.short ?? 0 });
export const plus = (a: Sides, b: Sides = NONE): Sides => ({ long: a.long + b.long, short: a.short + b.short });
export const areEqual = (a: Sides, b: Sides): boolean => a.long === b.long && a.short === b.short;

/** `used` is the netting that the other system applied, to an account that is not of that kind. */
function nettingRule(cause: "netted" | "not-netted", used: Netting): Rule {
  return {
    cause,
    find: (open, evidence) =>
      [...groupBy(open, (pair) => keyOf(eitherOf(pair))).values()].flatMap((pairs): Finding[] => {
        const line = eitherOf(pairs[0]);
        const difference = (line.kind === "position" ? inPosition : inConversion)(pairs, used, evidence);
        if (!difference) return [];
        const labels = pairs.flatMap(({ expected, received }) =>
          received ? labelBreaks(expected ?? received, received) : [],
        );
        const lines = pairs.flatMap(({ expected, received }) => [expected, received]);
        return [{ lines, breaks: [breakAt({ ...line, side: undefined }, cause, difference), ...labels] }];
      }),
  };
}

/** On Monday's book: the BAX were netted otherwise before step 4, or the CRA after step 5, or both. */
function inPosition([pair]: readonly [Pair, ...Pair[]], used: Netting, evidence: Evidence): Difference | undefined {
  const line = eitherOf(pair);
  const month = evidence.pricedMonthOf(line.contract);
  const held = evidence.holding(line, line.contract);
  const converted = evidence.holding(line, month?.bax);
  const account = (held ?? converted)?.account;
  if (!account || account.netting === used || line.contract === month?.bax) return undefined;
  const gross = plus(converted ?? NONE, held);
  const candidates = [afterNetting(gross, used), plus(afterNetting(converted ?? NONE, "net"), held)];
  const fits = candidates.some((sides) => areEqual(sides, sidesOf(pair.received)));
  return fits ? rowDifference(pair.expected, pair.received) : undefined;
}

/** In the trades or the amounts: they are what the pipeline gives for the holding under the other netting. */
function inConversion(pairs: readonly [Pair, ...Pair[]], used: Netting, evidence: Evidence): Difference | undefined {
  const line = eitherOf(pairs[0]);
  const month = evidence.pricedMonthOf(line.contract);
  const holding = evidence.holding(line, month?.bax);
  if (!month || !holding || holding.account.netting === used || Math.min(holding.long, holding.short) === 0)
    return undefined;
  const ours = pairs.flatMap(({ expected }) => expected?.rows ?? []);
  const rows = pairs.flatMap(({ received }) => received?.rows ?? []);
  // A side that agrees is not among the open pairs, and shows that nothing was offset.
  if (used === "net" && new Set(ours.map((row) => row.side)).size < 2) return undefined;

  const positions = positionsOf([{ ...holding, account: { ...holding.account, netting: used } }], () => month);
  const mistaken: Entry[] =
    line.kind === "cash-adjustment"
      ? adjustCash(positions, evidence.terms).map(cashEntry)
      : positions.map(line.kind === "opening" ? openCra : liquidate).map((trade) => tradeEntry(trade, evidence.terms));
  const fits =
    line.kind === "mark-to-market"
      ? isOneNetMark(ours, rows)
      : [...pairUp(mistaken, rows, () => false)].every(
          ({ expected, received }) => expected && received && figuresAgree(expected, received),
        );
  if (!fits) return undefined;
  const [before, after] = [total(ours, (row) => row.quantity ?? 0), total(positions, (position) => position.quantity)];
  const gap = after - before;
  return {
    field: "quantity",
    expected: `${before}`,
    received: `${after}`,
    difference: `${gap}`,
    rows,
    money: undefined,
    contracts: Math.abs(gap),
  };
}

export const NETTING_RULES: readonly Rule[] = [nettingRule("netted", "net"), nettingRule("not-netted", "gross")];
