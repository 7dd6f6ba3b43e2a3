// The exchange's contracts, and the Bank of Canada's announcement dates.

import type { IsoDate } from "../../shared/dates.js";
import type { Typed } from "../../shared/problems/common-facts.js";

type Named = { contract: string };

export interface ContractFacts {
  "contract-no-rules": Typed;
  "month-not-quarterly": Named;
  "announcement-absent": Named;
  "announcement-first": Named & { date: IsoDate };
  "announcements-in-month": Named & { dates: readonly IsoDate[] };
  "announcements-spacing": Named & { start: IsoDate; end: IsoDate; days: number };
}

declare module "../../shared/problems/facts.js" {
  interface AddOnFacts extends ContractFacts {}
}
