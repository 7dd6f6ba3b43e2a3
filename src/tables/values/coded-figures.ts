// Figures as mainframes write them: with no decimal mark, and with the sign on the last digit. `0000040}` may be -4.00.

import { decimal } from "../../shared/money.js";
import { debitOrCredit, isMarkedAsMoney, readingsOf } from "./numbers.js";

/** The place of each character is the digit that it stands for. */
const [PLUS_DIGITS, MINUS_DIGITS] = ["{ABCDEFGHI", "}JKLMNOPQR"];

/** Digits, then a character that may be a digit with its sign. */
export const looksOverpunched = (text: string): boolean => /^\d+[{}A-R]$/.test(text);

/** `0012E` is `00125`, and `0012N` is `-00125`. Any other text stays as it is. */
export function withoutOverpunch(text: string): string {
  const [, digits, last = ""] = /^([\d.,]*)([{}A-R])$/.exec(text) ?? [];
  if (digits === undefined) return text;
  if (PLUS_DIGITS.includes(last)) return digits + PLUS_DIGITS.indexOf(last);
  const size = digits + MINUS_DIGITS.indexOf(last);
  return /[1-9]/.test(size) ? `-${size}` : size;
}

/** A comma may only group thousands, but a file that leaves out its decimal marks groups none. */
export const hasDecimalMark = (text: string): boolean => /\d[.,](?!\p{L})|[.,]\d/u.test(text);

/**
 * `0012345` with 2 decimals is `123.45`. It is undefined for what is no number. Three decimals get a fourth, since
 * `1.250` could also be read as 1,250.
 */
export function withDecimalPoint(text: string, decimals: number): string | undefined {
  const { digits = text } = debitOrCredit(text) ?? {};
  // A sign in a place of its own follows every figure, as in `0000075+`.
  const figure = readingsOf(digits.replace(/^(\d+)\+$/, "$1"))["."]?.times(decimal(`1e-${decimals}`));
  const plain = figure?.toFixed(figure.decimalPlaces() === 3 ? 4 : undefined);
  // The currency is kept, so that money is still refused as a quantity.
  return plain && (isMarkedAsMoney(digits) ? "$" : "") + plain + text.slice(digits.length);
}
