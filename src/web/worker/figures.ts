// The figures of one file that a person can check against its source.

import type { Wording } from "../../languages/english.js";
import { type Contract, compareContracts, isFuture } from "../../market/contracts.js";
import { addSides, type Book, noSides, type SideSums, type Sides } from "../../market/positions.js";
import type { Prices, Quote } from "../../market/prices.js";
import { type Entry, isTrade, type Kind } from "../../reconcile/entries.js";
import { isCancelled, isReversal } from "../../reconcile/row-state.js";
import { Amount } from "../../shared/amount.js";
import { entryOf, total } from "../../shared/collections.js";
import { type DrawnTable, figure, table, text } from "../../shared/drawing/table.js";
import { WEB_WORDING } from "../words/words.js";

/** Stands for every contract that is no BAX or CRA future. */
const OTHERS: Contract = { kind: "other-product", name: "" };

export class FileFigures {
  readonly #held = new Map<Contract, SideSums>();
  readonly #traded = new Map<Contract, SideSums>();
  readonly #amounts = new Map<Kind, Amount>();
  #quotes: readonly Quote[] = [];

  addBook(book: Book): void {
    for (const holding of book) addTo(this.#held, holding.contract, holding);
  }

  addPrices({ date, quotes }: Prices): void {
    this.#quotes = quotes
      .filter((quote) => quote.date === date)
      .sort((a, b) => compareContracts(a.contract, b.contract));
  }

  /** A cancelled row is no part of the sums, and a reversal takes its row back out of them. */
  addEntry(row: Entry): void {
    const { kind, contract, side, quantity = 0, long = 0, short = 0, amount } = row;
    if (isCancelled(row) && !isReversal(row)) return;
    const sign = isReversal(row) ? -1 : 1;
    const [bought, sold] = [long + (side === "LONG" ? quantity : 0), short + (side === "SHORT" ? quantity : 0)];
    if (isTrade(kind) || kind === "position")
      addTo(isTrade(kind) ? this.#traded : this.#held, contract, { long: sign * bought, short: sign * sold });
    else if (amount) this.#amounts.set(kind, amount.times(sign).plus(this.#amounts.get(kind) ?? Amount.ZERO));
  }

  tables(words: Wording): DrawnTable[] {
    const { label, word, format, reconciliation } = words;
    const say = WEB_WORDING[words.language].figures;
    const byMonth = (sums: Map<Contract, SideSums>, longLabel: string, shortLabel: string): DrawnTable => {
      const rows = [...sums].sort(([a], [b]) => compareContracts(a, b));
      const side = (name: string, key: "long" | "short") =>
        figure(
          name,
          ([, sides]: (typeof rows)[number]) => format.count(sides[key]),
          format.count(total(rows, ([, sides]) => sides[key])),
        );
      return table(rows, [
        text(label.contract, ([{ name }]) => name || say.otherContracts, label.total),
        side(longLabel, "long"),
        side(shortLabel, "short"),
      ]);
    };
    return [
      byMonth(this.#held, label.long, label.short),
      byMonth(this.#traded, word.side.BUY, word.side.SELL),
      table(
        [...this.#amounts],
        [
          text(reconciliation.label.kind, ([kind]) => reconciliation.kind[kind]),
          figure(say.totalAmount, ([, sum]) => format.amount(sum)),
        ],
      ),
      table(this.#quotes, [
        text(label.contract, ({ contract }) => contract.name),
        figure(this.#quotes[0] ? format.date(this.#quotes[0].date) : "", ({ price }) => format.price(price)),
      ]),
    ].filter(({ count }) => count > 0);
  }
}

function addTo(sums: Map<Contract, SideSums>, contract: Contract, sides: Sides): void {
  addSides(entryOf(sums, isFuture(contract) ? contract : OTHERS, noSides), sides);
}
