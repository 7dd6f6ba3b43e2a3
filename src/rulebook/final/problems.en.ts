import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FinalFacts } from "./problems.js";

const { count, list, quote } = ENGLISH_FORMATS;

export const finalMessages: Messages<FinalFacts> = {
  "contracts-or-book": () =>
    "Either name contracts, or give a book with --positions and --prices. The options about a book do not go with named contracts.",
  "final-converted": ({ bax, cra, date, expiry }) =>
    `${bax} has no final settlement. It was converted to ${cra} at the prices of ${date}, and expired on ${expiry}. Ask for ${cra}.`,
  "final-none": ({ contract, isSwap }) =>
    isSwap
      ? `${contract} is a swap future, whose final price also depends on its past prices. Use swap-price, with its expiry date for --on.`
      : `${contract} has no final settlement: it would have expired after CDOR's end, and is not among the months converted.`,
  "cdor-contracts": (facts) =>
    `--cdor is the rate of one day, so it settles exactly one BAX, and ${facts.count === 0 ? "none is" : `${count(facts.count)} are`} named.`,
  "cdor-two-quotes": () =>
    "Two quotes leave none once the highest and the lowest are dropped. Give --cdor the fixing alone, or all the quotes.",
  "no-fixings": () => "The file has no fixings. Download it again.",
  "fixing-missing": ({ contract, dates }) =>
    `${contract} needs the CORRA of ${list(dates)}, which the file lacks. A missing fixing is never filled in: download the series again.`,
  "fixings-end": ({ contract, last, from, to }) =>
    `The fixings end on ${last}, and ${contract} also needs ${from === to ? `that of ${to}` : `those from ${from} to ${to}`}. Download them again once its period has ended.`,
  "fixing-twice": ({ date, otherLine }) =>
    `${date} already has a fixing, on line ${otherLine}. Keep one row for each day.`,
  "fixings-like-fractions": ({ contract, value }) =>
    `Every fixing of ${contract} is nearly zero, as ${quote(value)} is, so they look like fractions. Write 4.75 for 4.75%, or put a % sign after each.`,
  "fixing-on-closed-day": ({ date }) =>
    `${date} is not a business day, yet it has a rate other than that of the business day before. It was not used. Check the dates.`,
  "fixing-jump": ({ date, value, before, other }) =>
    `The fixing goes from ${quote(other)} on ${before} to ${quote(value)} on ${date}, which is further than CORRA has ever moved in a day. Both were used. Check them.`,
};
