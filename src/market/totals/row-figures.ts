// A row as a total sees it: the groups that it belongs to, and what it adds to each column.

import { memoize } from "../../shared/memo.js";
import { type Decimal, ZERO } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Cells } from "../../tables/rows/cells.js";
import { failsAFilter } from "../../tables/rows/filters.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { debitOrCredit, isNoNumber } from "../../tables/values/numbers.js";
import { labelIn } from "../../tables/values/total-labels.js";
import { SUMMED_FIELDS } from "../columns/fields.js";
import { parseSymbol } from "../columns/symbols.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../columns/vocabularies.js";
import type { Group, Sum, SummedFigures } from "./sums.js";

/** A cell's number as typed, and without its sign. */
interface TypedFigure {
  readonly typed: Decimal;
  readonly size: Decimal;
}

/** A column has few distinct figures, so each is parsed once. */
function figureReader(cells: Cells, field: Field): (row: Row) => TypedFigure | Fault {
  const parser = (isExact: boolean) =>
    memoize((text: string) => {
      const typed = isNoNumber(text) ? ZERO : cells.notation.number(field, text, isExact);
      return typed instanceof Fault ? typed : { typed, size: typed.abs() };
    });
  const [ofNumber, ofText] = [parser(true), parser(false)];
  return (row) => (cells.isExactNumber(row, field) ? ofNumber : ofText)(cells.text(row, field));
}

export class RowFigures {
  readonly #columns;
  readonly #fields: readonly Field[];
  readonly #symbol: (text: string) => Group;

  constructor(private readonly cells: Cells) {
    this.#fields = SUMMED_FIELDS.filter(cells.has);
    this.#columns = this.#fields.map((field) => ({ field, read: figureReader(cells, field) }));
    // `BAU4 Comdty` is both BAXU24 and a BAX.
    this.#symbol = memoize((text: string): Group => {
      const symbol = parseSymbol(text, cells.context.terms);
      if (symbol instanceof Fault || symbol.kind === "unknown") return { contract: text.toLowerCase() };
      return "root" in symbol ? { product: symbol.root } : { contract: symbol.name, product: symbol.name.slice(0, 3) };
    });
  }

  /**
   * The row's figures, or undefined if one cannot be read. Total rows reach no other reader, so their faults are
   * reported here.
   */
  of(row: Row, isTotal = false): SummedFigures | undefined {
    const figures: Decimal[] = [];
    for (const { field, read } of this.#columns) {
      const figure = read(row);
      if (!(figure instanceof Fault)) figures.push(this.#withSign(row, field, figure), figure.size);
      else if (isTotal) this.cells.report(figure, row, field);
    }
    if (figures.length === 2 * this.#columns.length) return figures;
    return this.isFilteredOut(row) ? [] : undefined;
  }

  /**
   * The first column in which the total is not the sum, under any convention for signs. A column that it leaves empty
   * is not checked.
   */
  disagreement(
    row: Row,
    figures: SummedFigures,
    sum: Sum,
  ): { field: Field; stated: Decimal; counted: Decimal } | undefined {
    for (const [column, field] of this.#fields.entries()) {
      const stated = figures[2 * column];
      const [signed = ZERO, size = ZERO] = sum.figures.slice(2 * column);
      if (!stated || isNoNumber(this.cells.text(row, field))) continue;
      if (!this.#fairSums(row, field, signed, size).some((counted) => counted.eq(stated)))
        return { field, stated, counted: field === "quantity" && this.cells.has("side") ? size : signed };
    }
    return undefined;
  }

  /** Whether a row's long less its short is that of the rows summed. */
  isNetOf(figures: SummedFigures, sum: Sum): boolean {
    const [long, short] = [this.#fields.indexOf("long"), this.#fields.indexOf("short")];
    const netOf = (all: SummedFigures): Decimal => (all[2 * long + 1] ?? ZERO).minus(all[2 * short + 1] ?? ZERO);
    return long >= 0 && short >= 0 && !netOf(figures).isZero() && netOf(figures).eq(netOf(sum.figures));
  }

  groupOf(row: Row): Group {
    const group: Group = { kept: `${this.cells.table.filters.every((filter) => filter.keeps(row))}` };
    for (const field of NAMING_FIELDS) Object.assign(group, this.#groupNamed(field, this.cells.text(row, field)));
    return group;
  }

  /**
   * The groups that a total may cover: those that its label names, and those of its cells alone. A member or an account
   * may be filled down from the row above, so each is tried without it too; and a total may cover only the rows kept.
   */
  groupsFor(row: Row, labelled: string): { named: Group[]; unnamed: Group[] } {
    const { cells } = this;
    const ofCells = (fields: readonly Field[]): Group =>
      Object.assign(
        {},
        ...fields.map((field) =>
          labelIn(cells.text(row, field)) ? {} : this.#groupNamed(field, cells.text(row, field)),
        ),
      );
    const whole = [NAMING_FIELDS, NAMING_FIELDS.slice(1), NAMING_FIELDS.slice(2), []].map(ofCells);
    const unnamed =
      cells.table.filters.length > 0 ? whole.flatMap((group) => [{ ...group, kept: "true" }, group]) : whole;
    const subjects = labelled === "" ? [] : NAMING_FIELDS.map((field) => this.#groupNamed(field, labelled));
    return { named: subjects.flatMap((subject) => unnamed.map((group) => ({ ...group, ...subject }))), unnamed };
  }

  isFilteredOut(row: Row): boolean {
    return failsAFilter(row, this.cells.table.filters);
  }

  /** An unsigned figure takes its sign from the side, or from the direction of the payment. */
  #withSign(row: Row, field: Field, { typed, size }: TypedFigure): Decimal {
    const word = this.cells.text(row, field === "quantity" ? "side" : "direction");
    if (word === "") return typed;
    if (field === "quantity") return SIDE_WORDS.meaningOf(word) === "SHORT" ? size.negated() : typed;
    const direction = DIRECTION_WORDS.meaningOf(word);
    if (direction === "RECEIVE") return size.negated();
    return direction === "PAY" ? size : typed;
  }

  /**
   * The figures that a total may rightly show, for rows that add up to `signed` with their signs and to `size` without.
   */
  #fairSums(total: Row, field: Field, signed: Decimal, size: Decimal): Decimal[] {
    const { cells } = this;
    if (field === "long") return [signed];
    if (field === "short") return [signed, signed.negated()];
    // A total that says which way the money goes must say it rightly.
    const isDirected =
      DIRECTION_WORDS.meaningOf(cells.text(total, "direction")) ?? debitOrCredit(cells.text(total, field));
    if (field !== "quantity" && isDirected) return [signed];
    if (cells.has(field === "quantity" ? "side" : "direction")) return [signed, signed.negated(), size, size.negated()];
    return field !== "quantity" && this.#hasSuffixes(field) ? [signed, signed.negated()] : [signed];
  }

  /** Under amounts marked CR or DR, a total with no mark may follow either convention. */
  readonly #hasSuffixes = memoize((field: Field) => this.cells.notation.holds(field, /\d\W*(cr|dr|db|ct|dt)\.?\s*$/i));

  #groupNamed(field: Field, text: string): Group {
    if (text === "") return {};
    if (field === "contract" || field === "product") return this.#symbol(text);
    return { [field]: (field === "side" && SIDE_WORDS.meaningOf(text)) || text.toLowerCase() };
  }
}

const NAMING_FIELDS: readonly Field[] = ["account", "member", "product", "contract", "month", "expiry", "side"];
