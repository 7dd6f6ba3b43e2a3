// A total row is checked against the rows above it, then skipped. If it disagrees, rows were lost.
import { type Decimal, decimal, sum, ZERO } from "../../domain/money.js";
import type { Sides } from "../../domain/positions.js";
import { Fault } from "../../domain/problems.js";
import { isBlank, type Row } from "../table/grid.js";
import type { Field } from "../table/headers.js";
import type { Cells, Reader } from "./cells.js";
import { cellText } from "./text.js";
import { isTotalLabel, totalOf } from "./words.js";

/** The sums of the rows so far. */
interface Sums extends Sides {
  readonly amount: Decimal;
  readonly unsignedAmount: Decimal;
}

const NOTHING: Sums = { long: 0, short: 0, amount: ZERO, unsignedAmount: ZERO };

const KEY: readonly Field[] = ["member", "account", "contract"];

const since = (start: Sums, end: Sums): Sums => ({
  long: end.long - start.long,
  short: end.short - start.short,
  amount: end.amount.minus(start.amount),
  unsignedAmount: end.unsignedAmount.minus(start.unsignedAmount),
});

export class TotalRows {
  readonly #sums = { ...NOTHING };
  /** Most files have no total row, so amounts are added up only when one comes. */
  readonly #unsummed: Decimal[] = [];
  /** The sums at the top of the file, and after each total that no later one has covered. */
  readonly #starts: Sums[] = [NOTHING];
  readonly #columns: { field: Field; read: Reader<Decimal | null> }[];
  readonly #errorsAtStart: number;
  readonly #symbolAt: number;
  readonly #accountAt: number;
  #above: Row | undefined;

  constructor(
    private readonly cells: Cells,
    amountField?: Field,
  ) {
    const fields: Field[] = ["long", "short", "quantity", ...(amountField ? [amountField] : [])];
    this.#columns = fields.map((field) => ({ field, read: cells.number(field, (number) => number) }));
    const { columns } = cells.table;
    this.#symbolAt = columns.get("contract") ?? columns.get("product") ?? 0;
    this.#accountAt = columns.get("account") ?? 0;
    this.#errorsAtStart = cells.context.problems.errorCount;
  }

  addSides({ long, short }: Sides): void {
    this.#sums.long += long;
    this.#sums.short += short;
  }

  addAmount(amount: Decimal): void {
    this.#unsummed.push(amount);
  }

  /** Whether the row is a total, in which case it has been checked. */
  take(row: Row): boolean {
    if (!this.#isTotal(row)) return false;
    const amounts = this.#unsummed.splice(0);
    this.#sums.amount = this.#sums.amount.plus(sum(amounts));
    this.#sums.unsignedAmount = this.#sums.unsignedAmount.plus(sum(amounts.map((amount) => amount.abs())));
    const stated = this.#columns.flatMap(({ field, read }) => {
      const figure = read(row);
      return figure ? [{ field, figure }] : [];
    });
    // After a refused row the sums are short of it, and a disagreement would only mislead.
    if (this.cells.context.problems.errorCount > this.#errorsAtStart) return true;
    const disagreementSince = (start: Sums) =>
      stated
        .map(({ field, figure }) => ({ field, figure, fair: this.#fairTotals(field, since(start, this.#sums)) }))
        .find(({ figure, fair }) => !fair.some((candidate) => candidate.eq(figure)));
    const level = this.#starts.findLastIndex((start) => !disagreementSince(start));
    const last = this.#starts.at(-1) ?? NOTHING;
    const followsATotal =
      last.long === this.#sums.long && last.short === this.#sums.short && last.amount.eq(this.#sums.amount);
    const wrong = level < 0 && disagreementSince(followsATotal ? NOTHING : last);
    if (wrong)
      this.cells.report(
        new Fault("total-disagrees", { stated: wrong.figure, counted: wrong.fair[0] ?? ZERO }),
        row,
        wrong.field,
      );
    this.#starts.splice(Math.max(level, 0) + 1, Number.POSITIVE_INFINITY, { ...this.#sums });
    return true;
  }

  /**
   * A label, a figure, and no more than part of a key, for an account may really be called Total.
   * With a whole key, the label must name the row above, as `FIRM Total` does.
   */
  #isTotal(row: Row): boolean {
    const above = this.#above;
    this.#above = row;
    const [symbol = "", account = ""] = [row.cells[this.#symbolAt], row.cells[this.#accountAt]];
    if (!isBlank(symbol) && !isBlank(account) && !/tota/i.test(symbol) && !/tota/i.test(account)) return false;
    const text = (field: Field): string => this.cells.text(row, field);
    const labels = row.cells.map(cellText).filter(isTotalLabel);
    const contract = text("contract") || text("product");
    const hasWholeKey = contract !== "" && !isTotalLabel(contract) && text("account") !== "";
    const namesRowAbove = (label: string): boolean =>
      !isBlank(totalOf(label)) && KEY.some((field) => above && this.cells.text(above, field) === totalOf(label));
    return (
      labels.some((label) => !hasWholeKey || namesRowAbove(label)) &&
      this.#columns.some(({ field }) => text(field) !== "")
    );
  }

  /** A column may be summed as typed, or by the signs that another column gives it. */
  #fairTotals(field: Field, { long, short, amount, unsignedAmount }: Sums): Decimal[] {
    const counts = (...values: number[]): Decimal[] => values.map((value) => decimal(`${value}`));
    if (field === "long") return counts(long);
    if (field === "short") return counts(short, -short);
    if (field === "quantity") return this.cells.has("side") ? counts(long + short, long - short) : counts(long - short);
    return [amount, amount.negated(), ...(this.cells.has("direction") ? [unsignedAmount] : [])];
  }
}
