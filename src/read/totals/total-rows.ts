// A total row is skipped, and checked against the rows above it. If it disagrees, rows were lost.
import { entryOf } from "../../domain/collections.js";
import { Fault } from "../../domain/problems/problem.js";
import { isBlank, type Row } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import { unreadColumns } from "../cells/unread-columns.js";
import type { Field } from "../table/headers.js";
import { cellText } from "../values/text.js";
import { figureFields } from "./addends.js";
import { HINT, type Label, labelIn } from "./labels.js";
import { Ledger, type Total } from "./ledger.js";

/** Each costs a search, and by then the user has been told enough. */
const MOST_DOUBTFUL = 1000;
const IDS: readonly Field[] = ["member", "account"];

/** A row with a whole key and a label for an id: an account may really be called Total. */
interface Doubtful extends Total {
  readonly field: Field;
}

export class TotalRows {
  readonly #totals: Total[] = [];
  /** The first row of each such holding. */
  readonly #doubtful = new Map<string, Doubtful>();
  readonly #figures: Field[];
  /** The columns without which a row is no holding, and those in which a holding may bear a label. */
  readonly #needed: number[];
  readonly #labelled: number[];
  #above: Row | undefined;

  constructor(private readonly cells: Cells) {
    const { columns } = cells.table;
    this.#figures = figureFields(cells);
    this.#needed = [columns.get("contract") ?? columns.get("product") ?? 0, columns.get("account") ?? 0];
    this.#labelled = [...new Set([...this.#needed, columns.get("member") ?? 0, ...unreadColumns(cells)])];
  }

  /** Whether the row is a total, to be skipped. Every row must pass here, in order. */
  take(row: Row): boolean {
    const above = this.#above;
    this.#above = row;
    const label = this.#mayHaveLabel(row) ? this.#totalLabel(row, above) : undefined;
    if (label) this.#totals.push({ row, label });
    return label !== undefined;
  }

  /** Once every row has passed. Most files have no total row, so only now are the rows added up. */
  check(): void {
    const { cells } = this;
    const marked = [...this.#totals, ...this.#doubtful.values()].sort((a, b) => a.row.line - b.row.line);
    if (marked.length === 0) return;
    const ledger = new Ledger(cells, this.#totals, this.#doubtful.values());
    for (const total of marked) {
      if ("field" in total) {
        this.#reportDoubt(total as Doubtful, ledger.sumsSeveralRows(total));
        continue;
      }
      const wrong = ledger.disagreement(total);
      if (!wrong) continue;
      const { field, ...facts } = wrong;
      // The totals below would only tell of the same lost rows again.
      return void cells.report(new Fault("total-disagrees", facts), total.row, field);
    }
  }

  #reportDoubt({ row, field }: Doubtful, addsUp: boolean): void {
    const [value, member] = [this.cells.text(row, field), this.cells.text(row, "member")];
    if (addsUp) this.cells.report(new Fault("total-or-holding", { value }), row, field);
    else this.cells.report(new Fault("id-like-total", { value }), row, field, "warning", { member });
  }

  #mayHaveLabel({ cells: row }: Row): boolean {
    for (const index of this.#needed) if (isBlank(row[index])) return true;
    for (const index of this.#labelled) if (HINT.test(row[index] ?? "")) return true;
    return false;
  }

  /** A total has a figure, a label, and no more than part of a key, unless its label leaves no doubt. */
  #totalLabel(row: Row, above: Row | undefined): Label | undefined {
    const text = (field: Field, of = row): string => this.cells.text(of, field);
    if (this.#figures.every((field) => text(field) === "")) return undefined;
    const labels = row.cells.map((cell) => labelIn(cellText(cell)));
    const contract = text("contract") || text("product");
    if (contract === "" || text("account") === "" || labelIn(contract)) return labels.find(Boolean);

    const keyAbove = above ? [...IDS, "contract" as const].map((field) => text(field, above)) : [];
    for (const field of IDS) {
      const label = labelIn(text(field));
      if (!label) continue;
      if (label.asName === "never" || (label.of !== "" && keyAbove.includes(label.of))) return label;
      if (label.asName === "maybe" && this.#doubtful.size < MOST_DOUBTFUL)
        entryOf(this.#doubtful, [text("member"), text("account"), contract].join("\0"), () => ({ row, label, field }));
      return undefined;
    }
    // Elsewhere a label must be new to the account's rows, or it may be the name of the client.
    if (!above || text("account", above) !== text("account")) return undefined;
    return labels.find((label, index) => label?.of === "" && row.cells[index] !== above.cells[index]);
  }
}
