// Options that are missing, invalid or in conflict, on the command line or on the page.

export type OptionForm =
  "date" | "amount" | "price" | "quantity" | "id" | "fingerprint" | "column" | "filter" | "encoding" | "count";

/** What an option takes: a common form, one of a list of words, or a form that the option describes itself. */
export type WantedForm = OptionForm | readonly string[] | { readonly en: string; readonly fr: string };

export interface UsageFacts {
  "option-missing": { option: string; or?: string };
  "option-invalid": { option: string; value: string; form: WantedForm };
  "strict-warnings": { count: number };
  "option-conflict": { option: string; other: string; isInside?: true };
}

declare module "./facts.js" {
  interface ProblemFacts extends UsageFacts {}
}
