// Writing a run where a folder already is.

import type { None } from "../../shared/problems/common-facts.js";

export interface PublishFacts {
  "folder-unsigned": None;
  "rehearsal-replaced": { before: string; after: string };
  "folder-occupied": None;
  "folder-touched": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends PublishFacts {}
}
