// The closing tape, and the prices estimated from it.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { None, Typed } from "../../shared/problems/common-facts.js";

type Cancelled = { contract: string; id: string };

export interface TapeFacts {
  "tape-empty": None;
  "tape-days": { date: IsoDate; other: IsoDate };
  "tape-next-day": { count: number; date: IsoDate };
  "tape-ends-early": { last: string; close: string };
  "tape-quantity": Typed;
  "tape-contract-unknown": Typed;
  "time-invalid": Typed;
  "time-zone": Typed;
  "time-no-seconds": None;
  "trade-repeated": { id: string; otherFile: string; otherLine: number };
  "trade-corrected": { contract: string; id: string };
  "cancel-unmatched": Cancelled;
  "cancel-ambiguous": Cancelled & { count: number };
  "cancel-differs": Cancelled & { otherLine: number };
  "front-invalid": Typed;
  "front-unknown": { contract: string; months: readonly string[] };
  "previous-settlement-stale": { product: string; date: IsoDate; expected: IsoDate };
  "prices-taken-as-previous": { date: IsoDate };
  "estimate-differs": { contract: string; price: Decimal; published: Decimal };
  "published-unchecked": { count: number; hours: { first: string; last: string } | undefined; close: string };
  "trade-in-two-files": { otherFile: string; otherLine: number };
}

declare module "../../shared/problems/facts.js" {
  interface AddOnFacts extends TapeFacts {}
}
