import { compareText, entryOf } from "../shared/collections.js";
import { calendarMonth, type Month, yearOf } from "../shared/dates.js";

export type Product = "BAX" | "CRA";

/** A BAX or CRA future. There is one object for each, so `===` compares them. */
export interface Future {
  readonly kind: Product;
  readonly name: string;
  readonly month: Month;
}

export interface OtherContract {
  readonly kind: "option" | "cdor-swap-future" | "other-product" | "unknown";
  readonly name: string;
}

export type Contract = Future | OtherContract;

export const MONTH_CODES = "FGHJKMNQUVXZ";

/** A CRA is named for the month its quarter starts, and expires when the quarter ends. */
export const CRA_MONTHS_TO_EXPIRY = 3;

export const monthCode = (month: Month): string => `${MONTH_CODES[month % 12]}${String(yearOf(month)).slice(-2)}`;

const futures = new Map<string, Future>();

export function future(kind: Product, month: Month): Future {
  return entryOf(futures, kind + month, () => ({ kind, name: kind + monthCode(month), month }));
}

/** From a name in our own spelling, such as `BAXU24`. */
export function futureNamed(name: string): Future | undefined {
  const [, kind, code = "", year] = /^(BAX|CRA)([FGHJKMNQUVXZ])(\d\d)$/.exec(name) ?? [];
  if (kind !== "BAX" && kind !== "CRA") return undefined;
  return future(kind, calendarMonth(2000 + Number(year), MONTH_CODES.indexOf(code) + 1));
}

export const isFuture = (contract: Contract): contract is Future => contract.kind === "BAX" || contract.kind === "CRA";

/** BAX by month, CRA by month, then the rest by name. */
export function compareContracts(a: Contract, b: Contract): number {
  if (isFuture(a) && isFuture(b)) return a.kind === b.kind ? a.month - b.month : compareText(a.kind, b.kind);
  if (isFuture(a)) return -1;
  return isFuture(b) ? 1 : compareText(a.name, b.name);
}
