// What `contract`, `final-settlement` and `swap-price` say. It is loaded only for those commands.

import type { Amount } from "../shared/amount.js";
import type { IsoDate } from "../shared/dates.js";
import type { Decimal } from "../shared/money.js";
import { ENGLISH_FORMATS } from "../shared/wording/formats.js";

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
  tick: (tick: Decimal, value: Amount) => `${number(tick.toFixed())}, worth ${dollars(value)}`,
  period: (start: IsoDate, end: IsoDate) => `${date(start)} through ${date(end)}`,
  finalPrice: (method: string, decimals: number) => `100 less ${method}, rounded to ${decimals} decimals`,
  tenor: (years: number) => `${years} years. The buyer pays the fixed rate.`,
  contracts: (contracts: number) => `${count(contracts)} contracts`,
  limit: (contracts: number, forHedgers: number) =>
    `${count(contracts)} contracts, and ${count(forHedgers)} or more for hedgers`,
  noFixedLimit: {
    "set-from-time-to-time": "set by the exchange from time to time",
    "none-unless-set": "none, unless the exchange sets one",
  },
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
  inferred: "Some of these rules are inferred or untested: docs/rulebook/contracts.md says which.",
  finalPrices: "Final settlement prices",
  byMonth: "What each CRA opened has paid, by member and month",
  byMember: "By member, for the months that have ended",
  formula: (multiplier: string) =>
    `Each amount is (opening price − final price) × ${number(multiplier)} × (long − short). It is the sum of all the daily settlements, not a further payment.`,
  open: "open",
  stillOpen: (last: IsoDate) => `Still open, since the fixings end on ${date(last)}`,
  swap: {
    price: (contract: string, day: IsoDate, price: string) =>
      `The price of ${contract} on ${date(day)} is ${number(price)}, which is 100 + A + B − C.`,
    finalPrice: (contract: string, day: IsoDate, price: string) =>
      `The final price of ${contract}, on ${date(day)}, is ${number(price)}, which is 100 + B − C.`,
    implied: (contract: string, day: IsoDate, price: string) =>
      `A price of ${number(price)} for ${contract} on ${date(day)} implies this value of A.`,
    part: "Part",
    points: "Points",
    dollars: "Dollars a contract",
    presentValue: "A, the value of the payments to come",
    pastPayments: "B, the payments made",
    alignmentInterest: "C, the price alignment interest",
    payments: (rate: Decimal) =>
      `Payments in points, for the buyer, who pays a fixed rate of ${number(rate.toFixed())}%`,
    date: "Date",
    fixed: "Fixed",
    floating: "Floating",
    net: "Net",
    status: "Status",
    paid: "paid",
    toCome: "to come",
    notFixed: "not yet set",
    firstTraded: (day: IsoDate) => `The history gives ${date(day)} as the first trade date, from which C is counted.`,
    assumed: "No published price confirms this calculation: docs/rulebook/swaps.md says what is assumed.",
  },
};
