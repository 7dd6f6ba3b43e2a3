import { nearestSymbol } from "../../../market/nearest-symbol.js";
import { differByLeadingZeros } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import { ENGLISH_FORMATS, printable } from "../../../shared/wording/formats.js";
import type { Messages } from "../../../shared/wording/messages.js";
import type { BookFacts } from "./problems.js";

const { count, date, quote, quoted } = ENGLISH_FORMATS;

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " A CRA expires three months after the month in its name." : "";

function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` The nearest valid symbol is ${symbol}.${craReminder(symbol)}`;
}

export const bookMessages: Messages<BookFacts> = {
  "contract-unreadable": ({ value, valid }) => [
    `${quote(value)} looks like a BAX or CRA contract, but its month cannot be read.${suggestion(value, valid)}`,
    "Say which contract it stands for. If the month has a column of its own, have that read as the contract month.",
    `If the month has a column of its own, name it with --column month="HEADER".`,
  ],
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
  "contract-conflict": ({ value, first, second }) =>
    `${quote(value)} makes this row ${printable(second)}, but another column makes it ${printable(first)}. Correct one.${craReminder(second)}`,
  "month-invalid": ({ value }) => `${quote(value)} is not a contract month. Write it as 2024-09 or Sep 2024.`,
  "month-ambiguous": ({ value }) => [
    `${quote(value)} could be a day or a month and year: Excel does this to months like Mar-25.`,
    "Write the month as text, in the form YYYY-MM. If the column holds expiry dates, have it read as that.",
    `Write the month as text, in the form YYYY-MM; if the column holds expiry dates, name it with --column expiry="HEADER".`,
  ],
  "expiry-bare-month": ({ value }) => [
    `${quote(value)} is a bare month, and a CRA expires three months after the month in its name.`,
    "Give the full expiry date, or have the column read as the contract month.",
    `Give the full expiry date, or add --column month="HEADER" if this is the contract month.`,
  ],
  "expiry-invalid": ({ value, product }) =>
    `No ${product} expires on ${quote(value)}. Give the expiry date, or the symbol.`,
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
  "quantity-fraction": ({ value }) =>
    `${quote(value)} is not a whole number of contracts. Correct it; if its mark is for thousands, remove the mark.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} is over the limit of ${count(LIMITS.contractsPerRow)} contracts a row. Check that this column is a quantity, not an amount.`,
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} is negative on the long side. Write it as a short, or remove the sign.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `The short ${quote(value)} has the opposite sign to the one on line ${otherLine}. Write all shorts as positives, or all as negatives.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contradicts the row's long and short. Correct the wrong figure, or remove the columns that are not the position.`,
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
  "trade-price-ignored": ({ date: day }) => [
    `This lot was traded on ${day}, and its price was not read, so any mark-to-market starts from the previous settlement.`,
    "Put the trade price of that day's lots, and of those only, in a column that is read as the previous price.",
    "Put the trade price of that day's lots, and of those only, in a previous_price column.",
  ],
  "book-dates": ({ date: day, other }) =>
    `The book has rows of ${other} and of ${day}. Keep one day's; if these are trade dates, head the column "trade date".`,
  "book-date-wrong": ({ date: day, expected }) => [
    `The book is dated ${day}, and the conversion is of ${expected}.`,
    "Export that day's book.",
    "Export that day's book, or rehearse with dry-run.",
  ],
  "quantity-is-money": ({ value }) => [
    `${quote(value)} is marked as money, so it is not a number of contracts.`,
    "Choose the column that holds the contracts.",
    `Name the column that holds the contracts with --column quantity="HEADER".`,
  ],
};
