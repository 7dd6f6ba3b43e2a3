import type { Terms } from "../../market/terms.js";
import type { Expiry, PricedMonth } from "../results.js";

/** Step 8: the last trade date and the expiry move to T+1, and the BAX expires at its day-T price. */
export const moveExpiry = (month: PricedMonth, terms: Terms): Expiry => ({
  month,
  lastTradeDate: terms.nextBusinessDate,
  expiryDate: terms.nextBusinessDate,
});
