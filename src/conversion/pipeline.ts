// The conversion, from the files that come in to the folder that goes out. Read it from the top.
// A live run, a rehearsal, a reconciliation and a verification all use it, so they cannot drift apart.

import { type Book, booksByMember, inParts } from "../market/positions.js";
import type { Terms } from "../market/terms.js";
import type { Host } from "../shared/host.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import type { Problems } from "../shared/problems/problem.js";
import { reportUnusedChoices } from "../tables/doubts/across-files.js";
import { receiptsOf } from "../tables/rows/context.js";
import { withClosedLots } from "./closed-lots.js";
import { clearedPositions } from "./controls/cleared.js";
import { Controls } from "./controls/control.js";
import { type InputsRead, readInputs } from "./inputs/read-inputs.js";
import { type Conversion, type ConvertOptions, deliver } from "./outputs/deliver.js";
import { describeRun } from "./outputs/describe-run.js";
import type { MemberPlan, Plan, Request } from "./plan.js";
import type { NotConverted, PricedMonth, Results } from "./results.js";
import { positionsOf, select } from "./steps/0-select.js";
import { pricedMonthFinder, priceMonths } from "./steps/1-2-spread-and-truncate.js";
import { markLots } from "./steps/3-mark-to-market.js";
import { liquidateBax } from "./steps/4-liquidate-bax.js";
import { openCra } from "./steps/5-open-cra.js";
import { adjustCash } from "./steps/6-adjust-cash.js";
import { carryForward } from "./steps/7-carry-forward.js";
import { moveExpiry } from "./steps/8-move-expiry.js";
import { grandTotals, RunningTotals } from "./totals.js";
import { reportControls } from "./verdict/stops.js";
import { conversionVerdict } from "./verdict/verdict.js";

export function convert(
  mode: "convert" | "dry-run",
  options: ConvertOptions,
  host: Host,
): Promise<Outcome<Conversion>> {
  return outcomeOf(async (problems) => {
    // Read the positions and the prices.
    const read = await readInputs(mode, options, host, problems);
    if (!read) return undefined;

    // Take them through the exchange's eight steps, and check the results.
    const plan = await makePlan(read, problems);
    await options.onRead?.(read, problems);
    if (!plan) return undefined;

    // Give the verdict.
    const evidence = { plan, receipts: receiptsOf(read.loaded), problems };
    const { xlsx = false, accountStatements = false } = options;
    const ownOptions = { xlsx, accountStatements, wholeMarket: plan.isWholeMarket };
    const run = describeRun(mode, options, ownOptions, read, evidence, conversionVerdict(evidence));

    // Write the trades, the cash and the reports.
    return deliver(plan, run, options, host, problems);
  });
}

/** There is no plan if anything that was read is wrong. A failed control is reported as a problem. */
export async function makePlan(
  { request, loaded, settings }: InputsRead,
  problems: Problems,
): Promise<Plan | undefined> {
  reportUnusedChoices(loaded, settings.options, problems);
  if (!request || problems.errorCount > 0) return undefined;
  await settings.host.progress("converting", request.book.length);
  const plan = planConversion(request);
  reportControls(plan, problems);
  return plan;
}

/** The eight steps, for a book and prices that have passed `checkReadiness`. `see` is shown the results as they come. */
export function planConversion({ book, cleared, ...request }: Request, see?: (results: Results) => void): Plan {
  const { prices, terms, fee } = request;
  const months = priceMonths(prices, terms); // Steps 1 and 2: subtract the spread, and truncate.
  const resultsFor = (accounts: Book): Results => convertAccounts(accounts, months, terms); // Steps 3 to 7.
  const expiries = months.map((month) => moveExpiry(month, terms)); // Step 8: the BAX expires on Monday.

  const controls = new Controls({ ...request, months });
  const members = booksByMember(book).map(([member, own]): MemberPlan => {
    const running = new RunningTotals();
    const notConverted: (readonly NotConverted[])[] = [];
    for (const accounts of inParts(own)) {
      const results = resultsFor(accounts);
      controls.check(results);
      running.add(results);
      notConverted.push(results.notConverted);
      see?.(results);
    }
    const totals = running.totals(months, fee);
    return { member, book: own, totals, converted: running.converted, notConverted: notConverted.flat() };
  });
  const outcome = [...controls.outcome(), ...(cleared ? [clearedPositions(book, cleared, terms)] : [])];
  const totals = grandTotals(members);
  return withClosedLots({ ...request, months, expiries, members, totals, controls: outcome, resultsFor });
}

/** An account's results depend on no other account, so a book can be converted a few accounts at a time. */
function convertAccounts(book: Book, months: readonly PricedMonth[], terms: Terms): Results {
  const { converting, notConverted } = select(book, terms);
  const pricedMonthOf = pricedMonthFinder(months);
  const positions = positionsOf(converting, pricedMonthOf);
  const marks = markLots(converting, pricedMonthOf, terms); // Step 3: mark each lot to the BAX price.
  const liquidations = positions.map(liquidateBax); // Step 4: close the BAX.
  const openings = positions.map(openCra); // Step 5: open the CRA.
  const adjustments = adjustCash(positions, terms); // Step 6: pay the lost fifth decimal in cash.
  const after = carryForward(notConverted, openings); // Step 7: report Monday's positions.
  return { before: book, notConverted, marks, liquidations, openings, adjustments, after };
}
