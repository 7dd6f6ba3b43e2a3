// The holdings of one member that changed between two runs.

import type { Mark } from "../../conversion/results.js";
import { compareContracts } from "../../market/contracts.js";
import { type Account, type Holding, NO_LOTS, type PricedLot } from "../../market/positions.js";
import { compareText, groupBy, required } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, priceText } from "../../shared/money.js";
import { holdingsIn, marksIn } from "../verify/read-back.js";
import { type HoldingChange, mapPair, type Pair } from "./comparison.js";
import { differIn, type Runs } from "./stored-run.js";

type Lots = ReadonlyMap<string, readonly PricedLot[]>;

const keyOf = ({ id }: Account, contract: { name: string }): string => `${id}\0${contract.name}`;

/** In the order of the files. Only the marks record lots, so those are compared only if both runs have marks. */
export function changedHoldings(runs: Runs, comparesLots: boolean): HoldingChange[] {
  const lots = comparesLots && differIn(runs, "mark-to-market.csv") ? changedLots(runs) : new Map<string, never>();
  if (lots.size === 0 && !differIn(runs, "positions-before.csv")) return [];
  const books = mapPair(runs, (run) =>
    groupBy(run ? holdingsIn(run.folder) : [], (row) => keyOf(row.account, row.contract)),
  );
  return keysInEither(books)
    .map((key) => ({ key, ...mapPair(books, (book) => book.get(key)?.[0]) }))
    .filter((pair) => lots.has(pair.key) || !isSameHolding(pair))
    .map((pair) => ({ ...pair, held: required(pair.after ?? pair.before, "holding") }))
    .sort(
      ({ held: a }, { held: b }) => compareText(a.account.id, b.account.id) || compareContracts(a.contract, b.contract),
    )
    .map(({ key, before, after, held: { account, contract } }) => ({
      member: account.member,
      account: account.id,
      contract: contract.name,
      ...mapPair({ before, after }, sidesOf),
      netting: changedNetting({ before, after }),
      lots: lots.get(key),
    }));
}

const keysInEither = ({ before, after }: Pair<ReadonlyMap<string, unknown>>): string[] => [
  ...new Set([...before.keys(), ...after.keys()]),
];

const sidesOf = (holding: Holding | undefined) => ({ long: holding?.long ?? 0, short: holding?.short ?? 0 });

function isSameHolding(pair: Pair<Holding | undefined>): boolean {
  const { before, after } = mapPair(pair, sidesOf);
  return before.long === after.long && before.short === after.short && !changedNetting(pair);
}

function changedNetting(pair: Pair<Holding | undefined>): HoldingChange["netting"] {
  const { before, after } = mapPair(pair, (holding) => holding?.account.netting);
  return before && after && before !== after ? { before, after } : undefined;
}

/** A large book has few prices, whose lots then share one text. */
const textOfPrice = memoize((price: Decimal) => priceText(price));

const lotsText = (lots: readonly PricedLot[]): string =>
  lots.map(({ side, quantity, previousPrice }) => `${side} ${quantity} ${textOfPrice(previousPrice)}`).join();

/** A lot at either run's previous settlement price is left out: a change of that price is reported once, among the causes. */
function changedLots(runs: Runs): Map<string, Pair<readonly PricedLot[]>> {
  const hasOwnPrice = ({ month, previousPrice }: Mark): boolean =>
    [runs.before, runs.after].every((run) => run?.previousPrices[month.bax.name] !== textOfPrice(previousPrice));
  const lots = mapPair(runs, (run): Lots => {
    const marks = run ? marksIn(run.folder, run.months) : [];
    return groupBy(marks.filter(hasOwnPrice), ({ account, month }) => keyOf(account, month.bax));
  });
  return new Map(
    keysInEither(lots)
      .map((key) => [key, mapPair(lots, (side) => side.get(key) ?? NO_LOTS)] as const)
      .filter(([, { before, after }]) => lotsText(before) !== lotsText(after)),
  );
}
