// The messages of the exchange's HSVF feed that are read, field by field.
//
// No real futures message has been tried, so the readers assume that:
// - a D4 header is nine digits of sequence and two letters of type, and its message is of the tape's day;
// - the letters `C` to `J` after a quantity multiply it by 100 to 1,000,000,000, as on the BOX exchange's feed;
// - every bid and ask in a futures quote is regular, and a price of zero means that there is none;
// - the month of a CRA is that of its name, and not of its expiry.

import type { TradeType } from "./trade-type.js";

/**
 * A width in bytes, for text. With `p` it is that many digits and a fraction code, and with `s` a sign comes first.
 * With `q` it is a quantity, whose last byte may be a multiplier.
 */
export type FieldFormat = `${number}${"" | "p" | "s" | "q"}`;
export type Fields = Readonly<Record<string, FieldFormat>>;

export const FEED_HEADERS = {
  /** D8 has the same. */
  D7: { sequence: "10", type: "2", date: "8", time: "12" },
  D4: { sequence: "9", type: "2" },
} as const satisfies Record<string, Fields>;

type HeaderVersion = keyof typeof FEED_HEADERS;

export interface Message {
  readonly kind: "trade" | "cancel" | "correction" | "quote" | "summary" | "swap-summary" | "other";
  readonly header: HeaderVersion;
  readonly body: Fields;
  /** What version D8 adds at the end. */
  readonly addedInD8?: Fields;
  /** Repeated as many times as the field `levels` says. */
  readonly level?: Fields;
}

const FUTURE: Fields = { exchange: "1", root: "6", month: "1", year: "2", day: "2" };
const SWAP: Fields = { exchange: "1", root: "3", month: "1", year: "2", day: "2", tenor: "2", fixedRate: "5p" };
const AUCTION: Fields = { auction: "6" };

const bidAndAsk = (price: FieldFormat): Fields => ({ bid: price, bidSize: "5q", ask: price, askSize: "5q" });
const dayPrices = (price: FieldFormat): Fields => ({
  last: price,
  open: price,
  high: price,
  low: price,
  settlement: price,
});

// biome-ignore format: a table
export const MESSAGES: Readonly<Record<string, Message>> = {
  // Futures: a trade, its cancellation, its correction, a quote, a request for quote, and a summary.
  CF: { kind: "trade", header: "D7", addedInD8: AUCTION,
    body: { ...FUTURE, volume: "8q", price: "7p", change: "7s", marker: "1", tradeNumber: "8" } },
  IF: { kind: "cancel", header: "D7", addedInD8: AUCTION,
    body: { ...FUTURE, volume: "8q", price: "7p", marker: "1", tradeNumber: "8" } },
  XF: { kind: "correction", header: "D7",
    body: { ...FUTURE, volume: "8q", price: "7p", change: "7s", marker: "1", tradeNumber: "8" } },
  FF: { kind: "quote", header: "D7",
    body: { ...FUTURE, ...bidAndAsk("7p"), status: "1" } },
  DF: { kind: "other", header: "D7",
    body: { ...FUTURE, size: "8q", side: "1" } },
  NF: { kind: "summary", header: "D7",
    body: { ...FUTURE, ...bidAndAsk("7p"), ...dayPrices("7p"), change: "7s", volume: "8q", previousSettlement: "7p",
      openInterest: "7q", openInterestDate: "6", reason: "1", externalPrice: "7p" } },

  // Swap futures: the same but for the correction, then depth, a contract's keys, and the start of the summaries.
  CW: { kind: "trade", header: "D4",
    body: { ...SWAP, volume: "8q", price: "6p", change: "6s", time: "6", marker: "1" } },
  IW: { kind: "cancel", header: "D4",
    body: { ...SWAP, volume: "8q", price: "6p", time: "6", marker: "1" } },
  FW: { kind: "other", header: "D4",
    body: { ...SWAP, ...bidAndAsk("6p"), status: "1" } },
  DW: { kind: "other", header: "D4",
    body: { ...SWAP, size: "8q", side: "1" } },
  NW: { kind: "swap-summary", header: "D4",
    body: { ...SWAP, ...bidAndAsk("6p"), ...dayPrices("6p"), presentValue: "11p", pastPayments: "11p",
      alignmentInterest: "11p", change: "6s", volume: "8q", previousSettlement: "6p", previousResetRate: "6p",
      openInterest: "7q" } },
  HW: { kind: "other", header: "D4",
    body: { ...SWAP, status: "1", levels: "1" },
    level: { level: "1", bid: "6p", bidSize: "5q", bidOrders: "2q", ask: "6p", askSize: "5q", askOrders: "2q" } },
  JW: { kind: "other", header: "D4",
    body: { ...SWAP, largestOrder: "6q", smallestOrder: "6q", highestPrice: "6p", lowestPrice: "6p", tick: "6p",
      flow: "2", group: "2", instrument: "4", symbol: "30", contractSize: "8", tickValue: "6p", currency: "3",
      effectiveDate: "6", firstEffectiveDate: "6", alignmentDate: "6", paymentFrequency: "2", resetFrequency: "2",
      notional: "9", dayCount: "1", paymentAndResetDates: "30" } },
  QW: { kind: "other", header: "D4",
    body: { exchange: "1" } },
};

/** The one message of an ordinary future that is read in version D4 too. */
const D4_MESSAGES: Readonly<Record<string, Message>> = {
  DF: { kind: "other", header: "D4", body: { exchange: "1", root: "3", month: "1", year: "2", size: "8q", side: "1" } },
};

/** Undefined for a type that is not read. A type that is read only in another version gives that version's. */
export const messageOf = (type: string, version: HeaderVersion): Message | undefined =>
  (version === "D4" ? D4_MESSAGES[type] : undefined) ?? MESSAGES[type];

/** What some fields of text must hold. */
export const TEXT_PATTERNS: Readonly<Record<string, RegExp>> = {
  root: /^\S+ *$/,
  month: /^[FGHJKMNQUVXZ]$/,
  year: /^\d\d$/,
  side: /^[BS2]$/,
  levels: /^\d$/,
};

export const TRADE_MARKERS: Readonly<Record<string, TradeType>> = {
  " ": "regular",
  I: "implied",
  P: "strategy",
  D: "cross",
  T: "cross",
  B: "block",
  K: "block",
  E: "efp",
  R: "efr",
};

export const END_OF_DAY = "E";
