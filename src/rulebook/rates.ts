import { type Decimal, decimal } from "../shared/money.js";
import { Fault } from "../shared/problems/problem.js";
import { readingsOf } from "../tables/values/numbers.js";

/** In percent. No fixing, and no rate that a curve implies, is believed outside these. */
export const [LOWEST_RATE, HIGHEST_RATE] = [decimal("-5"), decimal("25")];

export const isPlausibleRate = (percent: Decimal): boolean => percent.gte(LOWEST_RATE) && percent.lte(HIGHEST_RATE);

/** A rate below this may be a fraction, as 0.0475 is of 4.75%. CORRA has been below it on single days, and CDOR never. */
export const LIKE_A_FRACTION = decimal("0.1");

/** None of these figures is in the thousands, so `4,750` has one reading. */
function figureThat(
  isRight: (figure: Decimal) => boolean,
  value: string,
  otherwise: Fault,
  digits = value,
): Decimal | Fault {
  const readings = Object.values(readingsOf(digits));
  if (readings.length === 0) return new Fault("number-invalid", { value });
  return readings.find(isRight) ?? otherwise;
}

/** An interest rate in percent, with or without its sign. */
export function parseRate(value: string): Decimal | Fault {
  return figureThat(isPlausibleRate, value, new Fault("fixing-range", { value }), value.replace(/\s*%$/, ""));
}

export function parseCdor(value: string): Decimal | Fault {
  const rate = parseRate(value);
  const isLikeAFraction = !(rate instanceof Fault) && !value.endsWith("%") && rate.abs().lt(LIKE_A_FRACTION);
  return isLikeAFraction ? new Fault("cdor-like-fraction", { value }) : rate;
}

export const parseSwapPrice = (value: string): Decimal | Fault =>
  figureThat((price) => price.gte(50) && price.lte(150), value, new Fault("swap-price-range", { value }));

/** A factor is above 1 where rates are negative. */
export const parseFactor = (value: string): Decimal | Fault =>
  figureThat((factor) => factor.gt(0) && factor.lte(2), value, new Fault("curve-factor", { value }));
