// A table's cells as typed values.

import type { Amount } from "../../shared/amount.js";
import { required } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import { LIMITS } from "../../shared/limits.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";
import { Fault, type Place, type Severity } from "../../shared/problems/problem.js";
import { rememberingTexts, TextCache } from "../../shared/text-cache.js";
import { isMessageGrid } from "../schema/messages.js";
import { readerByShape } from "../values/figure-shapes.js";
import { isTrueNumber, type Row } from "../values/grid.js";
import { columnName, type Field, type Has } from "../values/headers.js";
import { isMarkedAsMoney, isNoNumber, plainCount } from "../values/numbers.js";
import { cellText, isPlainId, parseId } from "../values/text.js";
import type { Vocabulary } from "../values/words.js";
import type { ReadContext } from "./context.js";
import { Notation } from "./notation.js";
import type { Table } from "./table.js";

/** What a reader gives for a cell that it has reported as an error. The row must then be refused too. */
export const REFUSED = Symbol("refused");
export type Refused = typeof REFUSED;

/** Where a cell may be empty, `Value` includes null. */
export type Reader<Value> = (row: Row) => Value | Refused;

export class Cells {
  readonly notation: Notation;
  /** The ids that depend on a guessed encoding. Each is shown, since a file pasted together may have two encodings. */
  readonly #guessedIds = new Set<string>();

  constructor(
    readonly table: Table,
    readonly context: ReadContext,
  ) {
    this.notation = new Notation(table, context);
  }

  readonly has: Has = (field) => {
    const { columns, joined, fixed } = this.table;
    return columns.has(field) || joined.has(field) || fixed.has(field);
  };

  /** Empty for a field that the table lacks. */
  text(row: Row, field: Field): string {
    const index = this.table.columns.get(field);
    return index === undefined ? this.#textWithNoColumn(row, field) : cellText(row.cells[index] ?? "");
  }

  /** The same as `text`, with the field's column looked up once and for all. */
  textReader(field: Field): (row: Row) => string {
    const index = this.table.columns.get(field);
    if (index !== undefined) return (row) => cellText(row.cells[index] ?? "");
    const fixed = this.table.fixed.get(field) ?? "";
    return this.table.joined.has(field) ? (row) => this.#textWithNoColumn(row, field) : () => fixed;
  }

  #textWithNoColumn(row: Row, field: Field): string {
    const { joined, fixed } = this.table;
    const parts = joined.get(field)?.map((part) => cellText(row.cells[part] ?? ""));
    return parts?.some(Boolean) ? parts.join("/") : (fixed.get(field) ?? "");
  }

  isExactNumber(row: Row, field: Field): boolean {
    return isTrueNumber(row, this.table.columns.get(field) ?? -1);
  }

  place(row: Row, field?: Field): Place {
    const column = field && this.table.columnOf(field);
    return { file: this.table.file, line: row.line, column };
  }

  report(fault: Fault, row: Row, field?: Field, severity: Severity = "error", concerns?: Place["concerns"]): void {
    const { grid } = this.table.frame;
    const { code, facts } = fault.code === "cell-empty" && field && isMessageGrid(grid) ? grid.lacking(field) : fault;
    this.context.problems.add({ severity, code, facts, ...this.place(row, field), concerns });
  }

  refuse(fault: Fault, row: Row, field?: Field): Refused {
    this.report(fault, row, field);
    return REFUSED;
  }

  /** For a column that need not be a field's. */
  reportAt({ code, facts }: Fault, line: number, index: number, severity: Severity = "error"): void {
    const { file, header } = this.table;
    this.context.problems.add({ severity, code, facts, file, line, column: columnName(header, index) });
  }

  reader<Value>(field: Field, parse: (text: string, isExactNumber: boolean) => Value | Fault): Reader<Value> {
    const index = this.table.columns.get(field);
    const fixed = this.table.fixed.get(field) ?? "";
    const ifAbsent = index === undefined ? parse(fixed, false) : undefined;
    if (ifAbsent !== undefined && !(ifAbsent instanceof Fault)) return () => ifAbsent;
    const ofTexts = new TextCache<Value | Fault>();
    let ofNumbers: typeof ofTexts | undefined;
    return (row) => {
      const cell = index === undefined ? fixed : (row.cells[index] ?? "");
      const isExactNumber = index !== undefined && isTrueNumber(row, index);
      if (isExactNumber) ofNumbers ??= new TextCache();
      const known = (isExactNumber && ofNumbers) || ofTexts;
      let value = known.get(cell);
      if (value === undefined) value = known.set(cell, parse(cellText(cell), isExactNumber));
      return value instanceof Fault ? this.refuse(value, row, field) : value;
    };
  }

  id(field: Field): Reader<string> {
    const { columns, joined } = this.table;
    const index = columns.get(field);
    const parts = joined.get(field) ?? (index === undefined ? [] : [index]);
    const isPlain = rememberingTexts(isPlainId, "last");
    const checked = new TextCache<string>();
    return (row) => {
      const cell = index === undefined ? "" : (row.cells[index] ?? "");
      if (row.types?.[index ?? -1] === "date") return this.#checkedId(row, field, parts);
      if (isPlain(cell)) return cell;
      const id = checked.get(cell) ?? this.#checkedId(row, field, parts);
      return id === REFUSED || index === undefined ? id : checked.set(cell, id);
    };
  }

  #checkedId(row: Row, field: Field, parts: readonly number[]): string | Refused {
    const texts = [...parts.map((part) => cellText(row.cells[part] ?? "")).filter(Boolean), this.text(row, field)];
    const values = texts.map((text) => parseId(text, field));
    const value = values.find((each) => each instanceof Fault) ?? required(values.at(-1), "id");
    if (value instanceof Fault) return this.refuse(value, row, field);
    // A spreadsheet made a date of something like MAR-01, and what was typed is gone.
    if (parts.some((part) => row.types?.[part] === "date"))
      return this.refuse(new Fault("id-invalid", { value }), row, field);
    if (this.table.isEncodingGuessed && parts.length > 0 && /[^ -~]/.test(value) && !this.#guessedIds.has(value)) {
      this.#guessedIds.add(value);
      this.report(new Fault("encoding-guessed", { value }), row, field, "warning");
    }
    return value;
  }

  /** `check` turns the number into the value wanted, or into the reason it will not do. */
  number<Value>(field: Field, check: (number: Decimal, text: string) => Value | Fault): Reader<Value | null> {
    const read = this.reader(field, (text, isExact) => {
      if (isNoNumber(text)) return null;
      const number = this.notation.number(field, text, isExact);
      return number instanceof Fault ? number : check(number, text);
    });
    const index = this.table.columns.get(field) ?? -1;
    if (this.table.layout.sheet === undefined || !this.table.schema.glossary.summed.includes(field)) return read;
    // A price merged over two rows is each row's. A quantity or an amount may be each row's, or be shared between them.
    return (row) =>
      row.merged?.includes(index) && this.text(row, field) !== ""
        ? this.refuse(new Fault("cell-merged", { value: this.text(row, field) }), row, field)
        : read(row);
  }

  /** A quantity: a whole number, with its sign. */
  count(field: Field, most: number = LIMITS.contractsPerRow): Reader<number | null> {
    const index = this.table.columns.get(field) ?? -1;
    const read = this.number(field, (number, value) => {
      if (isMarkedAsMoney(value)) return new Fault("quantity-is-money", { value });
      if (!number.isInteger()) return new Fault("quantity-fraction", { value });
      return number.abs().gt(most) ? new Fault("quantity-too-large", { value }) : number.toNumber() + 0;
    });
    const quickly = this.quickFigure(field, (text) => !isMarkedAsMoney(text));
    return (row) => {
      if (row.types?.[index] === "money")
        return this.refuse(new Fault("quantity-is-money", { value: this.text(row, field) }), row, field);
      const plain = index < 0 || row.merged ? undefined : plainCount(row.cells[index] ?? "");
      const whole = plain ?? quickly(row)?.asWholeNumber();
      return whole !== undefined && whole <= most && whole >= -most ? Number(whole) : read(row);
    };
  }

  /**
   * A short cut past `number` and decimal.js, for quantities and amounts. It reports nothing, and gives undefined for a
   * cell that `number` must read, or whose text it does not `take`.
   */
  quickFigure(field: Field, takes = (_text: string): boolean => true): (row: Row) => Amount | undefined {
    const index = this.table.columns.get(field);
    if (index === undefined) return () => undefined;
    const readerFor = memoize((isExact: boolean) =>
      readerByShape((cell) => {
        const text = cellText(cell);
        const number = takes(text) ? this.notation.number(field, text, isExact) : undefined;
        return number instanceof Fault ? undefined : number;
      }),
    );
    return (row) => {
      const cell = row.cells[index];
      return cell && !row.merged ? readerFor(isTrueNumber(row, index))(cell) : undefined;
    };
  }

  date(field: Field): Reader<IsoDate | null> {
    return this.reader(field, (text) => (text === "" ? null : this.notation.date(field, text)));
  }

  word<Meaning>(field: Field, words: Vocabulary<Meaning>): Reader<Meaning | null> {
    return this.reader(field, words.parse);
  }

  /** For a row that changes the result: nobody who looks at the workbook sees a hidden one. */
  warnIfHidden(row: Row, concerns?: Place["concerns"]): void {
    if (row.isHidden) this.report(new Fault("row-hidden", {}), row, undefined, "warning", concerns);
  }

  /** Makes an empty cell a problem. */
  filled<Value>(field: Field, read: Reader<Value | null>): Reader<Value> {
    return (row) => {
      const value = read(row);
      return value === null ? this.refuse(new Fault("cell-empty", { field }), row, field) : value;
    };
  }
}
