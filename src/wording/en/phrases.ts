// Phrases that several messages share.

import { decimal, isDecimalText } from "../../domain/money.js";
import { ENGLISH_FORMATS } from "../common/formats.js";

const { figures, number, quote } = ENGLISH_FORMATS;

export const compared = ({
  subject,
  expected,
  found,
}: {
  subject: string;
  expected: string;
  found: string;
}): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `, difference ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject}: expected ${figures(expected)}, found ${figures(found) || "nothing"}${gap}`;
};

export const naming = (field: string, header: string): string =>
  header ? `add --column ${field}=${quote(header)}` : `head it ${quote(field)}`;
