// All that explaining an amount needs to know of its lots. It adds up from lot to lot, so a holding with thousands of
// them is added up once, however many ways its lots are then changed.

import type { Plan } from "../../conversion/plan.js";
import { type Side, signed } from "../../market/positions.js";
import { Amount } from "../../shared/amount.js";
import type { ExpectedEntry } from "../model/expected.js";
import type { Line } from "../model/lines.js";
import { mistakenAmountsOf, PRICE_CAUSES } from "./mispricings.js";

/** A line as it would be if one of its rows were changed. Its figures are changed already, and its rows are not. */
export interface WhatIf extends Line {
  readonly changedLot?: { readonly from: ExpectedEntry; readonly to: ExpectedEntry };
}

export interface LotSums {
  /** The plan's `q`. */
  readonly net: number;
  readonly amountOn: Readonly<Record<Side, Amount>>;
  /** For each of the `PRICE_CAUSES`, the amount under each way of making that mistake. The first lot says how many ways. */
  readonly mistaken: readonly (readonly Amount[])[];
}

const KNOWN = new WeakMap<readonly ExpectedEntry[], LotSums>();

export function lotSumsOf({ rows, changedLot }: WhatIf, plan: Plan): LotSums {
  const of = (lot: ExpectedEntry): LotSums => ofOneLot(lot, plan);
  let sums = KNOWN.get(rows);
  if (!sums) {
    for (const lot of rows) sums = sums ? added(sums, of(lot), 1) : of(lot);
    sums ??= NO_LOTS;
    if (rows.length > 1) KNOWN.set(rows, sums);
  }
  return changedLot ? added(added(sums, of(changedLot.from), -1), of(changedLot.to), 1) : sums;
}

const NO_LOTS: LotSums = { net: 0, amountOn: { LONG: Amount.ZERO, SHORT: Amount.ZERO }, mistaken: [] };

function ofOneLot(lot: ExpectedEntry, plan: Plan): LotSums {
  const { side, quantity = 0, amount = Amount.ZERO } = lot;
  return {
    net: signed(side ?? "LONG", quantity),
    amountOn: { LONG: side === "LONG" ? amount : Amount.ZERO, SHORT: side === "SHORT" ? amount : Amount.ZERO },
    mistaken: PRICE_CAUSES.map((cause) => mistakenAmountsOf(lot, cause, plan)),
  };
}

function added(sums: LotSums, more: LotSums, sign: 1 | -1): LotSums {
  const add = (a: Amount, b = Amount.ZERO): Amount => (sign > 0 ? a.plus(b) : a.minus(b));
  return {
    net: sums.net + sign * more.net,
    amountOn: {
      LONG: add(sums.amountOn.LONG, more.amountOn.LONG),
      SHORT: add(sums.amountOn.SHORT, more.amountOn.SHORT),
    },
    mistaken: sums.mistaken.map((ways, cause) => ways.map((amount, way) => add(amount, more.mistaken[cause]?.[way]))),
  };
}
