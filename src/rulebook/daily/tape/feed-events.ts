// The feed's records, to the events of a tape.

import type { RecordReader } from "../../../market/feed/capture.js";
import { END_OF_DAY, type Message, TRADE_MARKERS } from "../../../market/feed/layouts.js";
import type { FeedRecord } from "../../../market/feed/record.js";
import type { Series } from "../../../market/series.js";
import { LIMITS } from "../../../shared/limits.js";
import { type Decimal, ZERO } from "../../../shared/money.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Fate } from "../../../tables/receipt.js";
import { tapePriceFault, tradeIdIn } from "./events.js";
import type { TapeBuilder } from "./tape-builder.js";

interface Reading {
  readonly record: FeedRecord;
  readonly series: Series;
  readonly file: string;
  readonly line: number;
}

const READERS: Record<Exclude<Message["kind"], "other">, (reading: Reading, builder: TapeBuilder) => Fate> = {
  trade: readTrade,
  cancel: readCancellation,
  correction: readCorrection,
  quote: readQuote,
  summary: readSummary,
  "swap-summary": readSwapSummary,
};

export const feedEventReader =
  (file: string, builder: TapeBuilder): RecordReader =>
  (record, series) => {
    const { kind, header } = record.message;
    if (kind === "other") return "other-record";
    // A swap future's messages have no date, which no other product can do without.
    if ((header === "D4") !== (series.product === "swap")) return "other-product";
    return READERS[kind]({ record, series, file, line: record.at.record }, builder);
  };

function checkedPrice({ record, series, line }: Reading, field: string): Decimal | undefined {
  const price = record.priceUnlessZero(field);
  const fault = price && tapePriceFault(series, price, price.toFixed());
  if (fault) throw new Refusal(fault.code, fault.facts, { line });
  return price;
}

function readTrade(reading: Reading, builder: TapeBuilder): Fate {
  const { record, series, file, line } = reading;
  const [time, quantity] = [record.time, record.quantity("volume")];
  const type = TRADE_MARKERS[record.text("marker")] ?? "other";
  if (type !== "other" && quantity === 0) return "zero-quantity";
  // A trade of a kind that we do not know is only listed, so its figures may be anything.
  const price = type === "other" ? (record.price("price") ?? ZERO) : checkedPrice(reading, "price");
  if (!price) throw record.malformed("price");
  if (type !== "other" && quantity > LIMITS.contractsPerRow) throw record.malformed("volume");
  const id = tradeIdIn(record.text("tradeNumber"));
  builder
    .eventsOf(series, record.date, time, { file, line })
    .trades.push({ time, price, quantity, type, id, file, line });
  return "used";
}

function readCancellation({ record, series, file, line }: Reading, builder: TapeBuilder): Fate {
  const { date, time } = record;
  const [price, quantity] = [record.priceUnlessZero("price"), record.quantity("volume") || undefined];
  const id = tradeIdIn(record.text("tradeNumber"));
  builder.eventsOf(series, date, time, { file, line }).cancellations.push({ time, id, price, quantity, file, line });
  return "used";
}

/** We have no rule for what a correction does to its trade, so it is warned of and not applied. */
function readCorrection({ record, series, file, line }: Reading, builder: TapeBuilder): Fate {
  const id = tradeIdIn(record.text("tradeNumber"));
  builder.eventsOf(series, record.date, record.time, { file, line }).corrections.push({ id, place: { file, line } });
  return "other-record";
}

function readQuote(reading: Reading, builder: TapeBuilder): Fate {
  const { record, series, file, line } = reading;
  const { date, time } = record;
  const events = builder.eventsOf(series, date, time, { file, line });
  for (const side of ["bid", "ask"] as const) {
    const quantity = record.quantity(`${side}Size`);
    const price = quantity === 0 ? undefined : checkedPrice(reading, side);
    events.addOrder({ time, side, type: "regular", price, quantity, rank: record.quantity("sequence") });
  }
  return "used";
}

function readSummary({ record, series, file, line }: Reading, builder: TapeBuilder): Fate {
  if (record.text("reason") !== END_OF_DAY) return "other-record";
  const price = record.priceUnlessZero("settlement");
  if (!price) return "no-price";
  builder.settlements.push({ series, date: record.date, price, place: { file, line } });
  return "used";
}

function readSwapSummary({ record, series, file, line }: Reading, builder: TapeBuilder): Fate {
  const events = builder.eventsOf(series, undefined, undefined, { file, line });
  const [sequence, price] = [record.quantity("sequence"), record.priceUnlessZero("settlement")];
  const valuation = {
    presentValue: record.price("presentValue"),
    pastPayments: record.price("pastPayments"),
    alignmentInterest: record.price("alignmentInterest"),
  };
  const settlement = price && { series, date: undefined, price, place: { file, line } };
  if (sequence >= (events.summary?.sequence ?? 0)) events.summary = { sequence, valuation, settlement };
  return "used";
}
