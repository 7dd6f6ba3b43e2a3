// What `daily-settlement` finds.

import type { Series } from "../../market/series.js";
import type { Terms } from "../../market/terms.js";
import type { IsoDate } from "../../shared/dates.js";
import { type Decimal, padded } from "../../shared/money.js";
import type { Time } from "../../shared/times.js";
import type { Receipt } from "../../tables/receipt.js";
import type { FlaggedTrade } from "./procedures/trade-rules.js";
import type { ComparedPrice } from "./published-prices.js";

export interface DailySettlement {
  readonly date: IsoDate | undefined;
  readonly close: Time;
  readonly prices: readonly ComparedPrice[];
  readonly flagged: readonly FlaggedTrade[];
  readonly terms: Terms;
  readonly receipts: readonly Receipt[];
}

/** BAX and the CORRA futures are quoted to four decimals, and the others to three. */
export const quotedText = ({ product }: Series, price: Decimal): string =>
  padded(price, ["BAX", "CRA", "COA"].includes(product) ? 4 : 3);
