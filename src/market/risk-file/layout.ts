// CME's expanded unpacked format (U2), as far as the conversion touches it. No CDCC file is public to check it against.
//
// So the reader assumes that:
// - a CRA is identified by its expiry, since we do not know whether CDCC files CRAU24 under September or December;
// - the price is that of record 81, or of record 82 if 81 has none;
// - a point's value comes from record P, unless record B gives a month its own;
// - the power of ten on that value, which CME defines for swaps, applies to futures too.

export interface RecordField {
  /** Counted from 1, inclusive, as in CME's documentation. */
  readonly from: number;
  readonly to: number;
  readonly form: RegExp;
}

const at = (from: number, to: number, form: RegExp): RecordField => ({ from, to, form });
const ANY = /^/;
const DIGITS = /^\d+$/;
/** The power of ten on the value of a point. */
const EXPONENT = /^[ \d]\d$/;
const MONTH = /^20\d\d(0[1-9]|1[0-2])$/;

const product = at(6, 15, ANY);
const type = (from: number): RecordField => at(from, from + 2, /^[A-Z]{3}$/);

export const RECORDS = {
  "0 ": {
    businessDate: at(9, 16, DIGITS),
    settlementOrIntraday: at(17, 17, /^[SI]$/),
    identifier: at(18, 19, ANY),
    format: at(36, 37, ANY),
  },
  "P ": {
    product,
    type: type(16),
    priceDecimals: at(34, 36, /^00\d$/),
    priceAlignment: at(40, 40, ANY),
    pointValue: at(42, 55, DIGITS),
    currency: at(66, 68, /^[A-Z]{3}$/),
    exponentSign: at(73, 73, ANY),
    exponent: at(74, 75, EXPONENT),
  },
  "B ": {
    product,
    type: type(16),
    month: at(19, 24, MONTH),
    expiry: at(92, 99, DIGITS),
    pointValue: at(129, 142, DIGITS),
    exponent: at(143, 144, EXPONENT),
    exponentSign: at(145, 145, ANY),
  },
  "81": {
    product,
    type: type(26),
    month: at(30, 35, MONTH),
    price: at(109, 122, DIGITS),
    isOnlyPrice: at(123, 123, /^[YN]$/),
  },
  "82": {
    product,
    type: type(26),
    month: at(30, 35, MONTH),
    price: at(111, 117, DIGITS),
    sign: at(118, 118, /^[+-]$/),
  },
} as const;

export const FORMAT = "U2";
export const FUTURE_TYPE = "FUT";
export const POINT_VALUE_DECIMALS = 7;
