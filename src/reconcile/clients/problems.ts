// The clients' files and confirmations.

import type { Kind } from "../entries.js";

/** What stands in the way of confirming to clients. */
export interface Lacking {
  breaks: number;
  hasFailedControl: boolean;
  notCompared: readonly Kind[];
  isNotFinal: boolean;
}

export interface ClientFacts {
  "clients-several-members": { members: readonly string[] };
  "clients-withheld": Lacking;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ClientFacts {}
}
