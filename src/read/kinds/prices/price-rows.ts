// Price files of any kind, to rows about any of the exchange's rate futures. A cell's fault is kept, not reported.

import { required } from "../../../domain/collections.js";
import type { IsoDate } from "../../../domain/dates.js";
import type { Decimal } from "../../../domain/money.js";
import { priceText } from "../../../domain/money.js";
import type { Place } from "../../../domain/problems/problem.js";
import { Fault, Refusal } from "../../../domain/problems/problem.js";
import type { Fate } from "../../../domain/receipt.js";
import type { Series } from "../../../exchange/series.js";
import { seriesOf } from "../../../exchange/series.js";
import { captureForm } from "../../containers/container.js";
import type { Row } from "../../containers/grid.js";
import type { Source } from "../../containers/source.js";
import type { Captures } from "../../feed/capture.js";
import { isRiskFile, unzippedRiskFile } from "../../risk/recognise.js";
import { Cells } from "../../table/cells.js";
import type { ReadContext } from "../../table/context.js";
import { contractReader } from "../../table/contract-columns.js";
import type { Shape } from "../../table/match-header.js";
import type { RowCount } from "../../table/rows.js";
import { forEachRow } from "../../table/rows.js";
import { openTable } from "../../table/table.js";
import type { Field } from "../../values/headers.js";
import { isNoNumber } from "../../values/numbers.js";
import { isMarkedEstimated } from "./estimated.js";
import { feedSummaries } from "./feed-prices.js";
import type { Candidate } from "./price-table.js";
import { pricesShape } from "./price-table.js";
import { riskCandidates } from "./risk-prices.js";

export interface Stated<Value> {
  readonly value: Value | Fault;
  /** As typed. */
  readonly text: string;
  readonly place: Place;
}

export interface PriceRow {
  readonly series: Series;
  /** Null in a file with no dates. */
  readonly date: IsoDate | null;
  readonly settlement?: Stated<Decimal> | undefined;
  readonly previous?: Stated<Decimal> | undefined;
  readonly openInterest?: Stated<number> | undefined;
  /** Its table has a column of previous prices. */
  readonly hasPreviousColumn?: boolean;
  readonly origin?: Candidate["origin"];
}

export const stated = (price: Decimal | undefined, place: Place): Stated<Decimal> | undefined =>
  price && { value: price, text: priceText(price), place };

export async function priceRowsIn(
  given: Source,
  captures: Captures,
  count: RowCount,
  context: ReadContext,
): Promise<PriceRow[]> {
  if (captureForm(given.head)) {
    return (await feedSummaries(given, captures)).map(({ settlement, previous, openInterest, place, ...summary }) => ({
      ...summary,
      settlement: stated(settlement, place),
      previous: stated(previous, place),
      openInterest: { value: openInterest, text: "", place },
    }));
  }
  const source = await unzippedRiskFile(given);
  if (isRiskFile(source)) {
    return (await riskCandidates(source, context)).map(({ contract, date, price, value, place }) => ({
      series: required(seriesOf(contract), "series"),
      date,
      settlement: { value: price, text: value, place },
    }));
  }
  return tableRows(new Cells(await openTable(source, referenceShape(), context), context), count);
}

/** A table of prices that may have open interest, and may have only the previous prices. */
function referenceShape(): Shape {
  const usual = pricesShape(["open_interest"]);
  return {
    ...usual,
    missing: (has) => usual.missing((field) => has(field) || (field === "settlement_price" && has("previous_price"))),
  };
}

async function tableRows(cells: Cells, count: RowCount): Promise<PriceRow[]> {
  const readContract = contractReader(cells);
  const readDate = cells.has("date") ? cells.filled("date", cells.date("date")) : () => null;
  const numberIn = (row: Row, field: Field): Stated<Decimal> | undefined => {
    const text = cells.text(row, field);
    if (isNoNumber(text)) return undefined;
    return {
      value: cells.notation.number(field, text, cells.isExactNumber(row, field)),
      text,
      place: cells.place(row, field),
    };
  };
  const priceIn = (row: Row, field: Field): Stated<Decimal> | undefined => {
    const price = numberIn(row, field);
    return price?.value instanceof Fault || !price?.value.isZero() ? price : undefined;
  };
  const rows: PriceRow[] = [];
  const read = (row: Row): Fate | "later" => {
    count.add();
    if (isMarkedEstimated(row)) throw new Refusal("prices-estimated", {}, { line: row.line });
    const contract = readContract(row);
    const series = contract && seriesOf(contract);
    if (!series) return contract ? "other-product" : "refused";
    const date = readDate(row);
    if (date === undefined) return "refused";
    const openInterest = numberIn(row, "open_interest");
    rows.push({
      series,
      date,
      settlement: priceIn(row, "settlement_price"),
      previous: priceIn(row, "previous_price"),
      openInterest: openInterest && { ...openInterest, value: wholeContracts(openInterest) },
      hasPreviousColumn: cells.has("previous_price"),
      origin: { receipt: cells.table.receipt, row: { line: row.line, isHidden: row.isHidden } },
    });
    return "later";
  };
  await forEachRow(cells.table, cells.context, { read });
  return rows;
}

function wholeContracts({ value, text }: Stated<Decimal>): number | Fault {
  if (value instanceof Fault) return value;
  return value.isInteger() && value.gte(0) ? value.toNumber() : new Fault("quantity-fraction", { value: text });
}
