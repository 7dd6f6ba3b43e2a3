import type { Decimal } from "../domain/money.js";
import type { Book } from "../domain/positions.js";
import type { Prices } from "../domain/prices.js";
import type { Terms } from "../domain/terms.js";
import { adjustCash } from "./adjust.js";
import { carryForward } from "./carry.js";
import type { OpenInterest } from "./control.js";
import { type Control, runControls } from "./control.js";
import { moveExpiry } from "./expire.js";
import { markLots } from "./mark.js";
import { pricedMonthFinder, priceMonths } from "./price.js";
import type { Expiry, PricedMonth } from "./results.js";
import { positionsOf, select } from "./select.js";
import { byMember, grandTotals, type MemberResults, type Totals } from "./totals.js";
import { liquidate, open } from "./trade.js";

export interface Request {
  readonly book: Book;
  readonly prices: Prices;
  readonly terms: Terms;
  /** Dollars for each contract converted. */
  readonly fee: Decimal | undefined;
  readonly isWholeMarket: boolean;
  readonly openInterest?: OpenInterest | undefined;
}

/** The whole conversion, worked out. Previewing, writing, reconciling and explaining are all uses of it. */
export interface Plan extends Omit<Request, "book"> {
  readonly months: readonly PricedMonth[];
  readonly expiries: readonly Expiry[];
  readonly members: readonly MemberResults[];
  readonly totals: Totals;
  readonly controls: readonly Control[];
}

/** The exchange's eight steps, for a book and prices that have passed `checkReadiness`. */
export function planConversion({ book, ...request }: Request): Plan {
  const { prices, terms, fee } = request;
  const { converting, notConverted } = select(book, terms);
  const months = priceMonths(prices, terms); // steps 1 and 2
  const pricedMonthOf = pricedMonthFinder(months);
  const marks = markLots(converting, pricedMonthOf, terms); // step 3
  const positions = positionsOf(converting, pricedMonthOf);
  const liquidations = positions.map(liquidate); // step 4
  const openings = positions.map(open); // step 5
  const adjustments = adjustCash(positions, terms); // step 6
  const after = carryForward(notConverted, openings); // step 7
  const expiries = months.map((month) => moveExpiry(month, terms)); // step 8

  const results = { before: book, notConverted, marks, liquidations, openings, adjustments, after };
  const controls = runControls(results, { ...request, months });
  const members = byMember(results, months, fee);
  return { ...request, months, expiries, members, totals: grandTotals(members), controls };
}

/** The plan as one member's folder shows it. */
export const planOf = (member: MemberResults, plan: Plan): Plan => ({
  ...plan,
  members: [member],
  totals: member.totals,
});

/** On part of the market, a published price that disagrees is a warning. Any other failed control stops the run. */
export const stopsTheRun = ({ name, status }: Control, plan: Plan): boolean =>
  status === "failed" && (plan.isWholeMarket || name !== "published-price");
