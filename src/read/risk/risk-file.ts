// Reads a risk-array file as a stream, and keeps only the records of BAX and CRA futures.
import { entryOf } from "../../domain/collections.js";
import { CRA_MONTHS_TO_EXPIRY, type Future, future, type Product } from "../../domain/contracts.js";
import { calendarMonth, type IsoDate, type Month, monthOfDate } from "../../domain/dates.js";
import type { Progress } from "../../domain/host.js";
import { type Decimal, decimal } from "../../domain/money.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { At, RiskFile, RiskProduct, RiskSeries } from "../../domain/risk-file.js";
import { containerOf } from "../bytes/container.js";
import type { Source } from "../bytes/source.js";
import { FORMAT, FUTURE_TYPE, POINT_VALUE_DECIMALS, RECORDS } from "./layout.js";
import { lineBatches } from "./lines.js";
import { RiskRecord } from "./record.js";

type SeriesId = "B " | "81" | "82";
type Filed = { readonly product: Product; readonly month: Month } & Partial<Record<SeriesId, RiskRecord>>;

const scaled = (digits: string, decimals: number): Decimal => decimal(`${digits}e-${decimals}`);

export async function readRiskFile(source: Source, progress: Progress): Promise<RiskFile> {
  const container = containerOf(source.head);
  if (container === "span-xml") throw new Refusal("risk-format", { format: "XML" }, { line: 1 });
  if (container !== "risk-array") throw new Refusal("risk-not-span", {}, { line: 1 });
  const kept = new KeptRecords();
  let line = 0;
  for await (const batch of lineBatches(source)) {
    for (const text of batch) kept.see(text, ++line);
    await progress("reading", line);
  }
  return kept.asFile();
}

class KeptRecords {
  #header: RiskRecord | undefined;
  readonly #products: Partial<Record<Product, RiskRecord>> = {};
  readonly #filed = new Map<string, Filed>();

  see(text: string, line: number): void {
    const id = text.slice(0, 2);
    if (id === "0 " || (!this.#header && text.trim() !== "")) {
      this.#header = sole(this.#header, checkedHeader(new RiskRecord(text, line)), "");
      return;
    }
    if (id !== "P " && id !== "B " && id !== "81" && id !== "82") return;
    const record = new RiskRecord(text, line);
    const layout = RECORDS[id];
    const product = record.field(layout.product).trimEnd();
    if ((product !== "BAX" && product !== "CRA") || record.field(layout.type) !== FUTURE_TYPE) return;
    if (id === "P ") {
      this.#products[product] = sole(this.#products[product], record, product);
      return;
    }
    const digits = record.field(RECORDS[id].month);
    const month = calendarMonth(Number(digits.slice(0, 4)), Number(digits.slice(4)));
    const filed = entryOf(this.#filed, `${product} ${digits}`, (): Filed => ({ product, month }));
    filed[id] = sole(filed[id], record, `${product} ${digits}`);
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
    return { businessDate: this.#header.date(RECORDS["0 "].businessDate), products, series };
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
  return {
    line: record.line,
    priceDecimals: Number(record.field(layout.priceDecimals)),
    pointValue: scaled(record.field(layout.pointValue), POINT_VALUE_DECIMALS),
    currency: record.field(layout.currency),
  };
}

function seriesOf(filed: Filed, product: RiskProduct | undefined, subject: string): RiskSeries {
  const { "B ": dates, "81": first, "82": second } = filed;
  const missing = (record: string) =>
    new Refusal("risk-record-missing", { record, subject }, { line: (first ?? second ?? dates)?.line });
  if (!product) throw missing("P");
  const expiry = dates && { value: dates.date(RECORDS["B "].expiry), line: dates.line };
  if (filed.product === "CRA" && !expiry) throw missing("B");
  const contract =
    filed.product === "CRA" && expiry ? craExpiring(expiry, filed.month, dates) : future("BAX", filed.month);
  if (!first && !second) return { contract, expiry, price: undefined, conflictingPrice: undefined };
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
  return { contract, expiry, price: price?.value.isZero() ? undefined : price, conflictingPrice };
}

/** Whether CDCC files CRAU24 under September or December is unknown, so its expiry names it. Any third month is a fault. */
function craExpiring(expiry: At<IsoDate>, filedUnder: Month, record: RiskRecord | undefined): Future {
  const month = monthOfDate(expiry.value) - CRA_MONTHS_TO_EXPIRY;
  if (filedUnder !== month && filedUnder !== month + CRA_MONTHS_TO_EXPIRY) record?.refuse(RECORDS["B "].expiry);
  return future("CRA", month);
}
