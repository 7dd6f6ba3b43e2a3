import { naming } from "../../../market/columns/phrases.en.js";
import { suggestion } from "../../../market/columns/problems.en.js";
import { keepSome } from "../../../market/doubts/problems.en.js";
import { differByLeadingZeros } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import { ENGLISH_FORMATS, printable } from "../../../shared/wording/formats.js";
import type { Messages } from "../../../shared/wording/messages.js";
import type { BookFacts } from "./problems.js";

const { count, date, quote, quoted } = ENGLISH_FORMATS;

const merged = ({ header, values, account, contract }: BookFacts["merged-words"]): string =>
  `Rows of ${contract} in account ${quote(account)} were added together although they differ in ${quote(header)}: ${quoted(values)}.`;
const OR_IGNORE = 'If they do belong together, list the column under "ignore" in a profile';
const joinIt = (header: string): string =>
  `join the column to the account in a profile, as in "account": ["${printable(header)}", "ACCOUNT HEADER"]`;

export const bookMessages: Messages<BookFacts> = {
  "contract-unlisted": ({ value, name, valid }) =>
    `${quote(value)}${value === name ? "" : `, read as ${name},`} is not a listed month in the conversion terms.${suggestion(name, valid)}`,
  "contract-expired": ({ value, name, expiry, valid }) =>
    `${quote(value)} expired on ${date(expiry)}, before the price date. Check the year.${suggestion(name, valid)}`,
  "contract-unknown": ({ value }) => [
    `${quote(value)} is not a contract this tool knows.`,
    "If it stands for a BAX or CRA, say which. If not, have unknown contracts listed as not converted.",
    `If it stands for a BAX or CRA, say which under "values" in a profile. If not, add --allow-unknown to list it as not converted.`,
  ],
  "contract-like-future": ({ value }) => [
    `${quote(value)} was listed as unknown and not converted, although it mentions BAX or CRA.`,
    "If it is one of those futures, write it like BAXU24.",
  ],
  "cdor-swap-future": ({ value }) =>
    `${quote(value)} is a swap future that references CDOR too. It is not converted here: follow the exchange's own notice for it.`,
  "no-positions": () => "The file has a header but no positions. Export it again.",
  "member-absent": ({ member, present }) => {
    const alike = present.find((other) => differByLeadingZeros(other, member));
    return [
      alike
        ? `The member was typed as ${quote(member)}, and the positions say ${quote(alike)}. Only the leading zeros differ.`
        : `The positions have no row for member ${quote(member)}. They are for ${quoted(present)}.`,
      "Correct the member number, and mind leading zeros.",
      "Correct --member, and mind leading zeros.",
    ];
  },
  "too-many-members": () =>
    `There are more members than the limit of ${count(LIMITS.members)}. Check that the member and account columns are not swapped.`,
  "netting-conflict": ({ account, otherFile, otherLine }) =>
    `Account ${quote(account)} has another netting on line ${otherLine} of ${quote(otherFile)}. An account is gross or net throughout: correct one.`,
  "netting-unstated": ({ account, contract }) => [
    `Account ${quote(account)} holds ${contract} both long and short, and was taken as gross.`,
    "Say whether it is gross or net, in a column or for all accounts.",
    "Say which it is, in a netting column or with --netting.",
  ],
  "row-repeated": ({ otherFile, otherLine }) => [
    `This row repeats line ${otherLine} of ${quote(otherFile)} exactly. Both were counted.`,
    "Remove one if it is a duplicate.",
  ],
  "trade-price-ignored": ({ date: day, header }) => [
    `This lot was traded on ${day}, and its price was not read, so any mark-to-market starts from the previous settlement.`,
    "If this column holds the price at which each lot was traded, have it read as that, with the trade date. If not, say that it is to be ignored.",
    `If this column holds the price at which each lot was traded, ${naming("trade_price", header)}. If not, list it under "ignore" in a profile.`,
  ],
  "trade-price-missing": ({ date: day }) =>
    `This lot was traded on ${day} and has no trade price, so any mark-to-market starts from the previous settlement. Fill in its trade price.`,
  "trade-date-missing": ({ value }) =>
    value
      ? `The trade date ${quote(value)} cannot be read as one day, so the lot's trade price is not used, and any mark-to-market starts from the previous settlement. Give each lot's trade date, as in 2024-04-26.`
      : [
          "A trade price with no trade date is not used, so any mark-to-market starts from the previous settlement.",
          "Give each lot's trade date, and have both columns read.",
          'Give each lot\'s trade date. If its column is not found, name it with --column trade_date="HEADER".',
        ],
  "lot-after-the-day": ({ value, priceDate, isAmbiguous }) => [
    `A lot's trade date, ${quote(value)}, ${isAmbiguous ? "may be" : "is"} later than the prices of ${date(priceDate)}. It was counted, and marked from the previous settlement.`,
    `Give the book as it stood at that day's close${isAmbiguous ? ", with the year first in its dates" : ""}.`,
    `Give the book as it stood at that day's close${isAmbiguous ? ', or state "dateOrder" in a profile' : ""}.`,
  ],
  "book-dates": ({ date: day, other }) =>
    `The book has rows of ${other} and of ${day}. Keep one day's; if these are trade dates, head the column "trade date".`,
  "book-date-wrong": ({ date: day, expected }) => [
    `The book is dated ${day}, and the conversion is of ${expected}.`,
    "Export that day's book.",
    "Export that day's book, or rehearse with dry-run.",
  ],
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
  "book-date-other": ({ date: day, priceDate }) => [
    `The book is dated ${day}, and the prices are those of ${priceDate}.`,
    "To rehearse on the book's own day, make that the day of the prices.",
    `To rehearse on the book's own day, add --price-date ${day}.`,
  ],
  "rows-add-up": ({ header, value }) => [
    `The rows ${header === undefined ? `of account ${quote(value)}` : `with ${quote(value)} in ${quote(header)}`} add up to all the other rows, in every month that they hold.`,
    "If they are a summary of those, the contracts are counted twice: leave them out by that value.",
    `If they are a summary of those, the contracts are counted twice: list the value under "drop" in a profile.`,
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
  "where-no-rows": () => [
    "Every position was filtered out.",
    "Change the values that are kept or left out.",
    `Correct --where, or the profile's "where".`,
  ],
  "id-lookalike": ({ value, other }) => [
    `${quote(value)} and ${quote(other)} differ only by leading zeros, a trailing .0, case or a kind of space, and are kept apart.`,
    "If they are one, write them alike.",
  ],
};
