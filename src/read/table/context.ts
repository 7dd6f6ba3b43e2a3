import { entryOf } from "../../domain/collections.js";
import type { InputRecord } from "../../domain/inputs.js";
import type { Problems } from "../../domain/problems/problem.js";
import type { Progress } from "../../domain/progress.js";
import type { Terms } from "../../domain/terms.js";
import type { Grid } from "../bytes/grid.js";
import type { DecimalMark } from "../values/numbers.js";
import type { ColumnChoice } from "./headers.js";

/** What the user settled that a file may leave open. Each applies to every file of the run. */
export interface ReadOptions {
  readonly columns: readonly ColumnChoice[];
  readonly sheets: readonly string[];
  readonly encoding: string | undefined;
  readonly decimalMark: DecimalMark | undefined;
}

/** What the readers of one command share. */
export class ReadContext {
  readonly inputs: InputRecord[] = [];
  readonly usedChoices = new Set<ColumnChoice | string>();
  readonly #sheets = new Map<string, { file: string; sheet: string; holdsBax: boolean; isRead: boolean }>();

  constructor(
    readonly terms: Terms,
    readonly options: ReadOptions,
    readonly problems: Problems,
    readonly progress: Progress,
  ) {}

  /** One workbook may be opened twice, for its positions and for its prices. */
  seeSheets(file: string, grids: readonly Grid[], read: readonly Grid[]): void {
    for (const grid of grids) {
      const { sheet } = grid;
      if (sheet === undefined) continue;
      const seen = entryOf(this.#sheets, `${file}\0${sheet}`, () => ({
        file,
        sheet,
        holdsBax: holdsBax(grid),
        isRead: false,
      }));
      seen.isRead ||= read.includes(grid);
    }
  }

  /** Once all is read: a mistyped `--column` or `--sheet` must not pass for obeyed, nor a sheet of positions go unread. */
  reportUnused(): void {
    const { problems, options } = this;
    const sheets = [...this.#sheets.values()];
    const wanted = options.sheets.filter((sheet) => !this.usedChoices.has(sheet));
    // A file that was refused never got as far as its sheets.
    if (wanted.length > 0 && problems.errorCount === 0)
      problems.error("sheet-missing", { wanted, present: sheets.map(({ sheet }) => sheet) });
    for (const choice of options.columns) if (!this.usedChoices.has(choice)) problems.error("column-not-found", choice);
    for (const { file, sheet, holdsBax: matters, isRead } of sheets) {
      if (matters && !isRead && options.sheets.length === 0) problems.warn("sheet-ignored", { sheet }, { file });
    }
  }
}

/** Whether the top of a sheet has a cell like a BAX symbol. */
function holdsBax(grid: Grid): boolean {
  const [top = []] = grid.batches();
  return top.some(
    ({ cells }) => cells.length > 2 && cells.some((cell) => /^\s*(BAX\s*$|BAX.{0,11}\d\s*$|BA[HMUZ]\d)/i.test(cell)),
  );
}
