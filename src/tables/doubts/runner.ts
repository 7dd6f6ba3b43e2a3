// A doubt is a small rule that watches one column for a sign that the file was misread. The runner starts each rule on
// each column, shows it the rows, and reports what it finds.

import type { Fault, Problem, Severity } from "../../shared/problems/problem.js";
import type { Cells } from "../rows/cells.js";
import { type Row, textAt } from "../values/grid.js";
import { columnName, type Field, headerKey } from "../values/headers.js";
import { phraseOf } from "../values/words.js";

/** The column that a rule is started on. */
interface WatchedColumn {
  readonly index: number;
  readonly header: string;
  readonly key: string;
  readonly words: string;
}

/** What the reader made of a row. Each reader declares the further facts that its own doubts need. */
export interface RowFacts {
  readonly member?: string;
}

export interface DoubtFinding {
  readonly fault: Fault;
  /** A warning, unless it says otherwise. */
  readonly severity?: Severity;
  /** With no line, the finding is about the column as a whole. */
  readonly line?: number | undefined;
}

/** A check stops at its first finding, unless it `isOfEachRow`. */
export interface Check {
  row(text: string, facts: RowFacts, row: Row): DoubtFinding | undefined;
  end?(): DoubtFinding | readonly DoubtFinding[] | undefined;
  readonly isOfEachRow?: boolean;
}

export interface Doubt {
  /** The fields whose columns it watches. With none, it watches those that are ignored without the user's word. */
  readonly fields?: readonly Field[];
  /** Undefined for a column that it has nothing to say of. */
  start(column: WatchedColumn, cells: Cells): Check | undefined;
}

export class Doubts {
  #running: { readonly check: Check; readonly index: number }[];
  readonly #found: { readonly finding: DoubtFinding; readonly index: number }[] = [];

  constructor(
    private readonly cells: Cells,
    rules: readonly Doubt[],
  ) {
    const { header, doubtful, columns } = cells.table;
    this.#running = rules.flatMap(({ fields, start }) =>
      (fields?.flatMap((field) => columns.get(field) ?? []) ?? doubtful).flatMap((index) => {
        const text = textAt(header, index);
        const check = start({ index, header: text, key: headerKey(text), words: phraseOf(text) }, cells);
        return check ? { check, index } : [];
      }),
    );
  }

  /** No rule has anything more to look at. */
  get isIdle(): boolean {
    return this.#running.length === 0;
  }

  see(row: Row, facts: RowFacts = {}): void {
    this.#show(row, facts, this.#report);
  }

  /** Like `see`, but returns the problems. It is for a reader that knows only later whether the row matters. */
  about(row: Row, facts: RowFacts): Problem[] {
    const problems: Problem[] = [];
    this.#show(row, facts, (problem) => problems.push(problem));
    return problems;
  }

  readonly #report = (problem: Problem): void => this.cells.context.problems.add(problem);

  #show(row: Row, facts: RowFacts, report: (problem: Problem) => void): void {
    for (const { check, index } of this.#running) {
      const finding = check.row(textAt(row, index), facts, row);
      if (!finding) continue;
      const concerns = facts.member === undefined ? undefined : { member: facts.member };
      if (check.isOfEachRow) report({ ...this.#placed({ line: row.line, ...finding }, index), concerns });
      else this.#stop(check, finding, index);
    }
  }

  #stop(check: Check, finding: DoubtFinding, index: number): void {
    this.#found.push({ finding, index });
    this.#running = this.#running.filter((other) => other.check !== check || other.index !== index);
  }

  /** Once every row has been seen. */
  report(): void {
    const { problems } = this.cells.context;
    for (const { finding, index } of this.#found) problems.add(this.#placed(finding, index));
    for (const { check, index } of this.#running)
      for (const finding of [check.end?.() ?? []].flat()) problems.add(this.#placed(finding, index));
  }

  #placed({ fault: { code, facts }, severity = "warning", line }: DoubtFinding, index: number): Problem {
    const { file, header } = this.cells.table;
    return { severity, code, facts, file, line: line ?? header.line, column: columnName(header, index) };
  }
}
