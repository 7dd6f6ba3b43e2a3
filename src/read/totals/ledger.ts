// Adds a table's rows up, to check its totals against. A total covers the rows that it names, or else all,
// from the top of the file or from any earlier total.
import { entryOf } from "../../domain/collections.js";
import { type Decimal, sum, ZERO } from "../../domain/money.js";
import type { Row } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import type { Field } from "../table/headers.js";
import { type Addends, addendsReader, figureFields, NAMING_FIELDS, nameFinder } from "./addends.js";
import { type Label, mayMeanAll } from "./labels.js";

export interface Total {
  readonly row: Row;
  readonly label: Label;
}

export interface Disagreement {
  readonly field: Field;
  readonly stated: Decimal;
  readonly counted: Decimal;
}

interface Line {
  readonly line: number;
  readonly names: readonly string[];
  readonly addends: readonly Addends[];
  /** How many totals stand above it, and how many of those are grand totals. */
  readonly part: number;
  readonly grandPart: number;
}

/** The sums of a scope's first `count` lines. */
interface Running {
  readonly count: number;
  readonly sums: readonly Addends[];
}

/** The lines that share some names, and their running sums at each total so far. */
interface Scope {
  readonly lines: readonly Line[];
  readonly marks: [Running, ...Running[]];
}

const NO_NAMES: readonly string[] = [];

/** Totals must be put to it from the top down. */
export class Ledger {
  readonly #lines: Line[] = [];
  readonly #linesNamed = new Map<string, Line[]>();
  readonly #scopes = new Map<string, Scope>();
  readonly #namesOf: ReturnType<typeof nameFinder>;
  readonly #stated: { field: Field; read(row: Row): Decimal | null | undefined }[];
  /** Below a figure that cannot be read the sums are short of it, and a disagreement would only mislead. */
  #soundUntil = Number.POSITIVE_INFINITY;

  constructor(
    private readonly cells: Cells,
    totals: readonly Total[],
    doubtful: Iterable<Total>,
  ) {
    this.#namesOf = nameFinder(cells);
    // Only names that a total uses are kept: most of a large book's accounts have no total of their own.
    const used = new Set([...totals, ...doubtful].flatMap((total) => this.#namesIn(total).flat()));
    this.#stated = figureFields(cells).map((field) => ({ field, read: cells.number(field, (number) => number) }));
    const readAddends = addendsReader(cells);
    const naming = NAMING_FIELDS.filter((field) => cells.has(field));
    const namesIn = (row: Row): readonly string[] => {
      let names = NO_NAMES;
      for (const field of naming)
        for (const name of this.#namesOf(field, cells.text(row, field))) if (used.has(name)) names = names.concat(name);
      return names;
    };
    let [part, grandPart] = [0, 0];
    for (const batch of cells.table.batches()) {
      for (const row of batch) {
        if (row.line === totals[part]?.row.line) {
          if (totals[part++]?.label.isGrand) grandPart++;
          continue;
        }
        const addends = readAddends(row);
        if (!addends) this.#soundUntil = Math.min(this.#soundUntil, row.line);
        const names = namesIn(row);
        const line = { line: row.line, names, addends: addends ?? [], part, grandPart };
        this.#lines.push(line);
        for (const name of names) entryOf(this.#linesNamed, name, (): Line[] => []).push(line);
      }
    }
  }

  disagreement(total: Total): Disagreement | undefined {
    const stated = this.#figuresOf(total.row);
    if (total.row.line > this.#soundUntil) return undefined;
    let likeliest: Disagreement | undefined;
    for (const { sums } of this.#spans(total)) {
      const wrong = firstWrong(stated, sums);
      if (!wrong) return undefined;
      likeliest ??= wrong;
    }
    return likeliest;
  }

  /** Whether a row that may be no total at all has the figures of one. One row above could match it by chance. */
  sumsSeveralRows(total: Total): boolean {
    if (total.row.line >= this.#soundUntil) return false;
    const stated = this.#figuresOf(total.row);
    return [...this.#spans(total)].some(({ count, sums }) => count > 1 && !firstWrong(stated, sums));
  }

  #figuresOf(row: Row): Stated[] {
    return this.#stated.map(({ field, read }) => ({ field, figure: read(row) }));
  }

  /** The sums that the total may stand for, the nearest first. */
  *#spans(total: Total): Generator<Running> {
    for (const names of this.#meanings(total)) {
      const { lines, marks } = this.#summedTo(total.row.line, names);
      const end = marks.at(-1) ?? marks[0];
      for (let index = Math.max(marks.length - 2, 0); index >= 0; index--) {
        const start = marks[index] ?? end;
        const part = total.label.isGrand ? "grandPart" : "part";
        if (lines[start.count - 1]?.[part] === lines[start.count]?.[part] && index > 0) continue;
        const sums = combined(end.sums, (value, column, way) => value.minus(start.sums[column]?.[way] ?? ZERO));
        yield { count: end.count - start.count, sums };
      }
    }
  }

  /** The names by which a total may pick its rows. Its own cells may be filled down, so it is tried without them too. */
  #meanings(total: Total): string[][] {
    const { row, label } = total;
    const isAbove = (name: string): boolean => (this.#linesNamed.get(name)?.[0]?.line ?? row.line) < row.line;
    const [ofCells, ofLabel] = this.#namesIn(total);
    const inCells = ofCells.filter(isAbove);
    const named = ofLabel.filter(isAbove).map((name) => [name]);
    const subjects = named.length === 0 || mayMeanAll(label.of) ? [...named, []] : named;
    return subjects.flatMap((subject) => [[...subject, ...inCells], subject]);
  }

  /** The names that a total's cells hold, and those that its label may be. */
  #namesIn({ row, label }: Total): [string[], string[]] {
    const names = (textOf: (field: Field) => string): string[] =>
      NAMING_FIELDS.flatMap((field) => this.#namesOf(field, textOf(field)).slice(0, 1));
    return [names((field) => this.cells.text(row, field)), names(() => label.of)];
  }

  #summedTo(limit: number, names: readonly string[]): Scope {
    const scope = entryOf(this.#scopes, names.join("\0"), (): Scope => {
      const lists = names.map((name) => this.#linesNamed.get(name) ?? []).sort((a, b) => a.length - b.length);
      const lines = (lists[0] ?? this.#lines).filter((line) => names.every((name) => line.names.includes(name)));
      return { lines, marks: [{ count: 0, sums: combined(this.#lines[0]?.addends ?? [], () => ZERO) }] };
    });
    const { lines, marks } = scope;
    for (let last = marks.at(-1) ?? marks[0]; (lines[last.count]?.line ?? limit) < limit; marks.push(last)) {
      const { count: from, sums } = last;
      let count = from;
      while ((lines[count]?.line ?? limit) < limit && lines[count]?.part === lines[from]?.part) count++;
      const chunk = lines.slice(from, count);
      const added = (value: Decimal, column: number, way: number): Decimal =>
        value.plus(sum(chunk.map(({ addends }) => addends[column]?.[way] ?? ZERO)));
      last = { count, sums: combined(sums, added) };
    }
    return scope;
  }
}

interface Stated {
  readonly field: Field;
  readonly figure: Decimal | null | undefined;
}

const combined = (sums: readonly Addends[], change: (value: Decimal, column: number, way: number) => Decimal) =>
  sums.map((ways, column) => ways.map((value, way) => change(value, column, way)));

function firstWrong(stated: readonly Stated[], sums: readonly Addends[]): Disagreement | undefined {
  for (const [column, { field, figure }] of stated.entries()) {
    const fair = sums[column] ?? [ZERO];
    if (figure && !fair.some((counted) => counted.eq(figure)))
      return { field, stated: figure, counted: fair[0] ?? ZERO };
  }
  return undefined;
}
