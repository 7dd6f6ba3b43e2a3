// Lots that offset in a client's net account never reach its clearing account, so they are not marked there. A client
// that bought 10 at 95.05 and sold 10 at 95.06 on day T holds nothing, and has still made $250.

import { type Book, booksByMember, type Holding, inParts, SIDES } from "../market/positions.js";
import { Amount } from "../shared/amount.js";
import type { MemberPlan, Plan } from "./plan.js";
import { select } from "./steps/0-select.js";
import { unpricedOn } from "./steps/3-mark-to-market.js";
import { RunningTotals } from "./totals.js";

/** Adds the amount on closed lots to the totals, so that the mark and it add up to the mark by client. */
export function withClosedLots(plan: Plan): Plan {
  if (!plan.clients) return plan;
  const clientBooks = new Map(booksByMember(plan.clients.book));
  const members = plan.members.map((own): MemberPlan => {
    const byClient = markOf(clientBooks.get(own.member) ?? [], plan);
    return { ...own, totals: { ...own.totals, closedLots: byClient?.minus(own.totals.markToMarket ?? Amount.ZERO) } };
  });
  const amounts = members.flatMap(({ totals }) => totals.closedLots ?? []);
  const closedLots = amounts.length === members.length ? Amount.sum(amounts) : undefined;
  return { ...plan, members, totals: { ...plan.totals, closedLots } };
}

/** Undefined if a lot lacks a price. Only the lots that reach a clearing account were required to have theirs. */
function markOf(book: Book, { months, terms, resultsFor }: Plan): Amount | undefined {
  const canBeMarked = (holding: Holding): boolean => {
    const month = months.find(({ bax }) => bax === holding.contract);
    return !!month && (!!month.previousPrice || SIDES.every((side) => unpricedOn(holding, side) === 0));
  };
  if (!select(book, terms).converting.every(canBeMarked)) return undefined;
  const running = new RunningTotals();
  for (const accounts of inParts(book)) running.add(resultsFor(accounts));
  return running.totals(months, undefined).markToMarket ?? Amount.ZERO;
}
