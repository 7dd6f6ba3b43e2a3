// Options that are missing, invalid or in conflict, on the command line or on the page.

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

export interface UsageFacts {
  "option-missing": { option: string };
  "option-invalid": { option: string; value: string; form: OptionForm | readonly string[] };
  "strict-warnings": { count: number };
  "option-conflict": { option: string; other: string };
}

declare module "./facts.js" {
  interface ProblemFacts extends UsageFacts {}
}
