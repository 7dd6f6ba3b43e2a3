// A capture's end-of-day summaries, as prices.

import { required } from "../../../domain/collections.js";
import type { IsoDate } from "../../../domain/dates.js";
import type { Decimal } from "../../../domain/money.js";
import { priceText } from "../../../domain/money.js";
import type { Place } from "../../../domain/problems/problem.js";
import type { Series } from "../../../exchange/series.js";
import { futureOf } from "../../../exchange/series.js";
import type { Source } from "../../containers/source.js";
import { Captures } from "../../feed/capture.js";
import { END_OF_DAY } from "../../feed/layouts.js";
import type { ReadContext } from "../../table/context.js";
import type { Candidate } from "./price-table.js";

export interface FeedSummary {
  readonly series: Series;
  readonly date: IsoDate;
  readonly settlement: Decimal | undefined;
  readonly previous: Decimal | undefined;
  readonly openInterest: number;
  readonly place: Place;
  /** Its fate is still to be recorded. */
  readonly origin: NonNullable<Candidate["origin"]>;
}

export async function feedSummaries(source: Source, captures: Captures): Promise<FeedSummary[]> {
  const summaries: FeedSummary[] = [];
  await captures.read(source, (record, series, receipt) => {
    if (record.message.kind !== "summary" || record.text("reason") !== END_OF_DAY) return "other-record";
    const line = record.at.record;
    summaries.push({
      series,
      date: required(record.date, "date"),
      settlement: record.priceUnlessZero("settlement"),
      previous: record.priceUnlessZero("previousSettlement"),
      openInterest: record.quantity("openInterest"),
      place: { file: source.name, line },
      origin: { receipt, row: { line } },
    });
    return "later";
  });
  return summaries;
}

/** The captures among a conversion's price files. One may run on into the next, so they are judged together. */
export class CapturedPrices {
  readonly #captures: Captures;
  #lastFile = "";
  #hasAny = false;

  constructor(private readonly context: ReadContext) {
    this.#captures = new Captures("prices", context);
  }

  /** Those of BAX and CRA, to be chosen among and checked like the prices of a table. */
  async candidatesIn(source: Source): Promise<Candidate[]> {
    const candidates = (await feedSummaries(source, this.#captures)).flatMap(summaryCandidates);
    this.#lastFile = source.name;
    this.#hasAny ||= candidates.length > 0;
    return candidates;
  }

  finish(): void {
    this.#captures.finish();
    if (this.#lastFile && !this.#hasAny) this.context.problems.error("feed-no-summaries", {}, { file: this.#lastFile });
  }
}

function summaryCandidates({ series, date, settlement, previous, place, origin }: FeedSummary): Candidate[] {
  const contract = futureOf(series);
  const candidate = (price: Decimal | undefined, isPrevious: boolean): Candidate[] =>
    contract && price ? [{ contract, date, isPrevious, price, value: priceText(price), place, origin }] : [];
  const found = [...candidate(settlement, false), ...candidate(series.product === "BAX" ? previous : undefined, true)];
  if (found.length === 0) origin.receipt.record(contract ? "no-price" : "other-product", origin.row.line);
  return found;
}
