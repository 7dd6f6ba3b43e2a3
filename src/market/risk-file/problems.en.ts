import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RiskFileFacts } from "./problems.js";

const { price, quote, quoted } = ENGLISH_FORMATS;

export const riskFileMessages: Messages<RiskFileFacts> = {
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
};
