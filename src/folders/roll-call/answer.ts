// One member's reply against its folder in the run.

import type { Position } from "../../conversion/results.js";
import { positionsOf, select } from "../../conversion/steps/0-select.js";
import { pricedMonthFinder } from "../../conversion/steps/1-2-spread-and-truncate.js";
import { futureNamed } from "../../market/contracts.js";
import { reasonNotConverted } from "../../market/eligibility.js";
import { SIDES, signed } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import { groupBy } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { causesOf } from "../compare/causes.js";
import { type HoldingChange, mapPair, type Pair } from "../compare/comparison.js";
import { changedHoldings } from "../compare/holdings.js";
import { differIn, type Runs, type StoredRun } from "../compare/stored-run.js";
import { holdingsIn } from "../verify/read-back.js";
import { type Answer, isSameAmount, type Remark } from "./roll.js";

/** `market` is the run's top folder, and `own` the member's folder in it, if it has one. */
export function compareReply(market: StoredRun, own: StoredRun | undefined, reply: StoredRun): Omit<Answer, "reply"> {
  const runs = { before: own, after: reply };
  // A member that is not in the run is held to the run's terms and prices, and is told nothing of its files.
  const causes = causesOf({
    before: own ?? { ...market, inputs: [], options: { priceDate: market.priceDate } },
    after: reply,
  });
  const hasSameEntries = own
    ? !differIn(runs, "liquidation-trades.csv", "opening-trades.csv", "cash-adjustments.csv")
    : reply.totals.long + reply.totals.short === 0;
  const agrees = hasSameEntries && causes.terms.length === 0 && reply.priceDate === market.priceDate;

  const positions = mapPair(runs, (run) => (run && !agrees ? positionsIn(run) : []));
  const areBothMarked = !!own?.totals.markToMarket && !!reply.totals.markToMarket;
  const changes = groupBy(changedHoldings(runs, areBothMarked), effectFinder(positions, [market, reply]));
  const holdings = changes.get("other-trades") ?? [];

  const remarks: (Remark | false | undefined)[] = [
    !own && { code: "not-in-run" },
    holdings.length > 0 && differOnlyByAccount(positions) && { code: "accounts-not-rolled-up" },
    reply.options.wholeMarket === true && { code: "made-as-whole-market" },
    own && differIn(runs, "mark-to-market.csv") && { code: "marks", totals: totalsOf(runs, "markToMarket") },
    own && !isSameAmount(totalsOf(runs, "fee")) && { code: "fee", totals: totalsOf(runs, "fee") },
    ...(["not-converted", "converts-alike"] as const).map(
      (code) => changes.has(code) && { code, holdings: changes.get(code) ?? [] },
    ),
  ];
  const disagreement = {
    causes,
    monthsHeld: new Set([...positions.before, ...positions.after].map(({ month }) => month.cra.name)),
    holdings,
    cashAdjustment: mapPair(runs, (run) => run?.totals.cashAdjustment ?? Amount.ZERO),
  };
  return { disagreement: agrees ? undefined : disagreement, remarks: remarks.filter((remark) => !!remark) };
}

type Positions = Pair<readonly Position[]>;

/** What the member converts, after netting. */
const positionsIn = ({ folder, terms, months }: StoredRun): Position[] =>
  positionsOf(select(holdingsIn(folder), terms).converting, pricedMonthFinder(months));

const totalsOf = (runs: Runs, name: "markToMarket" | "fee"): Pair<Amount | null> =>
  mapPair(runs, (run) => run?.totals[name] ?? null);

/** The keys under which the two sides add up to different numbers. */
function unequalSums(
  { before, after }: Positions,
  keyOf: (position: Position) => string,
  countOf = ({ quantity }: Position): number => quantity,
): Set<string> {
  const sums = new Map<string, number>();
  const add = (key: string, count: number) => sums.set(key, (sums.get(key) ?? 0) + count);
  for (const position of before) add(keyOf(position), -countOf(position));
  for (const position of after) add(keyOf(position), countOf(position));
  return new Set([...sums].flatMap(([key, sum]) => (sum === 0 ? [] : key)));
}

/** A changed holding may convert alike: 7 long, and 10 long with 3 short in a net account, give the same trades. */
function effectFinder(positions: Positions, runs: readonly StoredRun[]) {
  const moved = unequalSums(positions, ({ account, month, side }) => `${account.id}\0${month.bax.name}\0${side}`);
  const converts = memoize((name: string): boolean => {
    const future = futureNamed(name);
    return !!future && runs.some(({ terms }) => !reasonNotConverted(future, terms));
  });
  return ({ account, contract }: HoldingChange) => {
    if (!converts(contract)) return "not-converted";
    return SIDES.some((side) => moved.has(`${account}\0${contract}\0${side}`)) ? "other-trades" : "converts-alike";
  };
}

/** Clients' longs and shorts offset once they are rolled into a net account, so only the net totals can then agree. */
function differOnlyByAccount(positions: Positions): boolean {
  if (unequalSums(positions, ({ month, side }) => `${month.bax.name} ${side}`).size === 0) return true;
  const cleared = new Set(positions.before.map(({ account }) => account.id));
  const net = ({ side, quantity }: Position): number => signed(side, quantity);
  return (
    positions.before.some(({ account }) => account.netting === "net") &&
    positions.after.some(({ account }) => !cleared.has(account.id)) &&
    unequalSums(positions, ({ month }) => month.bax.name, net).size === 0
  );
}
