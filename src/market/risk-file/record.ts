import { type IsoDate, isIsoDate } from "../../shared/dates.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { RecordField } from "./layout.js";

/** One line of a risk-array file. A field that is cut short or malformed is refused, with its line and columns. */
export class RiskRecord {
  constructor(
    readonly text: string,
    readonly line: number,
  ) {}

  raw({ from, to }: RecordField): string {
    return this.text.slice(from - 1, to);
  }

  field(column: RecordField): string {
    const value = this.raw(column);
    if (this.text.length < column.to) throw new Refusal("risk-record-short", this.#where(column), { line: this.line });
    return column.form.test(value) ? value : this.refuse(column);
  }

  /** Lines may stop early, so a field may be absent. It may not be half there. */
  optional(column: RecordField): string | undefined {
    return this.raw(column).trim() === "" ? undefined : this.field(column);
  }

  date(column: RecordField): IsoDate {
    const date = this.field(column).replace(/(....)(..)(..)/, "$1-$2-$3");
    return isIsoDate(date) ? date : this.refuse(column);
  }

  #where({ from, to }: RecordField) {
    return { record: this.text.slice(0, 2).trim(), from, to };
  }

  refuse(column: RecordField): never {
    throw new Refusal(
      "risk-record-malformed",
      { ...this.#where(column), value: this.raw(column) },
      { line: this.line },
    );
  }
}
