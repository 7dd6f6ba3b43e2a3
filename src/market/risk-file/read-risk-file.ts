// Reads a risk-array file as a stream, and keeps only the records of BAX and CRA futures.

import { latin1Text } from "../../shared/bytes.js";
import { entryOf } from "../../shared/collections.js";
import { calendarMonth, type IsoDate, type Month, monthOfDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { LIMITS } from "../../shared/limits.js";
import { type Decimal, decimal } from "../../shared/money.js";
import { Refusal } from "../../shared/problems/problem.js";
import { containerOf } from "../../tables/containers/container.js";
import { evidentEncoding } from "../../tables/containers/encoding.js";
import { type Source, withSource } from "../../tables/containers/source.js";
import type { Fate } from "../../tables/receipt.js";
import { beginReceipt, type Loaded, load, type ReadContext, type ReadSettings } from "../../tables/rows/context.js";
import { CRA_MONTHS_TO_EXPIRY, type Future, future, type Product } from "../contracts.js";
import type { At, RiskFile, RiskProduct, RiskSeries } from "./contents.js";
import { FORMAT, FUTURE_TYPE, POINT_VALUE_DECIMALS, RECORDS } from "./layout.js";
import { unzippedRiskFile } from "./recognise.js";
import { RiskRecord } from "./record.js";

type SeriesId = "B " | "81" | "82";
type SeriesRecords = { readonly product: Product; readonly month: Month } & Partial<Record<SeriesId, RiskRecord>>;

const scaled = (digits: string, decimals: number): Decimal => decimal(`${digits}e${-decimals}`);

const LARGEST_EXPONENT = 20;

/** The value is undefined after any error. */
export const loadRiskFile = (input: Input, settings: ReadSettings): Promise<Loaded<RiskFile | undefined>> =>
  load(settings, (context) =>
    context.problems.attempt(input.name, () =>
      withSource(input, context.host, async (source) => readRiskFile(await unzippedRiskFile(source), context)),
    ),
  );

export async function readRiskFile(source: Source, context: ReadContext): Promise<RiskFile> {
  const container = containerOf(source.head);
  if (container === "span-xml") throw new Refusal("risk-format", { format: "XML" }, { line: 1 });
  if (container !== "risk-array") throw new Refusal("risk-not-span", {}, { line: 1 });
  const kept = new KeptRecords();
  const receipt = beginReceipt({ role: "prices", file: source.name, columns: [] }, context);
  let line = 0;
  for await (const batch of lineBatches(source)) {
    receipt.countIn(batch.length);
    for (const text of batch) receipt.record(kept.see(text, ++line), line);
    await context.host.progress("reading", line);
  }
  receipt.reachEnd();
  const file = kept.asFile();
  if (file.earlyAt)
    context.problems.warn("risk-early", {}, { file: source.name, line: file.earlyAt, concerns: "everyone" });
  for (const { contract, price, expiry } of file.series.values()) {
    const values = {
      date: file.businessDate,
      contract: contract.name,
      settlement_price: price?.value.toFixed(),
      expiry: expiry?.value,
    };
    receipt.addFirstRow((price ?? expiry)?.line ?? 0, values);
  }
  return file;
}

class KeptRecords {
  #header: RiskRecord | undefined;
  readonly #products: Partial<Record<Product, RiskRecord>> = {};
  readonly #filed = new Map<string, SeriesRecords>();

  see(text: string, line: number): Fate {
    const id = text.slice(0, 2);
    if (text.trim() === "") return "blank";
    if (id === "0 " || !this.#header) {
      this.#header = sole(this.#header, checkedHeader(new RiskRecord(text, line)), "");
      return "header";
    }
    if (id !== "P " && id !== "B " && id !== "81" && id !== "82") return "other-record";
    const record = new RiskRecord(text, line);
    const layout = RECORDS[id];
    const product = record.field(layout.product).trimEnd();
    if ((product !== "BAX" && product !== "CRA") || record.field(layout.type) !== FUTURE_TYPE) return "other-product";
    if (id === "P ") {
      this.#products[product] = sole(this.#products[product], record, product);
      return "used";
    }
    const digits = record.field(RECORDS[id].month);
    const month = calendarMonth(Number(digits.slice(0, 4)), Number(digits.slice(4)));
    const filed = entryOf(this.#filed, `${product} ${digits}`, (): SeriesRecords => ({ product, month }));
    filed[id] = sole(filed[id], record, `${product} ${digits}`);
    return "used";
  }

  asFile(): RiskFile {
    if (!this.#header) throw new Refusal("risk-not-span", {});
    const products = new Map<Product, RiskProduct>();
    for (const product of ["BAX", "CRA"] as const) {
      const record = this.#products[product];
      if (record) products.set(product, productOf(record));
    }
    const series = new Map<Future, RiskSeries>();
    for (const [subject, filed] of this.#filed) {
      const found = seriesOf(filed, products.get(filed.product), subject);
      const twin = series.get(found.contract)?.expiry;
      if (twin)
        throw new Refusal(
          "risk-record-conflict",
          { record: "B", subject, otherLine: twin.line },
          { line: found.expiry?.line },
        );
      series.set(found.contract, found);
    }
    const { businessDate, identifier } = RECORDS["0 "];
    const earlyAt = this.#header.raw(identifier).trim() === "E" ? this.#header.line : undefined;
    return { businessDate: this.#header.date(businessDate), earlyAt, products, series };
  }
}

/** A record may be repeated word for word. Two that differ leave no way to tell which holds. */
function sole(first: RiskRecord | undefined, record: RiskRecord, subject: string): RiskRecord {
  if (!first || first.text.trimEnd() === record.text.trimEnd()) return first ?? record;
  const facts = { record: record.text.slice(0, 2).trim(), subject, otherLine: first.line };
  throw new Refusal("risk-record-conflict", facts, { line: record.line });
}

function checkedHeader(record: RiskRecord): RiskRecord {
  const layout = RECORDS["0 "];
  const place = { line: record.line };
  const isExpanded = record.text.startsWith("0 ") && /^\d{8}$/.test(record.raw(layout.businessDate));
  const format = isExpanded ? record.field(layout.format).trim() : record.raw(layout.format).trim();
  if (format !== FORMAT) throw new Refusal("risk-format", { format: (isExpanded && format) || "standard" }, place);
  record.date(layout.businessDate);
  if (record.field(layout.settlementOrIntraday) === "I") throw new Refusal("risk-intraday", {}, place);
  return record;
}

function productOf(record: RiskRecord): RiskProduct {
  const layout = RECORDS["P "];
  const alignment = record.raw(layout.priceAlignment).trim();
  if (alignment !== "") throw new Refusal("risk-fractions", { value: alignment }, { line: record.line });
  return {
    line: record.line,
    priceDecimals: Number(record.field(layout.priceDecimals)),
    pointValue: pointValueIn(record, "P ", record.field(layout.pointValue)),
    currency: record.field(layout.currency),
  };
}

/** Any sign but a minus makes the exponent positive. */
function pointValueIn(record: RiskRecord, id: "P " | "B ", digits: string): Decimal {
  const layout = RECORDS[id];
  const exponent = Number(record.optional(layout.exponent) ?? 0);
  if (exponent > LARGEST_EXPONENT) record.refuse(layout.exponent);
  return scaled(digits, POINT_VALUE_DECIMALS - (record.raw(layout.exponentSign) === "-" ? -exponent : exponent));
}

function seriesOf(filed: SeriesRecords, product: RiskProduct | undefined, subject: string): RiskSeries {
  const { "B ": dates, "81": first, "82": second } = filed;
  const missing = (record: string) =>
    new Refusal("risk-record-missing", { record, subject }, { line: (first ?? second ?? dates)?.line });
  if (!product) throw missing("P");
  const expiry = dates && { value: dates.date(RECORDS["B "].expiry), line: dates.line };
  if (filed.product === "CRA" && !expiry) throw missing("B");
  const contract =
    filed.product === "CRA" && expiry ? craExpiring(expiry, filed.month, dates) : future("BAX", filed.month);
  const ownValue = dates && pointValueIn(dates, "B ", dates.optional(RECORDS["B "].pointValue) ?? "0");
  const pointValue = ownValue && !ownValue.isZero() ? { value: ownValue, line: dates.line } : undefined;
  if (!first && !second) return { contract, expiry, pointValue, price: undefined, conflictingPrice: undefined };
  // The two come as a pair, and only the second has the sign. One alone is a file cut short.
  if (!first || !second) throw missing(first ? "82" : "81");

  const sign = second.optional(RECORDS["82"].sign) === "-" ? "-" : "";
  const priceIn = ({ line }: RiskRecord, digits: string | undefined): At<Decimal> | undefined =>
    digits === undefined ? undefined : { value: scaled(sign + digits, product.priceDecimals), line };
  const isOnlyPrice = first.optional(RECORDS["81"].isOnlyPrice) === "Y";
  const precise = priceIn(first, isOnlyPrice ? first.field(RECORDS["81"].price) : first.optional(RECORDS["81"].price));
  const regular = isOnlyPrice ? undefined : priceIn(second, second.field(RECORDS["82"].price));
  const price = precise && !precise.value.isZero() ? precise : regular;
  const conflictingPrice = price && regular && !regular.value.eq(price.value) ? regular : undefined;
  return { contract, expiry, pointValue, price: price?.value.isZero() ? undefined : price, conflictingPrice };
}

/** Whether CDCC files CRAU24 under September or December is unknown, so its expiry names it. Any third month is a fault. */
function craExpiring(expiry: At<IsoDate>, filedUnder: Month, record: RiskRecord | undefined): Future {
  const month = monthOfDate(expiry.value) - CRA_MONTHS_TO_EXPIRY;
  if (filedUnder !== month && filedUnder !== month + CRA_MONTHS_TO_EXPIRY) record?.refuse(RECORDS["B "].expiry);
  return future("CRA", month);
}

/** The lines of a file, a chunk at a time, so that its size does not matter to memory. */
export async function* lineBatches(source: Source): AsyncGenerator<string[]> {
  // Columns count bytes, so a single-byte reading keeps them in place whatever the names hold.
  const encoding = evidentEncoding(source.head);
  const decoder = encoding === "utf-8" || encoding?.startsWith("utf-16") ? new TextDecoder(encoding) : undefined;
  let [rest, count] = ["", 0];
  for await (const chunk of source.chunks) {
    const text = rest + (decoder?.decode(chunk, { stream: true }) ?? latin1Text(chunk));
    // A CR at the very end may be the first half of a CRLF.
    const lines = text.split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    count += lines.length;
    if (rest.length > LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line: count + 1 });
    yield lines;
  }
  if (rest !== "") yield [rest.replace(/\r$/, "")];
}
