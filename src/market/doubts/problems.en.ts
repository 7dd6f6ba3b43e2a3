import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { DoubtFacts } from "./problems.js";

const { count, price, quote, quoted } = ENGLISH_FORMATS;

const merged = ({ header, values, account, contract }: DoubtFacts["merged-words"]): string =>
  `Rows of ${contract} in account ${quote(account)} were added together although they differ in ${quote(header)}: ${quoted(values)}.`;
const keepSome = (header: string): string => `--where "${printable(header)}=VALUE"`;
const OR_IGNORE = 'If they do belong together, list the column under "ignore" in a profile';
const joinIt = (header: string): string =>
  `join the column to the account in a profile, as in "account": ["${printable(header)}", "ACCOUNT HEADER"]`;

export const doubtMessages: Messages<DoubtFacts> = {
  "merged-words": (facts) => [
    `${merged(facts)}`,
    "If only some belong, keep them by their value. If they do belong together, say that the column is to be ignored.",
    `If only some belong, keep them with ${keepSome(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-summary": (facts) => [
    `${merged(facts)} Those with one value add up to the others, as a summary does beside its lots, so the contracts may be counted twice.`,
    "Keep one kind of row, by its value. If they do belong together, say that the column is to be ignored.",
    `Keep one kind of row with ${keepSome(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-unlike": (facts) => [
    `${merged(facts)} Such rows are not usually one position.`,
    "Keep one kind by its value or, if they are different accounts, join the column to the account. If they do belong together, say that the column is to be ignored.",
    `Keep one kind with ${keepSome(facts.header)}, or, if they are different accounts, ${joinIt(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-accounts": (facts) => [
    `${merged(facts)} The account is net, so one's longs offset another's shorts.`,
    "If they are different accounts, join the column to the account. If they do belong together, say that the column is to be ignored.",
    `If they are different accounts, ${joinIt(facts.header)}. ${OR_IGNORE}.`,
  ],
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
  "previous-price-far": ({ member, account, contract, price: own, settlement }) => [
    `A lot of ${contract} in account ${quote(account)} of member ${quote(member)} has the previous price ${price(own)}, more than 0.25 from the previous settlement of ${price(settlement)}. It may be an average cost.`,
    "Give a previous price only for lots traded on the day, or have that column ignored.",
    `Fill previous_price only for lots traded on the day, or list that column under "ignore" in a profile.`,
  ],
  "row-hidden": () => [
    "This row was read although it is hidden, or on a hidden sheet.",
    "Unhide it if it belongs. If not, leave it out by one of its values, or choose another sheet.",
    "Unhide it if it belongs, and delete it if not; or choose the rows with --where, or the sheet with --sheet.",
  ],
  "book-date-other": ({ date: day, priceDate }) => [
    `The book is dated ${day}, and the prices are those of ${priceDate}.`,
    "To rehearse on the book's own day, make that the day of the prices.",
    `To rehearse on the book's own day, add --price-date ${day}.`,
  ],
  "price-not-final": ({ header, value }) => [
    `This price was used although ${quote(header)} says ${quote(value)}.`,
    `Give the final settlement prices, or choose their column. If this is one, say that ${quote(header)} is to be ignored.`,
    `Give the final settlement prices, or name their column with --column settlement_price="HEADER". If this is one, list the column under "ignore" in a profile.`,
  ],
  "rows-add-up": ({ header, value }) => [
    `The rows ${header === undefined ? `of account ${quote(value)}` : `with ${quote(value)} in ${quote(header)}`} add up to all the other rows, in every month that they hold.`,
    "If they are a summary of those, the contracts are counted twice: leave them out by that value.",
    `If they are a summary of those, the contracts are counted twice: list the value under "drop" in a profile.`,
  ],
  "row-is-sum": ({ account, rows }) => [
    `This row is read as a holding${account && ` of account ${quote(account)}`}, but its figures are the sums of the ${count(rows)} other rows.`,
    "If it is a line of totals, the book is counted twice: set the line aside.",
    `If it is a line of totals, the book is counted twice: leave it out with "skip" or "drop" in a profile. If not, state "totals": false there.`,
  ],
  "running-total": ({ header, account, contract }) => [
    `In every holding of several rows, as in ${contract} of account ${quote(account)}, the quantity is the running total of ${quote(header)}. The rows were added together, so the contracts may be counted several times.`,
    "Export one row for each holding.",
  ],
  "quantity-repeats": ({ account, contract }) => [
    `Every holding of several rows, such as ${contract} of account ${quote(account)}, has the same quantity on all of them. If that is the position, repeated on each of its fills, it is counted several times.`,
    "Export one row for each holding.",
  ],
  "books-overlap": ({ otherFile, otherLine }) => [
    `These rows hold most of the same accounts and months as those around line ${otherLine} of ${quote(otherFile)}, and the two were added together.`,
    "If they are two exports of one book, give only the later.",
  ],
};
