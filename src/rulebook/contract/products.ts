// The exchange's rate futures, one row each. A rule that is left out is one that we did not find.

import type { ProductName, Series } from "../../market/series.js";
import { type IsoDate, isQuarterly } from "../../shared/dates.js";
import { type Decimal, decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import {
  type Announcements,
  baxSchedule,
  coaSchedule,
  craSchedule,
  oisSchedule,
  onxSchedule,
  type Schedule,
  swapSchedule,
} from "./schedules.js";

export interface ProductRules {
  /** Canadian dollars a price point. */
  readonly multiplier: Decimal;
  readonly isQuarterlyOnly?: boolean;
  schedule(series: Series, announcements: Announcements): Schedule | Fault;
  readonly tick: ByNearness<Decimal>;
  /** The final price is 100 less this rate, rounded to so many decimals. */
  readonly finalRate?: { readonly method: RateMethod; readonly decimals: number };
  readonly reportedAbove?: number;
  readonly positionLimit?: PositionLimit | "set-from-time-to-time" | "none-unless-set";
  readonly smallestBlock?: number;
  readonly noCancelRange?: Decimal;
  readonly secondsBeforeCrossing?: ByNearness<number>;
}

export type RateMethod = "cdor" | "compounded-corra" | "average-corra";

interface PositionLimit {
  readonly contracts: number;
  /** Or more. */
  readonly forHedgers: number;
}

/** A rule that has another value for the nearest months. */
export interface ByNearness<Value> {
  readonly usual: Value;
  readonly near?: {
    readonly value: Value;
    readonly months: NearMonths;
    /** The months that were near before the exchange changed the rule. */
    readonly formerly?: { readonly before: IsoDate; readonly months: NearMonths };
  };
}

/** How many of the months still trading are near: of all, or of each cycle. Or else how long they have left. */
export type NearMonths =
  { readonly first: number } | { readonly quarterly: number; readonly serial: number } | { readonly yearsLeft: number };

const BAX_TICK = {
  usual: decimal("0.01"),
  near: {
    value: decimal("0.005"),
    months: { quarterly: 4, serial: 2 },
    formerly: { before: "2014-09-08", months: { first: 3 } },
  },
};
const CORRA_TICK = { usual: decimal("0.005"), near: { value: decimal("0.0025"), months: { first: 1 } } };
const OVERNIGHT_LIMIT = { contracts: 5_000, forHedgers: 7_000 };
const OVERNIGHT_WAIT = { usual: 15, near: { value: 5, months: { first: 1 } } };
const FIVE_BASIS_POINTS = decimal("0.05");

export const PRODUCTS: Record<ProductName, ProductRules> = {
  BAX: {
    multiplier: decimal("2500"),
    schedule: baxSchedule,
    tick: BAX_TICK,
    finalRate: { method: "cdor", decimals: 3 },
    reportedAbove: 300,
    positionLimit: "set-from-time-to-time",
    noCancelRange: FIVE_BASIS_POINTS,
    secondsBeforeCrossing: { usual: 15, near: { value: 5, months: { quarterly: 4, serial: 0 } } },
  },
  CRA: {
    multiplier: decimal("2500"),
    isQuarterlyOnly: true,
    schedule: craSchedule,
    tick: CORRA_TICK,
    finalRate: { method: "compounded-corra", decimals: 4 },
  },
  COA: {
    multiplier: decimal("2500"),
    schedule: coaSchedule,
    tick: CORRA_TICK,
    finalRate: { method: "compounded-corra", decimals: 4 },
  },
  OIS: {
    multiplier: decimal("6250"),
    schedule: oisSchedule,
    tick: { usual: decimal("0.001") },
    finalRate: { method: "compounded-corra", decimals: 3 },
    reportedAbove: 300,
    positionLimit: OVERNIGHT_LIMIT,
    smallestBlock: 200,
    noCancelRange: FIVE_BASIS_POINTS,
    secondsBeforeCrossing: OVERNIGHT_WAIT,
  },
  ONX: {
    multiplier: decimal("4110"),
    schedule: onxSchedule,
    tick: { usual: decimal("0.005") },
    finalRate: { method: "average-corra", decimals: 3 },
    positionLimit: OVERNIGHT_LIMIT,
    smallestBlock: 1_000,
    noCancelRange: FIVE_BASIS_POINTS,
    secondsBeforeCrossing: OVERNIGHT_WAIT,
  },
  swap: {
    multiplier: decimal("1000"),
    isQuarterlyOnly: true,
    schedule: swapSchedule,
    tick: { usual: decimal("0.01"), near: { value: decimal("0.005"), months: { yearsLeft: 2 } } },
    reportedAbove: 250,
    positionLimit: "none-unless-set",
  },
};

export const exists = ({ product, month }: Series): boolean => isQuarterly(month) || !PRODUCTS[product].isQuarterlyOnly;

export function scheduleOf(series: Series, announcements: Announcements = []): Schedule | Fault {
  if (!exists(series)) return new Fault("month-not-quarterly", { contract: series.name });
  return PRODUCTS[series.product].schedule(series, announcements);
}
