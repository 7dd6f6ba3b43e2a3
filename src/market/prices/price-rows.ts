// Price files of any kind, to rows about the exchange's rate futures. A cell's fault is kept, not reported: most rows
// are of days and months that do not matter.

import { entryOf, groupBy, required } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { type Decimal, priceText } from "../../shared/money.js";
import { Fault, type Place, type Problem, type Problems, Refusal } from "../../shared/problems/problem.js";
import { captureForm } from "../../tables/containers/container.js";
import { type Source, withSource } from "../../tables/containers/source.js";
import { Doubts } from "../../tables/doubts/runner.js";
import { findTables, forEachTable } from "../../tables/layout/open-tables.js";
import type { Fate, ReceiptDraft } from "../../tables/receipt.js";
import { type Cells, REFUSED } from "../../tables/rows/cells.js";
import type { ReadContext } from "../../tables/rows/context.js";
import { forEachRow, RowCount } from "../../tables/rows/rows.js";
import type { Schema } from "../../tables/schema/schema.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import { contractReader } from "../columns/contract-columns.js";
import { checkFooterDate, checkTitleDate } from "../doubts/lookalikes.js";
import type { Captures } from "../feed/capture.js";
import { isRiskFile, unzippedRiskFile } from "../risk-file/recognise.js";
import { futureOf, type Series, seriesOf } from "../series.js";
import { dayDoubts, PRICE_DOUBTS } from "./doubts.js";

interface PriceCell<Value> {
  readonly value: Value | Fault;
  /** As typed. */
  readonly text: string;
  readonly place: Place;
}

export interface PriceRow {
  readonly series: Series;
  /** Null in a file with no dates. */
  readonly date: IsoDate | null;
  readonly settlement?: PriceCell<Decimal> | undefined;
  /** The price of the day before `date`. */
  readonly previous?: PriceCell<Decimal> | undefined;
  readonly openInterest?: PriceCell<number> | undefined;
  /** Its table has a column of previous prices. */
  readonly hasPreviousColumn?: boolean;
  readonly isEstimated?: boolean;
  /**
   * Where it was read. Its fate and the doubts about it wait until the prices are chosen, which shows whether it is
   * used.
   */
  readonly origin?: { readonly receipt: ReceiptDraft; readonly line: number; readonly doubts?: readonly Problem[] };
}

interface PriceReading {
  readonly schema: Schema;
  /** For a conversion: the day whose prices are wanted. Only BAX and CRA are then read, and each file must have rows. */
  readonly day?: IsoDate;
}

export const stated = (price: Decimal | undefined, place: Place): PriceCell<Decimal> | undefined =>
  price && { value: price, text: priceText(price), place };

/** The rows of each file, by its name. */
export async function priceRowsIn(
  files: readonly Input[],
  reading: PriceReading,
  context: ReadContext,
): Promise<Map<string, PriceRow[]>> {
  const { problems, inputs, host } = context;
  const count = new RowCount();
  const found = new Map<string, PriceRow[]>();
  // One capture may continue in the next file, so all are judged together. The code for them is loaded only if there is
  // one.
  let captures: Captures | undefined;
  const captured: string[] = [];
  const rowsOf = async (source: Source): Promise<PriceRow[]> => {
    if (isRiskFile(source)) return riskRows(source, context);
    if (!captureForm(source.head)) return rowsOfTables(source, reading, count, context);
    captures ??= new (await import("../feed/capture.js")).Captures("prices", context);
    captured.push(source.name);
    return summaryRows(source, captures, reading);
  };
  for (const [file] of groupBy(files, ({ name }) => name).values()) {
    await problems.attempt(file.name, () =>
      withSource(file, host, async (given) => {
        const source = await unzippedRiskFile(given);
        found.set(file.name, await rowsOf(source));
        inputs.push({ role: "prices", name: file.name, sha256: source.sha256() });
      }),
    );
  }
  captures?.finish();
  if (reading.day && captured.length > 0 && captured.every((name) => found.get(name)?.length === 0))
    problems.error("feed-no-summaries", {}, { file: captured.at(-1) });
  return found;
}

const isWanted = (series: Series, { day }: PriceReading): boolean => !day || !!futureOf(series);

/** A capture's end-of-day summaries. */
async function summaryRows(source: Source, captures: Captures, reading: PriceReading): Promise<PriceRow[]> {
  const { END_OF_DAY } = await import("../feed/layouts.js");
  const rows: PriceRow[] = [];
  await captures.read(source, (record, series, receipt) => {
    if (record.message.kind !== "summary" || record.text("reason") !== END_OF_DAY) return "other-record";
    if (!isWanted(series, reading)) return "other-product";
    const place = { file: source.name, line: record.at.record };
    const [settlement, previous] = (["settlement", "previousSettlement"] as const).map((name) =>
      stated(record.priceUnlessZero(name), place),
    );
    if (reading.day && !settlement && !previous) return "no-price";
    const openInterest = { value: record.quantity("openInterest"), text: "", place };
    rows.push({
      series,
      date: required(record.date, "date"),
      settlement,
      previous,
      openInterest,
      origin: { receipt, line: place.line },
    });
    return "later";
  });
  return rows;
}

async function riskRows(source: Source, context: ReadContext): Promise<PriceRow[]> {
  const { businessDate: date, series } = await (await import("../risk-file/read-risk-file.js")).readRiskFile(
    source,
    context,
  );
  if (series.size === 0) throw new Refusal("no-prices", {});
  return [...series.values()].flatMap(({ contract, price, conflictingPrice: other }) => {
    if (!price) return [];
    const conflict =
      other && new Fault("risk-prices-differ", { contract: contract.name, first: price.value, second: other.value });
    const place = { file: source.name, line: (other ?? price).line };
    return {
      series: required(seriesOf(contract), "series"),
      date,
      settlement: { value: conflict ?? price.value, text: priceText(price.value), place },
    };
  });
}

/** In any column, read or not, so that no profile or option can hide it. */
const isMarkedEstimated = ({ cells }: Row): boolean => cells.some((cell) => /^\s*estim(ated|[ée]e?)\s*$/i.test(cell));

async function rowsOfTables(
  source: Source,
  reading: PriceReading,
  count: RowCount,
  context: ReadContext,
): Promise<PriceRow[]> {
  const errorsBefore = context.problems.errorCount;
  const tables: TableRows[] = [];
  await forEachTable(await findTables(source, reading.schema, context), context, async (cells) => {
    tables.push(await tableRows(cells, reading, count));
  });
  if (reading.day && tables.every(({ seen }) => seen === 0) && context.problems.errorCount === errorsBefore)
    throw new Refusal("no-prices", {});
  return tables.flatMap(({ rows }) => rows);
}

interface TableRows {
  readonly rows: PriceRow[];
  /** How many rows of data there were, whatever became of them. */
  readonly seen: number;
}

async function tableRows(cells: Cells, reading: PriceReading, count: RowCount): Promise<TableRows> {
  const { file, receipt } = cells.table;
  const { day } = reading;
  const readContract = contractReader(cells);
  const readDate = cells.has("date") ? cells.filled("date", cells.date("date")) : () => null;
  const doubts = new Doubts(cells, [...(day ? dayDoubts(day) : []), ...PRICE_DOUBTS]);
  if (day) checkTitleDate(cells, day);
  const numberIn = (row: Row, field: Field): PriceCell<Decimal> | undefined => {
    const text = cells.text(row, field);
    if (isNoNumber(text)) return undefined;
    return {
      value: cells.notation.number(field, text, cells.isExactNumber(row, field)),
      text,
      place: cells.place(row, field),
    };
  };
  const priceIn = (row: Row, field: Field): PriceCell<Decimal> | undefined => {
    const price = numberIn(row, field);
    return price?.value instanceof Fault || !price?.value.isZero() ? price : undefined;
  };
  const shown = (price: PriceCell<Decimal> | undefined) =>
    price?.value instanceof Fault ? price.text : price?.value.toFixed();

  const rows: PriceRow[] = [];
  const read = (row: Row): Fate | "later" => {
    const { line } = row;
    count.add();
    const contract = readContract(row);
    if (contract === REFUSED) return "refused";
    const series = seriesOf(contract);
    if (!series || !isWanted(series, reading)) return "other-product";
    const date = readDate(row);
    if (date === REFUSED) return "refused";
    const settlement = priceIn(row, "settlement_price");
    const previous = day && contract.kind !== "BAX" ? undefined : priceIn(row, "previous_price");
    const interest = numberIn(row, "open_interest");
    const ofRow = doubts.about(row, {
      price: settlement?.value instanceof Fault ? undefined : settlement?.value,
      isBax: contract.kind === "BAX",
    });
    if (!settlement && !previous && !interest) return "no-price";
    const hidden: Problem[] = row.isHidden ? [{ severity: "warning", code: "row-hidden", facts: {}, file, line }] : [];
    receipt.addFirstRow(line, {
      date,
      contract: contract.name,
      settlement_price: shown(settlement),
      ...(previous && { previous_price: shown(previous) }),
    });
    rows.push({
      series,
      date,
      settlement,
      previous,
      openInterest: interest && { ...interest, value: wholeContracts(interest) },
      hasPreviousColumn: cells.has("previous_price"),
      isEstimated: isMarkedEstimated(row),
      origin: { receipt, line, doubts: [...hidden, ...ofRow] },
    });
    return "later";
  };
  const { rows: seen, datedFooters } = await forEachRow(cells, { read });
  doubts.report();
  if (day) checkFooterDate(cells, datedFooters, day);
  return { rows, seen };
}

function wholeContracts({ value, text }: PriceCell<Decimal>): number | Fault {
  if (value instanceof Fault) return value;
  return value.isInteger() && value.gte(0) ? value.toNumber() : new Fault("quantity-fraction", { value: text });
}

/** Gives each row its fate, once it is known which are used. */
export function recordFates(all: readonly PriceRow[], used: readonly PriceRow[], problems: Problems): void {
  const usedRows = new Set(used);
  for (const row of all) {
    const { receipt, line = 0, doubts = [] } = row.origin ?? {};
    receipt?.record(usedRows.has(row) ? "used" : "not-needed", line);
    if (usedRows.has(row)) for (const doubt of doubts) problems.add({ ...doubt, concerns: "everyone" });
  }
}

export type Figure = PriceCell<Decimal> & { readonly series: Series };

export const figuresOf = (rows: readonly PriceRow[], key: "settlement" | "previous"): Figure[] =>
  rows.flatMap((row) => (row[key] ? [{ series: row.series, ...row[key] }] : []));

/** One sound price for each contract, with where it first stands. `faultIn` says why a number cannot be its price. */
export function agreedPrices(
  all: readonly Figure[],
  faultIn: (price: Decimal, figure: Figure) => Fault | undefined,
  problems: Problems,
): Map<Series, Figure & { readonly price: Decimal }> {
  const firsts = new Map<Series, Figure & { price: Decimal }>();
  for (const figure of all) {
    const { series, value: price, place } = figure;
    const fault = price instanceof Fault ? price : faultIn(price, figure);
    if (fault) problems.error(fault.code, fault.facts, place);
    if (fault || price instanceof Fault) continue;
    const first = entryOf(firsts, series, () => ({ ...figure, price }));
    const { file: otherFile = "", line: otherLine = 0 } = first.place;
    if (!first.price.eq(price))
      problems.error(
        "price-conflict",
        { contract: series.name, price, other: first.price, otherFile, otherLine },
        place,
      );
  }
  return firsts;
}
