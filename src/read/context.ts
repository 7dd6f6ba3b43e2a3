import type { Problems } from "../domain/problems.js";
import type { Progress } from "../domain/progress.js";
import type { InputRecord } from "../domain/run.js";
import type { Terms } from "../domain/terms.js";
import type { DecimalMark } from "./cells/numbers.js";
import type { Field } from "./table/headers.js";

export interface ColumnChoice {
  readonly field: Field;
  readonly header: string;
}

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
  readonly sheetsSeen = new Set<string>();

  constructor(
    readonly terms: Terms,
    readonly options: ReadOptions,
    readonly problems: Problems,
    readonly progress: Progress,
  ) {}

  /** A mistyped `--column` or `--sheet` must not pass for having been obeyed. */
  reportUnusedChoices(): void {
    for (const choice of this.options.columns) {
      if (!this.usedChoices.has(choice)) this.problems.error("column-not-found", choice);
    }
    const wanted = this.options.sheets.filter((sheet) => !this.usedChoices.has(sheet));
    if (wanted.length > 0) this.problems.error("sheet-missing", { wanted, present: [...this.sheetsSeen] });
  }
}
