import type { Decimal } from "../../domain/money.js";
import { decimal } from "../../domain/money.js";
import { Fault } from "../../domain/problems/problem.js";
import { readingsOf } from "./numbers.js";

const [LOWEST_RATE, HIGHEST_RATE] = [decimal("-5"), decimal("25")];

/** A rate below this may be a fraction, as 0.0475 is of 4.75%. CORRA has been below it on single days, and CDOR never. */
export const LIKE_A_FRACTION = decimal("0.1");

/** An interest rate in percent, with or without its sign. No rate is in the thousands, so `4,750` has one reading. */
export function parseRate(value: string): Decimal | Fault {
  const readings = Object.values(readingsOf(value.replace(/\s*%$/, "")));
  if (readings.length === 0) return new Fault("number-invalid", { value });
  return (
    readings.find((rate) => rate.gte(LOWEST_RATE) && rate.lte(HIGHEST_RATE)) ?? new Fault("fixing-range", { value })
  );
}
