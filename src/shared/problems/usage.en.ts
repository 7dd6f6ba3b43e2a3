import { ENGLISH_FORMATS } from "../wording/formats.js";
import type { Messages } from "../wording/messages.js";
import type { OptionForm, UsageFacts, WantedForm } from "./usage.js";

const { count, quote } = ENGLISH_FORMATS;

const OPTION_FORMS: Record<OptionForm, string> = {
  date: "a date such as 2024-04-25",
  amount: "an amount of zero or more, such as 0.25",
  price: "a price from 80 to 105 with at most four decimals, such as 96.575",
  quantity: "a whole number of contracts other than zero, negative for a short position",
  count: "a whole number of contracts, such as 300",
  id: "an id, such as 0101",
  fingerprint: "the 64 hexadecimal digits that a dry run printed",
  column: 'a field and a header, such as account="No de compte"',
  filter: 'a header and a value, such as "Level=Summary"',
  encoding: "the name of an encoding, such as windows-1252, macintosh or cp850",
};

function wanted(form: WantedForm): string {
  if (typeof form === "string") return `Give ${OPTION_FORMS[form]}`;
  if ("en" in form) return `Give ${form.en}`;
  return form.length > 0 ? `Give one of: ${form.map(quote).join(", ")}` : "It takes no value";
}

export const usageMessages: Messages<UsageFacts> = {
  "option-missing": ({ option, or }) =>
    `--${option}${or ? ` or --${or}` : ""} is required. Run the command with --help for an example.`,
  "option-invalid": ({ option, value, form }) => [
    "",
    `${quote(value)} will not do here. ${wanted(form)}.`,
    `--${option} cannot be ${quote(value)}. ${wanted(form)}.`,
  ],
  "strict-warnings": (facts) =>
    `--strict stops the run on any warning, and there ${facts.count === 1 ? "is 1" : `are ${count(facts.count)}`}. Mend the input, or leave --strict out.`,
  "option-conflict": ({ option, other, isInside }) =>
    isInside
      ? `--${option} names a file in the folder of --${other}, which holds only what the run writes. Name one outside it.`
      : `--${option} and --${other} cannot be used together. Remove one of them.`,
};
