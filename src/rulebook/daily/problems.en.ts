import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { TapeFacts } from "./problems.js";

const { count, price, quote } = ENGLISH_FORMATS;

const trade = (contract: string, id: string): string =>
  id ? `trade ${quote(id)} of ${contract}` : `a trade of ${contract} by its price and quantity`;

export const tapeMessages: Messages<TapeFacts> = {
  "tape-empty": () =>
    "The tape has no trade or quote of BAX, CRA, COA, OIS, ONX or a swap future. bax-cra inspect shows what it holds.",
  "tape-days": ({ date, other }) => `This is of ${date}, but the tape is of ${other}. Give one day at a time.`,
  "tape-next-day": (facts) =>
    `Events left out because, from 20:00, they belong to the next trading day, ${facts.date}: ${count(facts.count)}.`,
  "tape-ends-early": ({ last, close }) =>
    `The tape's last event is at ${last}, well before the close at ${close}. Check that it is whole, or give --close on a day that closed early.`,
  "tape-quantity": ({ value }) => `${quote(value)} is not a quantity above zero. A tape's quantities have no sign.`,
  "tape-contract-unknown": ({ value }) =>
    `${quote(value)} is no contract that is known, and its rows were set aside. Correct it if it is mistyped.`,
  "time-invalid": ({ value }) =>
    `${quote(value)} is not a date and a time. Write it like 2024-04-26 14:57:00, as text in a workbook. If the tape has only times, add --price-date.`,
  "time-zone": ({ value }) => `${quote(value)} is not in Montréal's time. Export the tape in that zone.`,
  "time-no-seconds": () =>
    "No time has seconds, so trades may fall on the wrong side of a window's edge. Export the tape again, and do not save it from a spreadsheet.",
  "trade-repeated": ({ id, otherFile, otherLine }) =>
    `Trade ${quote(id)} is also on line ${otherLine} of ${quote(otherFile)}, and was counted once.`,
  "trade-corrected": ({ contract, id }) =>
    `This corrects ${id ? `trade ${quote(id)}` : "a trade"}, and corrections are not applied. The estimate of ${contract} may be wrong.`,
  "cancel-unmatched": ({ contract, id }) =>
    `This cancels ${trade(contract, id)}, which is not on the tape. Check that the tape is whole.`,
  "cancel-ambiguous": (facts) =>
    `This cancels ${trade(facts.contract, facts.id)}, and ${count(facts.count)} trades fit. Give each trade its own trade_id.`,
  "cancel-differs": ({ contract, id, otherLine }) =>
    `This cancels ${trade(contract, id)}, which has another price or quantity on line ${otherLine}. The whole trade was left out. Check the id.`,
  "front-invalid": ({ value }) =>
    `${quote(value)} cannot be a front month. Give --front one quarterly month of BAX, one of CRA, or one of each, that still trades.`,
  "front-unknown": ({ contract, months }) =>
    `The price of ${contract} depends on whether the front month is ${months.join(" or ")}, and the open interest does not tell. Add that of both to the prices, or give --front.`,
  "previous-settlement-stale": ({ product, date, expected }) =>
    `The latest earlier ${product} prices are of ${date}, not of the business day before, ${expected}. They were used: add that day's prices.`,
  "prices-taken-as-previous": ({ date }) =>
    `These prices have no date, and were taken as the previous settlements, those of ${date}.`,
  "estimate-differs": ({ contract, price: estimate, published }) =>
    `${contract} was published at ${price(published)}, but the tape gives ${price(estimate)}. Check that the tape is whole, then ask the exchange.`,
  "published-unchecked": ({ hours, close, ...facts }) =>
    `No published price was checked, out of ${count(facts.count)}, because none has an estimate. ${hours ? `The tape runs from ${hours.first} to ${hours.last}, and the close is at ${close}. Check that it is whole, and in Montréal's time.` : "Check that the tape is whole."}`,
  "trade-in-two-files": ({ otherFile, otherLine }) =>
    `A trade just like this one is on line ${otherLine} of ${quote(otherFile)}. Neither has a trade_id, so both were counted. If the files overlap, remove the rows that they share.`,
};
