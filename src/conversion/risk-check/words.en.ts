// What `check-risk-file` says.

import type { IsoDate } from "../../shared/dates.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";

const { date } = ENGLISH_FORMATS;

export const riskFile = {
  title: (day: IsoDate) => `Risk-array file of ${date(day)}`,
  checks: {
    "price-decimals": "From T−7, BAX prices have the new number of decimals (record P)",
    "price-scale": "From T−7, BAX prices agree and are plausible at that scale (records 81 and 82)",
    "conversion-prices": "On T, each converting BAX price is its CRA price less the spread, truncated",
    expiries: "On T+1, each converting BAX expires that day, and no other does (record B)",
    "point-value": "BAX and CRA have the right value of a point (records P and B)",
  },
  failure: (subject: string, expected: string, found: string) =>
    `${subject}: expected ${expected}, found ${found || "nothing"}`,
};
