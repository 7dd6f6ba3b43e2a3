import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { naming } from "../columns/phrases.en.js";
import { fieldLabel } from "../columns/words.en.js";
import type { DoubtFacts } from "./problems.js";

const { count, quote } = ENGLISH_FORMATS;

export const keepSome = (header: string): string => `--where "${printable(header)}=VALUE"`;

export const doubtMessages: Messages<DoubtFacts> = {
  "row-cancelled": ({ header, value }) => [
    `This row was counted although ${quote(header)} says ${quote(value)}.`,
    "Leave out the rows with that value. If it does stand, say that the column is to be ignored.",
    `Keep only the rows that stand, with ${keepSome(header)}. If it does stand, list the column under "ignore" in a profile.`,
  ],
  "column-of-quantities": ({ header, value, hasSides }) => [
    `${quote(header)} was ignored, but holds other quantities than those that were read, such as ${quote(value)}.`,
    "If it is the position, have it read as that. If not, say that the column is to be ignored.",
    `If it is the position, name it with --column ${hasSides ? "long=, short= or " : ""}quantity="${printable(header)}". If not, list it under "ignore" in a profile.`,
  ],
  "price-not-final": ({ header, value }) => [
    `This price was used although ${quote(header)} says ${quote(value)}.`,
    `Give the final settlement prices, or choose their column. If this is one, say that ${quote(header)} is to be ignored.`,
    `Give the final settlement prices, or name their column with --column settlement_price="HEADER". If this is one, list the column under "ignore" in a profile.`,
  ],
  "row-is-sum": ({ account, rows }) => [
    `This row is read as a holding${account && ` of account ${quote(account)}`}, but its figures are the sums of the ${count(rows)} other rows.`,
    "If it is a line of totals, the book is counted twice: set the line aside.",
    `If it is a line of totals, the book is counted twice: leave it out with "skip" or "drop" in a profile. If not, state "totals": false there.`,
  ],
  "profile-filter-unapplied": ({ match }) => [
    `The profile's entry ${quote(match)} has this file's columns but not its name, so its filter was not applied, and this row was counted.`,
    "If it should apply, leave out the same rows here.",
    `Correct its "match", or remove that key.`,
  ],
  "column-ignored": ({ field, header }) =>
    field === "trade_price"
      ? [
          "This column was ignored, but looks like each lot's trade price, which counts only beside its trade date.",
          "If a lot was traded on the price date, have both columns read. If not, say that this one is to be ignored.",
          `If a lot was traded on the price date, export both, and ${naming(field, header)}. If not, list it under "ignore" in a profile.`,
        ]
      : [
          "",
          `This column was ignored, but looks like the ${fieldLabel(field)}, and would change the result. If it is, have it read as that. If not, say that the column is to be ignored.`,
          `This column was ignored, but looks like the field ${field}, and would change the result. If it is, ${naming(field, header)}; if not, list it under "ignore" in a profile.`,
        ],
  "column-of-sides": ({ header }) => [
    "This column holds only words like long and short. Ignored, it would turn shorts into longs.",
    "If it is the side, have it read as that. If not, say that the column is to be ignored.",
    `If it is the side, ${naming("side", header)}; if not, list it under "ignore" in a profile.`,
  ],
  "column-of-directions": ({ header }) => [
    "This column holds only words like pay and receive.",
    `If it gives the amounts their sign, have it read as ${quote(fieldLabel("direction"))}. If not, say that the column is to be ignored.`,
    `If it gives the amounts their sign, ${naming("direction", header)}; if not, list it under "ignore" in a profile.`,
  ],
  "title-date": ({ value, date: day, isFooter }) =>
    `The ${isFooter ? "footer" : "title"} says ${quote(value)}, but the rows have no date and were taken as those of ${day}. Check that this is the right day's file.`,
};
