import { type Book, booksByMember, inParts, type Sides } from "../market/positions.js";
import type { Prices } from "../market/prices.js";
import type { Terms } from "../market/terms.js";
import type { Decimal } from "../shared/money.js";
import { type Cleared, clearedPositions } from "./controls/cleared.js";
import { type Control, Controls, type OpenInterest } from "./controls/control.js";
import type { Expiry, NotConverted, PricedMonth, Results } from "./results.js";
import { positionsOf, select } from "./steps/0-select.js";
import { pricedMonthFinder, priceMonths } from "./steps/1-2-spread-and-truncate.js";
import { markLots } from "./steps/3-mark-to-market.js";
import { liquidate, open } from "./steps/4-liquidate-bax.js";
import { adjustCash } from "./steps/6-adjust-cash.js";
import { carryForward } from "./steps/7-carry-forward.js";
import { moveExpiry } from "./steps/8-move-expiry.js";
import { grandTotals, type MemberResults, RunningTotals, type Totals } from "./totals.js";

export interface Request {
  readonly book: Book;
  readonly prices: Prices;
  readonly terms: Terms;
  /** Dollars for each contract converted. */
  readonly fee: Decimal | undefined;
  readonly isWholeMarket: boolean;
  readonly openInterest?: OpenInterest | undefined;
  readonly cleared?: Cleared | undefined;
}

/** The whole conversion, worked out. Previewing, writing, reconciling and explaining are all uses of it. */
export interface Plan extends Omit<Request, "book" | "cleared"> {
  readonly months: readonly PricedMonth[];
  readonly expiries: readonly Expiry[];
  readonly members: readonly MemberPlan[];
  readonly totals: Totals;
  readonly controls: readonly Control[];
}

/** What is kept of a member. Its rows would take several times the memory of its book, so they are made again when wanted. */
export interface MemberPlan {
  readonly member: string;
  readonly book: Book;
  readonly totals: Totals;
  readonly converted: ReadonlyMap<PricedMonth, Sides>;
  readonly notConverted: readonly NotConverted[];
}

/** The exchange's eight steps, for a book and prices that have passed `checkReadiness`. `see` is shown all the results, a part at a time. */
export function planConversion({ book, cleared, ...request }: Request, see?: (results: Results) => void): Plan {
  const { prices, terms, fee } = request;
  const months = priceMonths(prices, terms); // steps 1 and 2
  const controls = new Controls({ ...request, months });
  const members = booksByMember(book).map(([member, own]): MemberPlan => {
    const running = new RunningTotals();
    const notConverted: (readonly NotConverted[])[] = [];
    for (const part of inParts(own)) {
      const results = convertBook(part, months, terms); // steps 3 to 7
      controls.check(results);
      running.add(results);
      notConverted.push(results.notConverted);
      see?.(results);
    }
    const totals = running.totals(months, fee);
    return { member, book: own, totals, converted: running.converted, notConverted: notConverted.flat() };
  });
  const expiries = months.map((month) => moveExpiry(month, terms)); // step 8
  const outcome = [...controls.outcome(), ...(cleared ? [clearedPositions(book, cleared, terms)] : [])];
  return { ...request, months, expiries, members, totals: grandTotals(members), controls: outcome };
}

/** Any whole accounts. They need nothing of any others. */
export function convertBook(book: Book, months: readonly PricedMonth[], terms: Terms): Results {
  const { converting, notConverted } = select(book, terms);
  const pricedMonthOf = pricedMonthFinder(months);
  const marks = markLots(converting, pricedMonthOf, terms); // step 3
  const positions = positionsOf(converting, pricedMonthOf);
  const liquidations = positions.map(liquidate); // step 4
  const openings = positions.map(open); // step 5
  const adjustments = adjustCash(positions, terms); // step 6
  const after = carryForward(notConverted, openings); // step 7
  return { before: book, notConverted, marks, liquidations, openings, adjustments, after };
}

export const resultsOf = ({ member, book, totals }: MemberPlan, { months, terms }: Plan): MemberResults => ({
  member,
  totals,
  ...convertBook(book, months, terms),
});

/** The plan as one member's folder shows it. */
export const planOf = (member: MemberPlan, plan: Plan): Plan => ({ ...plan, members: [member], totals: member.totals });

/** On part of the market, a published price that disagrees is a warning. Any other failed control stops the run. */
export const stopsTheRun = ({ name, status }: Control, plan: Plan): boolean =>
  status === "failed" && (plan.isWholeMarket || name !== "published-price");
