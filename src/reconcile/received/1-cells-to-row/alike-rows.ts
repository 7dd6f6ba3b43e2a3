// A short cut through stage 1. Most rows are like an earlier one, but for whose they are and how large:
//
//   0478,A1,BAXU24,LONG,10,-0.50,RECEIVE    is read in full
//   0478,B7,BAXU24,LONG,31,-1.55,RECEIVE    is given that row's entries, with its own ids, quantity and amount
//
// A figure's sign may change how a row is read, and so may its being zero. Its size does not, within the limits.

import { AMOUNT_FIELDS } from "../../../market/columns/fields.js";
import { isNotZero } from "../../../market/doubts/lookalikes.js";
import type { Amount } from "../../../shared/amount.js";
import { LIMITS } from "../../../shared/limits.js";
import { Memo } from "../../../shared/memo.js";
import type { Table } from "../../../tables/rows/table.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Field } from "../../../tables/values/headers.js";
import { plainAmount, plainCount } from "../../../tables/values/numbers.js";
import type { Entry } from "../../entries.js";

const COUNT_FIELDS: readonly Field[] = ["quantity", "long", "short"];
const OWN_FIELDS: readonly Field[] = ["member", "account", ...COUNT_FIELDS, ...AMOUNT_FIELDS];

/** A table with more than this, such as one with a time on each row, has few rows that are alike. */
const MOST_LIKENESSES = 5000;

/** A row's own figures, without their signs, and what is known of the rows that are like it. */
export interface Likeness<Model> {
  readonly count: number;
  readonly amount: Amount | undefined;
  readonly alike: { first: Model | undefined };
}

export class AlikeRows<Model> {
  readonly #memo = new Memo<Likeness<Model>["alike"]>();
  /** The columns that must be the same, those of contracts, and those of money. */
  readonly #labels: readonly number[];
  readonly #counts: readonly number[];
  readonly #amounts: readonly number[];

  constructor({ columns }: Table) {
    const indexesOf = (isWanted: (field: Field) => boolean): number[] =>
      [...columns].flatMap(([field, index]) => (isWanted(field) ? index : []));
    this.#labels = indexesOf((field) => !OWN_FIELDS.includes(field));
    this.#counts = indexesOf((field) => COUNT_FIELDS.includes(field));
    this.#amounts = indexesOf((field) => AMOUNT_FIELDS.some((money) => money === field));
  }

  /**
   * Undefined unless the row is plain text, with at most one quantity and one amount other than zero, both plain. Those
   * two count only by their sign, and every other cell that is read must be the same.
   */
  likenessOf({ cells, types, merged, isHidden }: Row): Likeness<Model> | undefined {
    if (types || merged || isHidden || this.#memo.count > MOST_LIKENESSES) return undefined;
    let branch = this.#memo.root;
    let count = 0;
    let amount: Amount | undefined;
    for (const index of this.#counts) {
      const cell = cells[index] ?? "";
      const isNegative = cell.startsWith("-");
      const size = plainCount(isNegative ? cell.slice(1) : cell) ?? 0;
      if (size > 0 && count === 0 && size <= LIMITS.contractsPerHolding) {
        count = size;
        branch = branch.child(isNegative);
      } else if (isNotZero(cell)) return undefined;
      else branch = branch.child(cell);
    }
    for (const index of this.#amounts) {
      const cell = cells[index] ?? "";
      const written = plainAmount(cell);
      if (written && !written.isZero() && !amount) {
        amount = written.abs();
        branch = branch.child(written.isNegative());
      } else if (isNotZero(cell)) return undefined;
      else branch = branch.child(cell);
    }
    for (const index of this.#labels) branch = branch.child(cells[index]);
    return { count, amount, alike: branch.value ?? this.#memo.keep(branch, { first: undefined }) };
  }
}

/** An entry of the first such row, for another. Each figure keeps the sign that it was read to have. */
export function entryLike(first: Entry, own: Likeness<unknown>, member: string, account: string, line: number): Entry {
  const { count, amount } = own;
  const { kind, quantity, amount: firstAmount } = first;
  // The keys are those of `row-entries.ts`, in its order. To spread `first` takes several times as long.
  return {
    kind,
    member,
    account: kind === "fee" ? "" : account,
    contract: first.contract,
    side: first.side,
    quantity: quantity && (quantity < 0 ? -count : count),
    writtenSign: first.writtenSign,
    long: first.long && count,
    short: first.short && count,
    price: first.price,
    amount: firstAmount?.isPositive() ? amount : firstAmount?.isNegative() ? amount?.negated() : firstAmount,
    effect: first.effect,
    date: first.date,
    counterparty: first.counterparty,
    misnamed: first.misnamed,
    isPlainAmount: first.isPlainAmount,
    state: first.state,
    origin: first.origin,
    sharesRow: first.sharesRow,
    file: first.file,
    line,
  };
}
