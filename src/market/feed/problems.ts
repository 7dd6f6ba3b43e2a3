// Captures of the exchange's feed.

import type { None, Typed } from "../../shared/problems/common-facts.js";

/** Records and packets are counted from 1, and bytes from 0. A bare file has no packets. */
export type RecordPlace = { record: number; offset: number; packet: number | undefined };
export type PacketDamage = "cut" | "length" | "fragment";

export interface FeedFacts {
  "capture-format": { linkType: number | undefined };
  "capture-packet": { damage: PacketDamage; packet: number; offset: number };
  "capture-other-packets": { count: number };
  "feed-record-cut": RecordPlace & { lacks: "STX" | "ETX" };
  "feed-header": RecordPlace & Typed;
  "feed-length": RecordPlace & { type: string; found: number; expected: readonly number[] };
  "feed-field": RecordPlace & Typed & { type: string; field: string };
  "feed-gap": { destination: string; from: number; to: number };
  "feed-no-summaries": None;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends FeedFacts {}
}
