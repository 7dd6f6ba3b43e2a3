// A field that a report gives once for a group of rows: on a line above them, or on the first of them.

import { Fault } from "../../shared/problems/problem.js";
import type { Layout } from "../profile.js";
import type { Schema } from "../schema/schema.js";
import { firstText, type Row, rowsFrom, textAt, textsOf, withCell } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { lineFinder, linePattern, lineText, withoutContinued } from "../values/line-text.js";
import { labelIn } from "../values/total-labels.js";
import { perGrid } from "./per-grid.js";
import { mentionsItem } from "./row-looks.js";
import type { Table } from "./table.js";

/** Tells the value that a line gives to each field of the layout's `heading`. */
export function headingReader(
  { heading = {} }: Partial<Layout>,
  { glossary, items }: Schema,
): (row: Row) => [Field, string][] {
  const patterns = glossary.fields.flatMap((field) =>
    heading[field] ? { field, pattern: linePattern(heading[field]), find: lineFinder([heading[field]]) } : [],
  );
  return (row) =>
    patterns.flatMap(({ field, pattern, find }): [Field, string][] => {
      const text = find(row) && lineText(row).normalize("NFC");
      const value = text && pattern.exec(text)?.[1]?.replace(/^[\s,;|"]+|[\s,;|"]+$/g, "");
      const isTotal =
        !!text && [text, firstText(row)].some((each) => labelIn(each) && labelIn(each)?.asName !== "likely");
      return value && !isTotal && !items.fullName.test(text) ? [[field, value]] : [];
    });
}

const BETWEEN_PARTS = "\0";

/** How far down a grid the headings of one kind have been followed. */
const headingsFollowed = perGrid<{ groups: Groups; line: number }>();

export class Groups {
  readonly #headingIn;
  readonly #filled: readonly { readonly field: Field; readonly index: number; readonly fillsDown: boolean }[];
  /** The fields of several columns that are filled down, each with its columns from left to right. */
  readonly #joined: readonly (readonly [Field, readonly number[]])[];
  readonly #values = new Map<Field, string>();

  constructor(private readonly table: Table) {
    const { layout, columns, joined } = table;
    this.#headingIn = headingReader(layout, table.schema);
    this.#filled = [...columns].flatMap(([field, index]) => {
      const fillsDown = !!layout.fillDown?.includes(field);
      return fillsDown || layout.heading?.[field] ? { field, index, fillsDown } : [];
    });
    this.#joined = [...joined]
      .filter(([field]) => layout.fillDown?.includes(field))
      .map(([field, indexes]) => [field, indexes.toSorted((a, b) => a - b)]);
  }

  /** A heading holds until the next, even one that stands above an earlier table. Each table goes on from the last. */
  static atHeaderOf(table: Table): Groups {
    const { frame, layout, schema, fixed } = table;
    const groups = new Groups(table);
    if (!layout.heading) return groups;
    const atTop = () => ({ groups: new Groups(table), line: 1 });
    const followed = headingsFollowed(frame.grid, [schema.role, layout.heading, [...fixed]], atTop);
    if (followed.line > frame.header.line) Object.assign(followed, atTop());
    for (const row of rowsFrom(frame.grid, followed.line)) {
      if (row.line >= frame.header.line) break;
      followed.groups.takeLine(row);
    }
    followed.line = frame.header.line;
    for (const [field, value] of followed.groups.#values) groups.#values.set(field, value);
    return groups;
  }

  /** True if the line is a heading, which then holds for the rows below. A fault if it contradicts what was stated. */
  takeLine(row: Row): boolean | Fault {
    const given = this.#headingIn(row);
    for (const [field, text] of given) {
      const value = this.#idIn(text, field);
      const stated = this.table.fixed.get(field) ?? value;
      if (stated !== value) return new Fault("heading-differs", { value, stated });
      this.#take(field, value);
    }
    return given.length > 0;
  }

  /** True if the row holds nothing but ids that are filled down. It is then a heading too. */
  takeRow(row: Row): boolean {
    const own = this.#filled.filter(({ index, fillsDown }) => fillsDown && textAt(row, index) !== "");
    const isHeading =
      own.length > 0 &&
      textsOf(row).length === own.length &&
      own.every(({ index }) => (labelIn(textAt(row, index))?.asName ?? "likely") === "likely");
    if (isHeading) for (const { field, index } of own) this.#take(field, this.#idIn(textAt(row, index), field));
    return isHeading;
  }

  /**
   * The row, with its empty ids filled in from its group. A total ends the group, so the next row must give its own
   * ids.
   */
  fill(row: Row): Row {
    let filled = row;
    for (const { field, index, fillsDown } of this.#filled) {
      const text = textAt(row, index);
      const value = text === "" ? (this.#values.get(field) ?? "") : this.#idIn(text, field);
      if (value !== text) filled = withCell(filled, index, value);
      if (text !== "" && fillsDown)
        this.#take(field, labelIn(text) && !mentionsItem(row, this.table.schema.items) ? "" : value);
    }
    for (const [field, indexes] of this.#joined) filled = this.#fillParts(filled, field, indexes);
    return filled;
  }

  /** Only the parts to the left of the first that is written are filled, since a new group may have no later part. */
  #fillParts(row: Row, field: Field, indexes: readonly number[]): Row {
    const above = this.#values.get(field)?.split(BETWEEN_PARTS) ?? [];
    let filled = row;
    for (const [at, index] of indexes.entries()) {
      if (textAt(row, index) !== "") break;
      filled = withCell(filled, index, above[at] ?? "");
    }
    const parts = indexes.map((index) => textAt(filled, index));
    const isTotal = parts.some((part) => labelIn(part)) && !mentionsItem(row, this.table.schema.items);
    this.#take(field, isTotal ? "" : parts.join(BETWEEN_PARTS));
    return filled;
  }

  #idIn(text: string, field: Field): string {
    return withoutContinued(text, this.#values.get(field));
  }

  #take(field: Field, value: string): void {
    // An account does not carry over to the next member.
    if (field === "member" && this.#values.has(field) && this.#values.get(field) !== value)
      this.#values.delete("account");
    this.#values.set(field, value);
  }
}
