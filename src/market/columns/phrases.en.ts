// Phrases that several messages share.

import { decimal, isDecimalText } from "../../shared/money.js";
import type { Compared } from "../../shared/problems/common-facts.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Proposal } from "../../tables/problems.js";
import { fieldLabel } from "./words.en.js";

const { figures, list, number, quote, quoted } = ENGLISH_FORMATS;

export const compared = ({ subject, expected, found }: Compared): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `, difference ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject}: expected ${figures(expected)}, found ${figures(found) || "nothing"}${gap}`;
};

export const naming = (field: string, header: string): string =>
  header ? `add --column ${field}=${quote(header)}` : `head it ${quote(field)}`;

/** For each missing field that some column could be, the option that says so. */
export const proposing = (proposals: readonly Proposal[]): string =>
  proposals
    .map(({ field, headers }) => {
      const options = headers.slice(0, 4).map((header) => `--column ${field}=${quote(header)}`);
      if (field === "quantity" && headers.length > 1)
        return ` The contracts could be in ${quoted(headers)}: name one with --column quantity="HEADER", or two with --column long="HEADER" --column short="HEADER".`;
      return options.length === 0 ? "" : ` For ${field}, the likeliest is ${options.join(" or ")}.`;
    })
    .join("");

/** What the page says of the fields that a table lacks. */
export const askForColumns = (fields: readonly string[]): string =>
  fields.includes("kind")
    ? "The columns do not show what this file holds. Say above each column what it is."
    : `No column was found for: ${list(fields.map(fieldLabel))}. Choose ${fields.length === 1 ? "it" : "each"} in the list above its column.${fields.includes("member") ? " For one member's file, type the member number instead." : ""}`;
