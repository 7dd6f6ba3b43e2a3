import type { Row } from "../table/grid.js";
import type { Cells } from "./cells.js";
import { cellText } from "./text.js";
import { type Vocabulary, wordKey } from "./words.js";

/** Alone, these letters are as likely a status or a currency. */
const WEAK_EVIDENCE = /^[acdprv]?$/;

/** The columns that no field claims. */
export function unreadColumns({ table }: Cells): number[] {
  const read = new Set(table.columns.values());
  return [...table.header.cells.keys()].filter((index) => !read.has(index));
}

/** Watches the unread columns for one that holds only side words, or only pay and receive: to ignore it would flip signs. */
export class WordWatch {
  readonly #suspects: Map<number, Set<string>>;

  constructor(
    private readonly cells: Cells,
    private readonly words: Vocabulary<string>,
    private readonly code: "column-of-sides" | "column-of-directions",
  ) {
    const isSettled = cells.has(code === "column-of-sides" ? "side" : "direction");
    this.#suspects = new Map(isSettled ? [] : unreadColumns(cells).map((index) => [index, new Set()]));
  }

  see(row: Row): void {
    if (this.#suspects.size === 0) return;
    for (const [index, seen] of this.#suspects) {
      const text = cellText(row.cells[index] ?? "");
      if (seen.has(text) || wordKey(text) === "") continue;
      if (this.words.meaningOf(text)) seen.add(text);
      else this.#suspects.delete(index);
    }
  }

  report(): void {
    const { table, context } = this.cells;
    for (const [index, seen] of this.#suspects) {
      const meanings = new Set([...seen].map(this.words.meaningOf));
      const isTelling = meanings.size > 1 || [...seen].some((word) => !WEAK_EVIDENCE.test(wordKey(word)));
      const header = cellText(table.header.cells[index] ?? "");
      const place = { file: table.file, line: table.header.line, column: header || `${index + 1}` };
      if (isTelling) context.problems.error(this.code, { header }, place);
    }
  }
}
