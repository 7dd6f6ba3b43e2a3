// An ambiguous number or date may be settled by the rest of its file. The file is gone through again only when a cell needs it.

import { entryOf } from "../../shared/collections.js";
import { type IsoDate, partsOf } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import { DATE_ORDERS, type DateOrder } from "../profile.js";
import type { Glossary, RunFacts } from "../schema/glossary.js";
import { dateReadingsOf, daysUnder } from "../values/dates.js";
import { shapeOf } from "../values/figure-shapes.js";
import type { Field } from "../values/headers.js";
import {
  type DecimalMark,
  debitOrCredit,
  markProvedBy,
  type Readings,
  readingsOf,
  soleReading,
} from "../values/numbers.js";
import { cellText } from "../values/text.js";
import type { Table } from "./table.js";

/** No price is in the thousands, so `95,395` and `4.605` have one reading in a column of prices. */
function readingsIn(field: Field, text: string, { amounts, prices }: Glossary): Readings {
  const suffixed = amounts.includes(field) ? debitOrCredit(text) : undefined;
  // In `-5.00 CR` the sign could undo the suffix or repeat it, so the cell has no reading.
  if (suffixed)
    return /[-−–(]/.test(suffixed.digits)
      ? {}
      : readingsOf((suffixed.direction === "RECEIVE" ? "-" : "") + suffixed.digits);
  const readings = readingsOf(text);
  const { ".": point, ",": comma } = readings;
  if (!point || !comma || point.eq(comma) || !prices.includes(field)) return readings;
  return point.abs().lt(comma.abs()) ? { ".": point } : { ",": comma };
}

export class Notation {
  #provedMarks: Set<DecimalMark> | undefined;
  readonly #dateOrders = new Map<Field, DateOrder[]>();

  constructor(
    private readonly table: Table,
    private readonly run: RunFacts,
  ) {}

  /** `isExact` is for a workbook's true numbers, which come with a decimal point whatever the locale. */
  number(field: Field, value: string, isExact: boolean): Decimal | Fault {
    const readings = isExact ? readingsOf(value) : readingsIn(field, value, this.table.schema.glossary);
    if (!readings["."] && !readings[","]) return new Fault("number-invalid", { value });
    const sole = isExact ? readings["."] : soleReading(readings);
    const mark = sole ? undefined : this.#decimalMark();
    return sole ?? (mark && readings[mark]) ?? new Fault("number-ambiguous", { value });
  }

  date(field: Field, value: string): IsoDate | Fault {
    const { dateOrder } = this.table.layout;
    const readings = dateReadingsOf(value, dateOrder);
    if (dateOrder) return readings[dateOrder] ?? new Fault("date-invalid", { value });
    const { dmy, mdy, ymd } = readings;
    if (dmy === mdy && dmy === ymd) return dmy ?? new Fault("date-invalid", { value });
    const [date, another] = daysUnder(readings, this.#ordersOf(field));
    return date && !another ? date : new Fault("date-ambiguous", { value });
  }

  /** Whether any text cell of a column matches. */
  holds(field: Field, pattern: RegExp): boolean {
    return !this.#distinctCells([field], pattern).next().done;
  }

  /** Undefined when nothing settles it, or when the cells and the option contradict each other. */
  #decimalMark(): DecimalMark | undefined {
    const { glossary } = this.table.schema;
    const { summed, prices } = glossary;
    this.#provedMarks ??= new Set(
      [...this.#distinctCells([...summed, ...prices], /[.,]/)].flatMap(([field, text]) => {
        const readings = readingsIn(field, text, glossary);
        const isOddPrice = prices.includes(field) && !Object.values(readings).some(glossary.isPlausiblePrice);
        return (!isOddPrice && markProvedBy(readings)) || [];
      }),
    );
    const { decimalMark, separator } = this.table.layout;
    const marks = [...new Set([...this.#provedMarks, ...(decimalMark ? [decimalMark] : [])])];
    if (marks.length === 0 && separator === ",") return ".";
    return marks.length === 1 ? marks[0] : undefined;
  }

  /** The orders under which every date of the column is a real day. */
  #ordersOf(field: Field): DateOrder[] {
    return entryOf(this.#dateOrders, field, () => {
      const dates = [...this.#distinctCells([field], /\d/)]
        .map(([, text]) => dateReadingsOf(text))
        .filter((readings) => daysUnder(readings, DATE_ORDERS).length > 0);
      const orders = DATE_ORDERS.filter((order) => dates.every((readings) => readings[order]));
      if (orders.length < 2 || !orders.includes("ymd")) return orders;
      // French-Canadian systems write 24-04-26. Which end is the year shows in which years make sense.
      const [first, last] = this.table.schema.glossary.likelyYears(field, this.run);
      const makesSense = (date = ""): boolean => partsOf(date).year >= first && partsOf(date).year <= last;
      return orders.filter((order) => dates.every((readings) => makesSense(readings[order])));
    });
  }

  /**
   * The text cells of some fields that match `pattern`. Of quantities and amounts, one of each shape is enough. A workbook's
   * true numbers say nothing of how its text was typed.
   */
  *#distinctCells(fields: readonly Field[], pattern: RegExp): Generator<[Field, string]> {
    const { summed } = this.table.schema.glossary;
    const columns = [...this.table.columns]
      .filter(([field]) => fields.includes(field))
      .map(([field, index]) => ({ field, index, isFigure: summed.includes(field), seen: new Set<string>() }));
    for (const batch of this.table.batches()) {
      for (const { cells, types } of batch) {
        for (const { field, index, isFigure, seen } of columns) {
          const cell = cells[index] ?? "";
          if (types?.[index] || !pattern.test(cell)) continue;
          const key = isFigure ? shapeOf(cell) : cell;
          if (seen.has(key)) continue;
          seen.add(key);
          yield [field, cellText(cell)];
        }
      }
    }
  }
}
