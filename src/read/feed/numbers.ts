// The feed's numbers.
import { memoize } from "../../domain/memo.js";
import type { Decimal } from "../../domain/money.js";
import { decimal } from "../../domain/money.js";

/** Text that its field cannot hold. */
export const MALFORMED = Symbol("malformed");

/** By fraction code: the sign, and the power of ten. */
const SCALES = new Map<string, readonly [string, number]>([
  ...[..."0123456789"].map((code, decimals) => [code, ["", -decimals]] as const),
  ...[..."ABCDEFG"].map((code, decimals) => [code, ["-", -decimals]] as const),
  ...[..."ZYXWVU"].map((code, index) => [code, ["", index + 1]] as const),
]);

/** `C` is hundreds, and each next letter ten times more. */
const MULTIPLIERS = "CDEFGHIJ";

/** Null for a price with no value. */
export const feedPrice = memoize((text: string): Decimal | null | typeof MALFORMED => {
  const [, sign, digits = "", code = ""] = /^([+-]?) *(\d*)(.)$/.exec(text) ?? [];
  if (code === " " || /^[+-]?[ 0]* $/.test(text)) return null;
  const [ownSign, exponent] = SCALES.get(code) ?? [];
  if (digits === "" || ownSign === undefined) return MALFORMED;
  return decimal(`${sign === "-" ? "-" : ownSign}${digits}e${exponent}`);
});

/** Before the opening, a bid or an ask may be for whatever the opening price will be. */
export const isAtOpening = (text: string): boolean => /^[ 0]*OUV[ 0]*.?$/.test(text);

/** A blank quantity is zero. */
export function feedQuantity(text: string): number | typeof MALFORMED {
  const [, digits, multiplier] = /^ *(\d*)((?<=\d)[C-J])?$/.exec(text) ?? [];
  if (digits === undefined) return MALFORMED;
  return Number(digits) * (multiplier ? 10 ** (MULTIPLIERS.indexOf(multiplier) + 2) : 1);
}
