// Open interest, clearing accounts, and whether the prices cover the book.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";

export interface InputFacts {
  "open-interest-conflict": { contract: string; otherLine: number; otherFile?: string };
  "previous-price-far": { member: string; account: string; contract: string; price: Decimal; settlement: Decimal };
  "lot-old-price": { contract: string; price: Decimal };
  "price-missing": { cra: string; bax: string; date: IsoDate };
  "price-jump": { contract: string; price: Decimal; previous: Decimal };
  "previous-price-missing": { contract: string; lots: number; member: string; account: string };
  "account-unmapped": { member: string; account: string };
  "account-mapped-twice": { account: string; other: string; otherLine: number; otherFile?: string };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends InputFacts {}
}
