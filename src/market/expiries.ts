// When a BAX and a CRA end, by the exchange's rules.

import { type IsoDate, type Month, thirdWednesday } from "../shared/dates.js";
import { CANADA, LONDON } from "./calendars.js";
import { CRA_MONTHS_TO_EXPIRY } from "./contracts.js";
import { OFFICIAL_TERMS } from "./terms.js";

/** The exchange moved the months after CDOR's end to the Wednesday itself. */
export function baxLastTradingDay(month: Month, cessationDate = OFFICIAL_TERMS.cessationDate): IsoDate {
  const wednesday = thirdWednesday(month);
  const usualDay = CANADA.onOrBefore(LONDON.before(LONDON.before(wednesday)));
  return usualDay > cessationDate ? wednesday : usualDay;
}

export const craExpiry = (month: Month): IsoDate => thirdWednesday(month + CRA_MONTHS_TO_EXPIRY);
