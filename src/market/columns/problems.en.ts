import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { nearestSymbol } from "../nearest-symbol.js";
import type { ColumnFacts } from "./problems.js";

const { quote } = ENGLISH_FORMATS;

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " A CRA expires three months after the month in its name." : "";

export function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` The nearest valid symbol is ${symbol}.${craReminder(symbol)}`;
}

export const columnMessages: Messages<ColumnFacts> = {
  "contract-unreadable": ({ value, valid }) => [
    `${quote(value)} looks like a BAX or CRA contract, but its month cannot be read.${suggestion(value, valid)}`,
    "Say which contract it stands for. If the month has a column of its own, have that read as the contract month.",
    `If the month has a column of its own, name it with --column month="HEADER". If not, say which contract it stands for under "values" in a profile.`,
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
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} is negative on the long side. Write it as a short, or remove the sign.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `The short ${quote(value)} has the opposite sign to the one on line ${otherLine}. Write all shorts as positives, or all as negatives.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contradicts the row's long and short. Correct the wrong figure, or remove the columns that are not the position.`,
};
