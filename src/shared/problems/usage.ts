// The command line and the terms.
import type { Typed } from "./common-facts.js";

export type OptionForm =
  | "date"
  | "amount"
  | "price"
  | "quantity"
  | "id"
  | "fingerprint"
  | "column"
  | "filter"
  | "encoding"
  | "count"
  | "rate"
  | "rates"
  | "swap-price"
  | "time";
export type TermsForm = "json" | "key" | "decimal" | "decimals" | "date" | "order" | "text" | "contracts";

export interface UsageFacts {
  usage: { detail: string };
  "option-missing": { option: string };
  "option-repeated": { option: string };
  "option-dash": { option: string; typed: string; isTypographic: boolean };
  "option-empty": { option: string };
  "option-invalid": { option: string; value: string; form: OptionForm | readonly string[] };
  "terms-invalid": { key: string; form: TermsForm };
  "not-convertible": Typed;
  "strict-warnings": { count: number };
  "option-conflict": { option: string; other: string };
}
