// The closing tape, the feed, and the prices estimated from them.

import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import type { None, Typed } from "../../shared/problems/common-facts.js";

/** Records and packets are counted from 1, and bytes from 0. A bare file has no packets. */
export type RecordPlace = { record: number; offset: number; packet: number | undefined };
export type PacketDamage = "cut" | "length" | "fragment";

type Cancelled = { contract: string; id: string };

export interface TapeFacts {
  "capture-format": { linkType: number | undefined };
  "capture-packet": { damage: PacketDamage; packet: number; offset: number };
  "capture-other-packets": { count: number };
  "feed-record-cut": RecordPlace & { lacks: "STX" | "ETX" };
  "feed-header": RecordPlace & Typed;
  "feed-length": RecordPlace & { type: string; found: number; expected: readonly number[] };
  "feed-field": RecordPlace & Typed & { type: string; field: string };
  "feed-gap": { destination: string; from: number; to: number };
  "feed-no-summaries": None;
  "tape-empty": None;
  "tape-days": { date: IsoDate; other: IsoDate };
  "tape-next-day": { count: number; date: IsoDate };
  "tape-ends-early": { last: string; close: string };
  "tape-quantity": Typed;
  "tape-contract-unknown": Typed;
  "time-invalid": Typed;
  "time-zone": Typed;
  "time-no-seconds": None;
  "trade-repeated": { id: string; otherFile: string; otherLine: number };
  "trade-corrected": { contract: string; id: string };
  "cancel-unmatched": Cancelled;
  "cancel-ambiguous": Cancelled & { count: number };
  "cancel-differs": Cancelled & { otherLine: number };
  "front-invalid": Typed;
  "front-unknown": { contract: string; months: readonly string[] };
  "previous-settlement-stale": { product: string; date: IsoDate; expected: IsoDate };
  "prices-taken-as-previous": { date: IsoDate };
  "estimate-differs": { contract: string; price: Decimal; published: Decimal };
  "published-unchecked": { count: number; hours: { first: string; last: string } | undefined; close: string };
  "prices-estimated": None;
  "trade-in-two-files": { otherFile: string; otherLine: number };
}
