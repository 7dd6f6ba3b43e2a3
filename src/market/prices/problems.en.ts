import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { compared } from "../../tables/phrases.en.js";
import type { PriceFacts } from "./problems.js";

const { count, list, number, price, quote, quoted } = ENGLISH_FORMATS;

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
  "price-missing": ({ cra, bax, date: day }) =>
    `There is no settlement price for ${cra} on ${day}, and ${bax} is held. Add it to the prices.`,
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
  "price-jump": ({ contract, price: found, previous }) => [
    `${contract} comes to ${price(found)}, more than 0.25 from its previous settlement of ${price(previous)}.`,
    "Check that BAX prices were not given as CRA prices.",
  ],
  "previous-date-stale": ({ date: day, expected }) => [
    `The latest earlier BAX prices are of ${day}, not of the business day before, ${expected}.`,
    "Add that day's prices.",
  ],
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} has no previous price for ${count(lots)} ${lots === 1 ? "lot" : "lots"}, first in account ${quote(account)} of member ${quote(member)}, while other lots have one. Add the day before's BAX settlement prices, or remove every previous price to skip the mark-to-market.`,
  "risk-not-span": () =>
    "This is not a SPAN risk-array file: it does not begin with a record 0. Give the daily file as received, zipped or not.",
  "risk-format": ({ format }) =>
    `This risk-array file is in SPAN's ${quote(format)} format. Only the expanded unpacked format, U2, is read: ask for that one.`,
  "risk-intraday": () =>
    "This is an intraday risk-array file, and its prices are not settlement prices. Use the end-of-day file.",
  "risk-record-short": ({ record, from, to }) =>
    `Record ${record} is cut short of columns ${from}–${to}. Download the file again.`,
  "risk-record-malformed": ({ record, from, to, value }) =>
    `Record ${printable(record)} cannot have ${quote(value)} in columns ${from}–${to}. Download the file again, and do not save it from an editor.`,
  "risk-record-missing": ({ record, subject }) =>
    `${subject} has no record ${record}, so its scale, month or price cannot be trusted. The file may be cut short: download it again.`,
  "risk-record-conflict": ({ record, subject, otherLine }) =>
    `Record ${`${printable(record)} ${subject}`.trim()} contradicts the one on line ${otherLine}. Give each day's file by itself, as received.`,
  "risk-prices-differ": ({ contract, first, second }) =>
    `${contract} is ${price(first)} in record 81 and ${price(second)} in record 82. Ask CDCC which holds, and give the prices as a table.`,
  "risk-no-bax": () => "The file has no BAX futures. Check that it is CDCC's.",
  "risk-months-absent": ({ contracts }) =>
    `The file has nothing on ${list(contracts)}, nor on the matching CRA, so those months were not checked. Make sure that it is whole.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Raise it with CDCC before loading this file.`,
  "risk-early": () => [
    "This is an early risk-array file, made before the final settlement, so its prices may still change.",
    "Use the day's final file.",
  ],
  "risk-fractions": ({ value }) =>
    `Record P has the price alignment ${quote(value)} in column 40, so its prices are in fractions, which BAX and CRA never are. Ask CDCC about the file, and give the prices as a table.`,
  "risk-zip-several": ({ names }) =>
    `The archive holds several risk-array files: ${quoted(names)}. Unzip it, and give those that you need.`,
  "risk-zip-locked": () =>
    "The archive has a password, or is packed in an unusual way. Unzip it, and give the file that it holds.",
  "risk-zip-damaged": () => "The archive is damaged or cut short. Download it again.",
  "price-like-fraction": (facts) =>
    `${quote(facts.value)} looks like a price divided by 100, as a cell formatted as a percentage holds it. If so, the price is ${price(facts.price)}: export it that way.`,
};
