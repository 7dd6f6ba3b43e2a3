import type { Decimal } from "../domain/money.js";
import type { Book, Sides } from "../domain/positions.js";
import { booksByMember, inParts } from "../domain/positions.js";
import type { Prices } from "../domain/prices.js";
import type { Terms } from "../domain/terms.js";
import { adjustCash } from "./adjust.js";
import { carryForward } from "./carry.js";
import type { Cleared } from "./cleared.js";
import { clearedPositions } from "./cleared.js";
import type { Control, OpenInterest } from "./control.js";
import { Controls } from "./control.js";
import { moveExpiry } from "./expire.js";
import { markLots } from "./mark.js";
import { pricedMonthFinder, priceMonths } from "./price.js";
import type { Expiry, NotConverted, PricedMonth, Results } from "./results.js";
import { positionsOf, select } from "./select.js";
import type { MemberResults, Totals } from "./totals.js";
import { grandTotals, RunningTotals } from "./totals.js";
import { liquidate, open } from "./trade.js";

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
