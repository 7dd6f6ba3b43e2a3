import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { PriceFacts } from "./problems.js";

const { list, number, price, quote } = ENGLISH_FORMATS;

export const priceMessages: Messages<PriceFacts> = {
  "no-prices": () => "The file has no prices. Export it again.",
  "price-date-absent": ({ date: day, present }) => [
    `There are no prices for ${day}. The dates present are ${list(present.toReversed())}.`,
    "Add that day's prices, or make one of these the day of the prices.",
    "Add that day's prices, or rehearse on one of these with --price-date.",
  ],
  "price-undated": ({ date: day }) => [
    `These prices have no date, and were taken as those of ${day}.`,
    "Add a date column to be sure.",
  ],
  "price-conflict": ({ contract, price: found, other, otherFile, otherLine }) =>
    `${contract} is ${price(found)} here, but ${price(other)} for the same day on line ${otherLine} of ${quote(otherFile)}. Remove the wrong one.`,
  "price-range": ({ value }) =>
    `${quote(value)} is not a price between 80 and 105. Check the column and the decimal mark.`,
  "price-like-rate": ({ value, price: meant }) =>
    `${quote(value)} looks like a rate, not a price between 80 and 105. A price is 100 less the rate, here ${price(meant)}: export the settlement prices.`,
  "price-decimals": ({ value }) =>
    `${quote(value)} has more than four decimals. Use the price as it was published or traded.`,
  "price-off-grid": ({ value, tick }) => [
    `${quote(value)} is not a multiple of the ${number(tick.toFixed())} tick.`,
    "Check it against the exchange's price.",
  ],
  "previous-date-stale": ({ date: day, expected }) => [
    `The latest earlier BAX prices are of ${day}, not of the business day before, ${expected}.`,
    "Add that day's prices.",
  ],
  "price-like-fraction": (facts) =>
    `${quote(facts.value)} looks like a price divided by 100, as a cell formatted as a percentage holds it. If so, the price is ${price(facts.price)}: export it that way.`,
  "prices-estimated": () => [
    "These prices are marked as estimated, and will do only for a rehearsal.",
    "Use the published settlement prices for anything else.",
  ],
};
