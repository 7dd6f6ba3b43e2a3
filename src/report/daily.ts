// What `daily-settlement` finds.

import type { ComparedPrice } from "../convert/estimates.js";
import type { IsoDate } from "../domain/dates.js";
import type { Decimal } from "../domain/money.js";
import { padded } from "../domain/money.js";
import type { Receipt } from "../domain/receipt.js";
import type { Terms } from "../domain/terms.js";
import type { Time } from "../domain/times.js";
import type { FlaggedTrade } from "../exchange/daily/trade-rules.js";
import type { Series } from "../exchange/series.js";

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
