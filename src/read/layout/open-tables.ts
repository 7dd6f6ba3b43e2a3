// Where the readers start: bytes to a grid, `detect`, then `apply`, with all that the run must remember of it.

import type { Input } from "../../domain/inputs.js";
import { entryName } from "../../domain/layout.js";
import { LIMITS } from "../../domain/limits.js";
import { SHEETS } from "../../domain/own-files.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { ColumnReceipt } from "../../domain/receipt.js";
import { openFile } from "../containers/open-file.js";
import type { Source } from "../containers/source.js";
import { withSource } from "../containers/source.js";
import { acrossField } from "../table/across.js";
import { acrossColumns, apply, columnsOf } from "../table/apply.js";
import { Cells } from "../table/cells.js";
import type { Loaded, ReadContext, ReadSettings } from "../table/context.js";
import { beginReceipt, load } from "../table/context.js";
import type { Schema } from "../table/table.js";
import type { Grid } from "../values/grid.js";
import { isBlank, textAt } from "../values/grid.js";
import { columnName, columnsNamed, soleName } from "../values/headers.js";
import { detect, isSheet } from "./detect.js";
import type { Detection } from "./detection.js";

/** The one table of a file. */
export async function openTable(source: Source, schema: Schema, context: ReadContext): Promise<Cells> {
  const [detection, ...others] = await findTables(source, schema, context);
  if (others.length > 0)
    throw new Refusal("sheet-ambiguous", { sheets: [detection, ...others].map(({ layout }) => layout.sheet ?? "") });
  return cellsOf(detection, context);
}

/** One table, or one for each sheet of a workbook that is named. Nothing is on a receipt yet. */
export async function findTables(
  source: Source,
  schema: Schema,
  context: ReadContext,
): Promise<[Detection, ...Detection[]]> {
  const file = await openFile(source, context.host);
  const found = await detect(file, schema, context);
  const [{ layout, entry, knownAs }] = found;
  for (const grid of layout.sheet === undefined ? [] : (await file.contents(undefined)).grids) {
    const [[first] = []] =
      knownAs === "ours" && schema.role === "received" && grid.sheet === SHEETS.summary ? grid.batches() : [];
    if (first?.cells[0] === "DRY RUN") context.problems.note("received-dry-run", {}, { file: file.name });
    const isRead = found.some(({ frame }) => frame.grid === grid);
    const isSettled = isRead || entry?.sheet !== undefined || knownAs === "ours";
    context.sheets.push({ file: file.name, sheet: grid.sheet ?? "", holdsBax: holdsBax(grid), isSettled });
    for (const name of context.options.sheets) if (isRead && isSheet(grid.sheet, name)) context.usedChoices.add(name);
  }
  return found;
}

/** The receipt is begun before the layout is judged, so that it shows how far a refused file got. */
export function cellsOf(detection: Detection, context: ReadContext): Cells {
  const { file, schema, frame, layout, entry, guesses, missing, otherSheets, knownAs, guessedShapes, refusal } =
    detection;
  const profile = entry && entryName(entry, context.options.profile);
  const columns = columnReceipts(detection);
  const head = {
    role: schema.recordedAs ?? schema.role,
    file,
    layout,
    otherSheets,
    table: frame.nth,
    profile,
    isUnconfirmed: entry?.confirmed === false,
    knownAs,
    columns,
    guesses,
    guessedShapes,
    missing,
  };
  const receipt = beginReceipt(head, context, context.options.watch?.(detection, head));
  for (const choice of detection.choices) context.usedChoices.add(choice);
  if (refusal) throw refusal;
  for (const { field, header, by } of guesses)
    context.problems.note("column-guessed", { field, header, by }, { file, line: frame.header.line, column: header });
  return new Cells(apply(detection, receipt), context);
}

const EXAMPLES = 3;

function columnReceipts({ frame: { header }, layout, sample, schema }: Detection): ColumnReceipt[] {
  const fields = [...columnsOf(layout, header), [acrossField(schema.role), acrossColumns(layout, header)] as const];
  const filtered = Object.keys({ ...layout.where, ...layout.drop }).flatMap((name) => columnsNamed(header, name));
  return header.cells.slice(0, LIMITS.columns).flatMap((cell, index) => {
    const [field = null] = fields.find(([, indexes]) => indexes.includes(index)) ?? [];
    const use = field ? "read" : filtered.includes(index) ? "filter" : "ignored";
    const examples = [...new Set(sample.first.map((row) => textAt(row, index)))].filter(Boolean).slice(0, EXAMPLES);
    const isThere = !isBlank(cell) || examples.length > 0 || layout.header === "none";
    return isThere
      ? { index, header: columnName(header, index), name: soleName(header, index), field, use, examples }
      : [];
  });
}

/** Whether the top of a sheet has a cell like a BAX symbol. */
function holdsBax(grid: Grid): boolean {
  const [top = []] = grid.batches();
  return top.some(
    ({ cells }) => cells.length > 2 && cells.some((cell) => /^\s*(BAX\s*$|BAX.{0,11}\d\s*$|BA[HMUZ]\d)/i.test(cell)),
  );
}

/** Reads a file that holds one table, and puts it on record. The value is undefined after any error. */
export function readSingleTable<Value>(
  file: Input,
  schema: Schema,
  settings: ReadSettings,
  read: (cells: Cells) => Promise<Value>,
): Promise<Loaded<Value | undefined>> {
  return load(settings, async (context) => {
    const value = await context.problems.attempt(file.name, () =>
      withSource(file, context.host, async (source) => {
        const cells = await openTable(source, schema, context);
        context.inputs.push({ role: schema.role, name: file.name, sha256: source.sha256() });
        return read(cells);
      }),
    );
    return context.problems.errorCount === 0 ? value : undefined;
  });
}
