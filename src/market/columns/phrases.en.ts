// Phrases that several messages share.

import { decimal, isDecimalText } from "../../shared/money.js";
import type { Compared } from "../../shared/problems/common-facts.js";
import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import { type FieldsLacking, isDraftedByRun, MOST_COLUMNS_LISTED } from "../../tables/problems.js";
import { fieldLabel } from "./words.en.js";

const { figures, list, number, quote } = ENGLISH_FORMATS;

export const compared = ({ subject, expected, found }: Compared): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `, difference ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject}: expected ${figures(expected)}, found ${figures(found) || "nothing"}${gap}`;
};

export const naming = (field: string, header: string): string =>
  header ? `add --column ${field}=${quote(header)}` : `head it ${quote(field)}`;

export const fieldList = (fields: readonly string[]): string =>
  list(fields.map((field) => (field === "quantity" ? "quantity (signed, or with a side, or long and short)" : field)));

/** Each column with its first values. Records whose fields all touch have none until the user says where they start. */
export function columnsSeen({ columns, recordLength }: FieldsLacking): string {
  const each = columns.map(({ name, examples }) => `${quote(name)} (${examples.map(printable).join("; ") || "empty"})`);
  const listed = `The columns, with their first values, are ${list(each, MOST_COLUMNS_LISTED)}.`;
  if (recordLength === undefined) return listed;
  const records = `The file has equal lines of ${recordLength} characters with no separator, so it holds records of fixed width. In a profile, state "header": "none" and where each field starts under "columnStarts". Pick the type of record with "where". If figures have no decimal mark, add "impliedDecimals", and if their last character carries the sign, add "overpunch".`;
  return columns.length > 1 ? `${records} ${listed}` : records;
}

export const draftAdvice = (lacking: FieldsLacking): string =>
  isDraftedByRun(lacking)
    ? "To draft the profile, add --save-profile profile.json to your dry-run, reconcile or inspect command. Then fill it in, and give it with --profile."
    : `To draft the profile, run bax-cra inspect FILE --as ${lacking.role} --save-profile profile.json. Then fill it in, and give it with --profile.`;

export const ASK_FOR_CUTS =
  "The file has equal lines with no separator, so it holds records of fixed width. Cut it into columns, and say above each what it holds.";

/** What the page says of the fields that a table lacks. */
export const askForColumns = ({ fields, recordLength }: FieldsLacking): string =>
  recordLength !== undefined
    ? ASK_FOR_CUTS
    : `No column was found for: ${list(fields.map(fieldLabel))}. Choose ${fields.length === 1 ? "it" : "each"} in the list above its column.${fields.includes("member") ? " For one member's file, type the member number instead." : ""}`;
