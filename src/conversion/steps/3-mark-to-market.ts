import {
  type Account,
  type Book,
  type Holding,
  heldOn,
  NO_LOTS,
  type PricedLot,
  SIDES,
  type Side,
  signed,
} from "../../market/positions.js";
import type { Prices } from "../../market/prices.js";
import { multiplierOf, type Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import { groupBy, required, total } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";
import type { Mark, PricedMonth } from "../results.js";
import type { PricedMonthOf } from "./1-2-spread-and-truncate.js";

/** The exact mark of one long contract. A book has few prices, so each is worked out once. */
export const markOfOne = memoize((terms: Terms, baxPrice: Decimal, previousPrice: Decimal) =>
  Amount.of(previousPrice.minus(baxPrice).times(multiplierOf(terms))),
);

/** Step 3: (previous price − BAX price) × multiplier × q, rounded once to the cent. */
const markToMarket = (previousPrice: Decimal, baxPrice: Decimal, q: number, terms: Terms): Amount =>
  markOfOne(terms, baxPrice, previousPrice).times(q).toCents();

/** The contracts on one side that have no previous price of their own. */
export const unpricedOn = (holding: Holding, side: Side): number =>
  heldOn(holding, side) - total(holding.pricedLots, (lot) => (lot.side === side ? lot.quantity : 0));

/** Marks each lot, before any netting. Step 3 is skipped when no lot has a previous price. */
export function markLots(converting: readonly Holding[], pricedMonthOf: PricedMonthOf, terms: Terms): Mark[] {
  if (!converting.some(({ contract, pricedLots }) => pricedLots.length > 0 || pricedMonthOf(contract).previousPrice)) {
    return [];
  }
  const marks: Mark[] = [];
  const mark = (
    account: Account,
    month: PricedMonth,
    side: Side,
    quantity: number,
    previous: Decimal | undefined,
  ): void => {
    const previousPrice = required(previous, "previous price");
    const amount = markToMarket(previousPrice, month.baxPrice, signed(side, quantity), terms);
    marks.push({ account, month, side, quantity, previousPrice, amount });
  };
  for (const holding of converting) {
    const { account, long, short, pricedLots } = holding;
    const month = pricedMonthOf(holding.contract);
    // Nearly every holding is one lot a side, at the previous settlement price, and is spared the slow grouping.
    if (pricedLots.length === 0) {
      if (long > 0) mark(account, month, "LONG", long, month.previousPrice);
      if (short > 0) mark(account, month, "SHORT", short, month.previousPrice);
    } else {
      for (const side of SIDES)
        for (const lot of lotsOn(holding, side, month.previousPrice))
          mark(account, month, side, lot.quantity, lot.previousPrice);
    }
  }
  return marks;
}

/** One lot for each previous price, lowest first. A trade at the previous settlement price joins the older contracts. */
function lotsOn(holding: Holding, side: Side, previousSettlement: Decimal | undefined): PricedLot[] {
  const lots = holding.pricedLots.filter((lot) => lot.side === side);
  const quantity = unpricedOn(holding, side);
  if (quantity > 0) lots.push({ side, quantity, previousPrice: required(previousSettlement, "previous price") });
  return [...groupBy(lots, (lot) => lot.previousPrice.toFixed()).values()]
    .map((alike) => ({ ...alike[0], quantity: total(alike, (lot) => lot.quantity) }))
    .sort((a, b) => a.previousPrice.comparedTo(b.previousPrice));
}

/** The same book and prices with no previous price in either, so that step 3 is skipped. */
export const withoutMarks = (book: Book, prices: Prices): { book: Book; prices: Prices } => ({
  book: book.map((holding) => (holding.pricedLots.length > 0 ? { ...holding, pricedLots: NO_LOTS } : holding)),
  prices: { ...prices, previous: new Map() },
});
