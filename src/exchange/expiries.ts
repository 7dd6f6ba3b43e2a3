// When a BAX and a CRA end, by the exchange's rules.

import { CRA_MONTHS_TO_EXPIRY } from "../domain/contracts.js";
import { type IsoDate, type Month, thirdWednesday } from "../domain/dates.js";
import { OFFICIAL_TERMS } from "../domain/terms.js";
import { CANADA, LONDON } from "./calendars.js";

/** The exchange moved the months after CDOR's end to the Wednesday itself. */
export function baxLastTradingDay(month: Month, cessationDate = OFFICIAL_TERMS.cessationDate): IsoDate {
  const wednesday = thirdWednesday(month);
  const usualDay = CANADA.onOrBefore(LONDON.before(LONDON.before(wednesday)));
  return usualDay > cessationDate ? wednesday : usualDay;
}

export const craExpiry = (month: Month): IsoDate => thirdWednesday(month + CRA_MONTHS_TO_EXPIRY);
