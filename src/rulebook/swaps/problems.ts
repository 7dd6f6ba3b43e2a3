// Pricing a swap future.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { Typed } from "../../shared/problems/common-facts.js";

type Named = { contract: string };

export interface SwapFacts {
  "swap-needed": Named;
  "swap-day": Named & { day: IsoDate; expiry: IsoDate };
  "swap-price-at-expiry": Named & { day: IsoDate };
  "swap-price-range": Typed;
  "swap-date-twice": { date: IsoDate; otherLine: number };
  "swap-other-contract": Named & { other: string };
  "cdor-missing": Named & { dates: readonly IsoDate[]; endedOn: IsoDate | undefined };
  "cdor-like-fraction": Typed;
  "cdor-is-corra": { header: string };
  "cdor-same-as-corra": { other: string };
  "history-start": Named & { first: IsoDate; latest: IsoDate };
  "history-after-start": Named & { first: IsoDate; start: IsoDate };
  "history-missing": Named & { dates: readonly IsoDate[] };
  "curve-factor": Typed;
  /** The rates are in percent. */
  "curve-rate": {
    factor: "discount" | "projection";
    from: IsoDate;
    to: IsoDate;
    rate: Decimal;
    lowest: Decimal;
    highest: Decimal;
  };
  "curve-start": { day: IsoDate };
  "curve-end": Named & { last: IsoDate; expiry: IsoDate };
}

declare module "../../shared/problems/facts.js" {
  interface AddOnFacts extends SwapFacts {}
}
