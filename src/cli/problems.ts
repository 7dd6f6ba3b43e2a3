// The command line, and the paths on it.

import type { None } from "../shared/problems/common-facts.js";

export interface CommandLineFacts {
  usage: { detail: string };
  "option-repeated": { option: string };
  "option-dash": { option: string; typed: string; isTypographic: boolean };
  "option-empty": { option: string };
  "path-line-end": None;
  "wildcard-several": { count: number };
  "file-litter": None;
  "current-folder-gone": None;
  interrupted: None;
}

declare module "../shared/problems/facts.js" {
  interface ProblemFacts extends CommandLineFacts {}
}
