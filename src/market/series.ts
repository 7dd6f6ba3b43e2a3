// One month of one of the exchange's rate futures.

import { compareText, entryOf, required } from "../shared/collections.js";
import { calendarMonth, type Month } from "../shared/dates.js";
import { type Contract, type Future, future, MONTH_CODES, monthCode } from "./contracts.js";

export type ProductName = "BAX" | "CRA" | "COA" | "OIS" | "ONX" | "swap";

/** There is one object for each, so `===` compares them. */
export interface Series {
  readonly product: ProductName;
  /** The product's name, or for a swap future a root such as `R1Z`. */
  readonly root: string;
  readonly month: Month;
  readonly name: string;
}

const ROOT = /^(?:(BAX|CRA|COA|OIS|ONX)|R[1-9][ZFB])$/;
const SWAP_YEARS: Record<string, number> = { Z: 2, F: 5, B: 10 };

const known = new Map<string, Series>();

/** Undefined for a root whose rules we do not hold. */
export function seriesIn(root: string, month: Month): Series | undefined {
  const [isKnown, product = "swap"] = ROOT.exec(root) ?? [];
  if (!isKnown) return undefined;
  const name = root + monthCode(month);
  return entryOf(known, root + month, () => ({ product: product as ProductName, root, month, name }));
}

export function seriesOf({ kind, name }: Contract): Series | undefined {
  const [, root, code = "", year] = /^(\w{3})([FGHJKMNQUVXZ])(\d\d)$/.exec(name) ?? [];
  if (!root || kind === "unknown" || kind === "option") return undefined;
  return seriesIn(root, calendarMonth(2000 + Number(year), MONTH_CODES.indexOf(code) + 1));
}

/** The same contract as the conversion knows it, if it is a BAX or a CRA. */
export const futureOf = ({ product, month }: Series): Future | undefined =>
  product === "BAX" || product === "CRA" ? future(product, month) : undefined;

export const tenorInMonths = ({ root }: Series): number => 12 * required(SWAP_YEARS[root.slice(-1)], "swap's tenor");

export const compareSeries = (a: Series, b: Series): number => compareText(a.root, b.root) || a.month - b.month;
