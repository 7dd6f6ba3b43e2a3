import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { TermsFileFacts, TermsForm } from "./problems.js";

const { quote } = ENGLISH_FORMATS;

const TERMS_FORMS: Record<TermsForm, string> = {
  json: "is not a JSON object",
  key: "is not one of the terms",
  decimal: 'must be a decimal in quotes, such as "0.32138" for the spread or "2500" for the multiplier',
  decimals: "must be a whole number from 0 to 8",
  date: 'must be a date such as "2024-04-26"',
  order: "is out of order with conversionDate",
  text: "must be a short text of letters and digits",
  contracts: "must list each BAX month once, with a CRA and both CDCC symbols if it expires after cessation",
};

export const termsFileMessages: Messages<TermsFileFacts> = {
  "terms-invalid": ({ key, form }) => [
    `${key ? quote(key) : "The file"} ${TERMS_FORMS[form]}.`,
    "Correct the file, or remove it to use the official terms.",
    "Start from what bax-cra terms --json prints.",
  ],
};
