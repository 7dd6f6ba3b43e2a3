import { isFuture } from "../../market/contracts.js";
import { reasonNotConverted } from "../../market/eligibility.js";
import { type Book, type Holding, SIDES } from "../../market/positions.js";
import type { Prices } from "../../market/prices.js";
import { pairings, type Terms } from "../../market/terms.js";
import { groupBy } from "../../shared/collections.js";
import { type Decimal, decimal } from "../../shared/money.js";
import type { Problems } from "../../shared/problems/problem.js";
import { priceMonths } from "../steps/1-2-spread-and-truncate.js";
import { unpricedOn } from "../steps/3-mark-to-market.js";

/** BAX prices pasted in as CRA prices land a whole spread away; an ordinary day moves far less. */
const LARGEST_USUAL_MOVE = decimal("0.25");

/**
 * Reports what only shows when the book and the prices are put side by side. The plan needs it to find no error.
 * A plan that is to be made `withoutMarks` needs no previous prices.
 */
export function checkReadiness(book: Book, prices: Prices, terms: Terms, problems: Problems, needsMarks = true): void {
  const heldMonths = pairings(terms).filter(({ bax }) =>
    book.some(({ contract, long, short }) => contract === bax && long + short > 0),
  );
  const withLots = groupBy(
    book.filter(({ pricedLots }) => pricedLots.length > 0),
    (holding) => holding.contract,
  );

  for (const { bax, cra } of heldMonths) {
    if (!prices.settlements.has(cra))
      problems.error("price-missing", { cra: cra.name, bax: bax.name, date: prices.date });
  }

  // Step 3 is all or nothing: once one lot has a previous price, every lot needs one.
  const isMarked = needsMarks && heldMonths.some(({ bax }) => prices.previous.has(bax) || withLots.has(bax));
  for (const { bax } of heldMonths) {
    if (!isMarked || prices.previous.has(bax)) continue;
    const lacking = book.filter(({ contract }) => contract === bax).flatMap(unpricedLots);
    if (!lacking[0]) continue;
    const { member, id } = lacking[0].account;
    problems.error("previous-price-missing", { contract: bax.name, lots: lacking.length, member, account: id });
  }

  for (const { bax } of heldMonths) {
    const settlement = prices.previous.get(bax);
    if (settlement) checkLotPrices(withLots.get(bax) ?? [], settlement, problems);
  }

  for (const { bax, baxPrice, previousPrice } of priceMonths(prices, terms)) {
    if (!previousPrice?.minus(baxPrice).abs().gt(LARGEST_USUAL_MOVE)) continue;
    problems.warn(
      "price-jump",
      { contract: bax.name, price: baxPrice, previous: previousPrice },
      { concerns: "everyone" },
    );
  }
}

/** A lot's own previous price is that of a trade on the day, so one far from the market is more likely an average cost. */
function checkLotPrices(holdings: readonly Holding[], settlement: Decimal, problems: Problems): void {
  const isFar = (price: Decimal): boolean => price.minus(settlement).abs().gt(LARGEST_USUAL_MOVE);
  for (const { account, contract, pricedLots } of holdings) {
    const price = pricedLots.find((lot) => isFar(lot.previousPrice))?.previousPrice;
    const facts = price && { member: account.member, account: account.id, contract: contract.name, price, settlement };
    if (facts) problems.warn("previous-price-far", facts, { concerns: { member: account.member } });
  }
}

/** The holding, once for each of its sides that has contracts with no price of their own. */
const unpricedLots = (holding: Holding): Holding[] =>
  SIDES.filter((side) => unpricedOn(holding, side) > 0).map(() => holding);

/**
 * Whether the only previous prices are those of the day's own trades, beside older lots that have none. The marks are
 * then skipped, as they are for any book with no prices of the day before.
 */
export function lacksPreviousSettlements(book: Book, prices: Prices, terms: Terms): boolean {
  if (prices.previous.size > 0) return false;
  const converting = book.filter(({ contract }) => !reasonNotConverted(contract, terms));
  return (
    converting.every(({ pricedLots }) => pricedLots.every((lot) => lot.isDaysTrade)) &&
    converting.some(({ pricedLots }) => pricedLots.length > 0) &&
    converting.some((holding) => unpricedLots(holding).length > 0)
  );
}

/** Notes each file's first older lot that is marked from its trade price. That keeps a point open. */
export function noteOldTradePrices(book: Book, { previous }: Prices, problems: Problems): void {
  const noted = new Set<string | undefined>();
  for (const { contract, pricedLots } of book) {
    for (const { oldTrade, previousPrice: price } of pricedLots) {
      if (!oldTrade || noted.has(oldTrade.file) || (isFuture(contract) && previous.get(contract)?.eq(price))) continue;
      noted.add(oldTrade.file);
      problems.note("lot-old-price", { contract: contract.name, price }, oldTrade);
    }
  }
}
