// The values of options, as a person types them on the command line or into the page.

import type { Decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import { readingsOf } from "./numbers.js";
import { cellText, parseId } from "./text.js";

/** With a point or a comma for decimals, and no mark for thousands. */
export function plainNumber(text: string): Decimal | undefined {
  return /^[+-]?(\d+|\d*[.,]\d{1,8})$/.test(text) ? readingsOf(text.replace(",", "."))["."] : undefined;
}

export function typedAmount(text: string): Decimal | undefined {
  // `1,000` could be a thousand dollars or one.
  const amount = /^[1-9]\d{0,2},\d{3}$/.test(text) ? undefined : plainNumber(text);
  return amount?.gte(0) && amount.lt(1e9) ? amount.abs() : undefined;
}

export const typedCount = (text: string): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

export function typedId(text: string): string | undefined {
  const id = parseId(cellText(text), "member");
  return id instanceof Fault ? undefined : id;
}
