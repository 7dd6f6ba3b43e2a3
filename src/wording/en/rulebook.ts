// What `contract` and `final-settlement` say. It is loaded only for those commands.
import type { IsoDate } from "../../domain/dates.js";
import type { Decimal } from "../../domain/money.js";

import { ENGLISH_FORMATS } from "../common/formats.js";

const { count, date, dollars, number } = ENGLISH_FORMATS;

export const rulebook = {
  products: {
    BAX: "three-month bankers' acceptance futures",
    CRA: "three-month CORRA futures",
    COA: "one-month CORRA futures",
    OIS: "overnight index swap futures",
    ONX: "30-day overnight repo rate futures",
    swap: "swap futures on CDOR",
  },
  methods: { cdor: "three-month CDOR", "compounded-corra": "compounded CORRA", "average-corra": "average CORRA" },
  label: {
    multiplier: "Dollars a point",
    tick: "Tick",
    period: "Period",
    lastTradingDay: "Last trading day",
    finalPrice: "Final price",
    tenor: "Tenor",
    fixedPayments: "Fixed payments",
    floatingResets: "Floating resets",
    reportedAbove: "Reported above",
    positionLimit: "Position limit",
    smallestBlock: "Smallest block trade",
    noCancelRange: "No-cancel range",
    crossing: "Wait before crossing",
    conversion: "Conversion",
    from: "From",
    through: "Through",
    basis: "Settles on",
    fixings: "Fixings",
    rate: "Rate",
    openingPrice: "Opening price",
    amount: "Amount",
  },
  asOf: (day: IsoDate) => `The exchange's rules as of ${date(day)}`,
  hasExpired: "It has expired.",
  tick: (tick: Decimal, value: Decimal) => `${number(tick.toFixed())}, worth ${dollars(value)}`,
  period: (start: IsoDate, end: IsoDate) => `${date(start)} through ${date(end)}`,
  finalPrice: (method: string, decimals: number) => `100 less ${method}, rounded to ${decimals} decimals`,
  tenor: (years: number) => `${years} years. The buyer pays the fixed rate.`,
  contracts: (contracts: number) => `${count(contracts)} contracts`,
  limit: (contracts: number, forHedgers: number) =>
    `${count(contracts)} contracts, and ${count(forHedgers)} or more for hedgers`,
  limitVaries: "set by the exchange from time to time",
  seconds: (seconds: number) => `${seconds} seconds`,
  notKnown: "not known",
  converted: (cra: string, day: IsoDate, expiry: IsoDate) =>
    `It becomes ${cra} at the prices of ${date(day)}. Its last trading day and expiry then move to ${date(expiry)}.`,
  replaces: (bax: string, day: IsoDate) => `It replaces ${bax}, at the prices of ${date(day)}.`,
  leftAlone: {
    "expires-before-cessation": "It is not converted, since it expires before CDOR ends.",
    "not-listed": "It would expire after CDOR ends, but is not among the months that convert.",
    unaffected: "It is left as it is.",
    "cdor-swap-future": "It is not converted, although it references CDOR.",
  },
  inferred: "Some of these rules are inferred or untested: docs/exchange-rules.md says which.",
  finalPrices: "Final settlement prices",
  byMonth: "What each CRA opened has paid, by member and month",
  byMember: "By member, for the months that have ended",
  formula: (multiplier: string) =>
    `Each amount is (opening price − final price) × ${number(multiplier)} × (long − short). It is the sum of all the daily settlements, not a further payment.`,
  open: "open",
  stillOpen: (last: IsoDate) => `Still open, since the fixings end on ${date(last)}`,
};
