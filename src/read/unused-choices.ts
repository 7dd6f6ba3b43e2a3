import { groupBy } from "../domain/collections.js";
import type { Problems } from "../domain/problems/problem.js";
import type { Loaded, ReadOptions } from "./table/context.js";
import type { ColumnChoice } from "./table/headers.js";

/** Once all is read: a mistyped `--column` or `--sheet` must not pass for obeyed, nor a sheet of positions go unread. */
export function reportUnusedChoices(
  loaded: readonly Loaded<unknown>[],
  options: ReadOptions,
  problems: Problems,
): void {
  const isUsed = (choice: ColumnChoice | string): boolean => loaded.some(({ usedChoices }) => usedChoices.has(choice));
  // One workbook may be opened twice, for its positions and for its prices.
  const sheets = [
    ...groupBy(
      loaded.flatMap((each) => each.sheets),
      ({ file, sheet }) => `${file}\0${sheet}`,
    ).values(),
  ].map((seen) => ({ ...seen[0], isRead: seen.some(({ isRead }) => isRead) }));
  const wanted = options.sheets.filter((sheet) => !isUsed(sheet));
  // A file that was refused never got as far as its sheets.
  if (wanted.length > 0 && problems.errorCount === 0)
    problems.error("sheet-missing", { wanted, present: sheets.map(({ sheet }) => sheet) });
  for (const choice of options.columns) if (!isUsed(choice)) problems.error("column-not-found", choice);
  for (const { file, sheet, holdsBax, isRead } of sheets) {
    if (holdsBax && !isRead && options.sheets.length === 0) problems.warn("sheet-ignored", { sheet }, { file });
  }
}
