import type { Host } from "../../domain/host.js";
import type { InputRecord } from "../../domain/inputs.js";
import { Problems } from "../../domain/problems/problem.js";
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

/** What every reader is told. */
export interface ReadSettings {
  readonly terms: Terms;
  readonly options: ReadOptions;
  readonly host: Host;
}

export interface SheetSeen {
  readonly file: string;
  readonly sheet: string;
  readonly holdsBax: boolean;
  readonly isRead: boolean;
}

/** What every reader returns. */
export interface Loaded<Value> {
  readonly value: Value;
  readonly problems: Problems;
  readonly inputs: readonly InputRecord[];
  /** The `--column` and `--sheet` choices that its files bore out. */
  readonly usedChoices: ReadonlySet<ColumnChoice | string>;
  readonly sheets: readonly SheetSeen[];
}

/** One reader's notes while it works. No other reader sees them, and they come out as its result. */
export interface ReadContext extends ReadSettings {
  readonly problems: Problems;
  readonly inputs: InputRecord[];
  readonly usedChoices: Set<ColumnChoice | string>;
  readonly sheets: SheetSeen[];
}

export async function load<Value>(
  settings: ReadSettings,
  read: (context: ReadContext) => Promise<Value>,
): Promise<Loaded<Value>> {
  const notes = { problems: new Problems(), inputs: [], usedChoices: new Set<ColumnChoice | string>(), sheets: [] };
  return { value: await read({ ...settings, ...notes }), ...notes };
}

export const sheetsSeen = (file: string, grids: readonly Grid[], read: readonly Grid[]): SheetSeen[] =>
  grids.flatMap((grid) =>
    grid.sheet === undefined ? [] : { file, sheet: grid.sheet, holdsBax: holdsBax(grid), isRead: read.includes(grid) },
  );

/** Whether the top of a sheet has a cell like a BAX symbol. */
function holdsBax(grid: Grid): boolean {
  const [top = []] = grid.batches();
  return top.some(
    ({ cells }) => cells.length > 2 && cells.some((cell) => /^\s*(BAX\s*$|BAX.{0,11}\d\s*$|BA[HMUZ]\d)/i.test(cell)),
  );
}
