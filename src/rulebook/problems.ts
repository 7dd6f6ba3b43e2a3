// What several of the rulebook's commands report.

import type { Typed } from "../shared/problems/common-facts.js";

type Named = { contract: string };

export interface RulebookFacts {
  "option-needed": Named & { option: "announcements" | "fixings" | "cdor" | "cdor-fixings" | "curve" };
  "fixing-range": Typed;
}

declare module "../shared/problems/facts.js" {
  interface AddOnFacts extends RulebookFacts {}
}
