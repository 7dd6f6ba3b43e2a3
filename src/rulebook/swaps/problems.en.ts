import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { SwapFacts } from "./problems.js";

const { list, number, quote } = ENGLISH_FORMATS;

export const swapMessages: Messages<SwapFacts> = {
  "swap-needed": ({ contract }) =>
    `${contract} is not a swap future. Name one, such as R1ZM19, or use final-settlement.`,
  "swap-day": ({ contract, day, expiry }) =>
    `${contract} has no price on ${day}. Give --on a Canadian business day, no later than its expiry on ${expiry}.`,
  "swap-price-at-expiry": ({ contract, day }) =>
    `${contract} expires on ${day}, when A is zero. Leave out --price to get its final price.`,
  "swap-price-range": ({ value }) => `${quote(value)} is not a swap future's price, from 50 to 150. Check the column.`,
  "swap-date-twice": ({ date, otherLine }) => `${date} is already on line ${otherLine}. Keep one row for each day.`,
  "swap-other-contract": ({ contract, other }) =>
    `This row is for ${other}, and not for ${contract}. Give that contract's history, or keep its rows with --where.`,
  "cdor-missing": ({ contract, dates, endedOn }) =>
    `${contract} needs the three-month CDOR of ${list(dates)}. ${endedOn ? `CDOR ended on ${endedOn}, and no fallback rate is applied.` : "A missing fixing is never filled in: add it to the file."}`,
  "cdor-like-fraction": ({ value }) =>
    `${quote(value)} is lower than CDOR has ever been, and looks like a fraction. Write 1.75 for 1.75%, or put a % sign after it.`,
  "cdor-is-corra": ({ header }) =>
    `The column ${quote(header)} holds CORRA. Give that file to --fixings, and three-month CDOR to --cdor-fixings.`,
  "cdor-same-as-corra": ({ other }) =>
    `These rates are the same as the CORRA fixings in ${quote(other)}. Give three-month CDOR to --cdor-fixings, and CORRA to --fixings.`,
  "history-start": ({ contract, first, latest }) =>
    `The history starts on ${first}, which cannot be the first trade date of ${contract}: that is a business day, no later than ${latest}. Check --on, and give the prices from the first trade date.`,
  "history-after-start": ({ contract, first, start }) =>
    `${first} is taken as the first trade date of ${contract}, whose swap started on ${start}. B and C count from the first trade, so add any earlier prices to the history.`,
  "history-missing": ({ contract, dates }) =>
    `The history lacks the settlement price of ${contract} on ${list(dates)}. A missing day is never filled in: add it to the file.`,
  "curve-factor": ({ value }) =>
    `${quote(value)} is not a discount factor, above 0 and at most 2. Give factors, and not rates.`,
  "curve-rate": ({ factor, from, to, rate, lowest, highest }) =>
    `The ${factor} factors of ${from} and ${to} imply a rate of ${number(rate.toFixed(2))}% a year, which is not between ${lowest}% and ${highest}%. Check both factors and their dates.`,
  "curve-start": ({ day }) =>
    `The curve does not start on ${day} with both factors 1, so it may be another day's. Give the curve as of --on.`,
  "curve-end": ({ contract, last, expiry }) =>
    `The curve ends on ${last}, and ${contract} runs until ${expiry}. A curve is never extended: give one that reaches that day.`,
};
