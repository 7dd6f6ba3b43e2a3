// A file that overrides the terms.

export type TermsForm = "json" | "key" | "decimal" | "decimals" | "date" | "order" | "text" | "contracts";

export interface TermsFileFacts {
  "terms-invalid": { key: string; form: TermsForm };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends TermsFileFacts {}
}
