// Where the readers start. It opens a file, finds its tables, and records their sheets and receipts.

import { required } from "../../shared/collections.js";
import type { Input } from "../../shared/inputs.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { openFile } from "../containers/open-file.js";
import { type Source, withSource } from "../containers/source.js";
import { entryName, isSheetListOnly } from "../profile.js";
import type { ColumnReceipt } from "../receipt.js";
import { acrossColumns, apply, columnsOf } from "../rows/apply.js";
import { Cells } from "../rows/cells.js";
import { beginReceipt, type Loaded, load, type ReadContext, type ReadSettings } from "../rows/context.js";
import { isMessageGrid } from "../schema/messages.js";
import type { AccountTest, Schema } from "../schema/schema.js";
import { isBlank } from "../values/grid.js";
import { columnName, columnsNamed, soleName } from "../values/headers.js";
import { detect } from "./detect.js";
import type { Detection } from "./detection.js";
import { messageTables } from "./message-tables.js";
import { examplesIn } from "./sample.js";
import { isSheet, leavesOut } from "./sheet-names.js";
import { ignoringEntries, sheetFates } from "./sheets.js";

/** One table, or one for each sheet of a workbook that is named. No receipt is begun yet. */
export async function findTables(
  source: Source,
  schema: Schema,
  context: ReadContext,
  namesAccount?: AccountTest,
): Promise<[Detection, ...Detection[]]> {
  const opened = await openFile(source, context.host);
  if (opened.messages) return messageTables(opened.messages, schema, context);
  const found = await detect(opened, schema, context);
  const [first, ...others] = found;
  if (first.layout.sheet === undefined) return found;

  const { name: file } = opened;
  const { grids } = await opened.contents(undefined);
  const search = { file, schema, settings: context };
  const sheets = sheetFates(grids, found, search, namesAccount);
  const workbook = { file, sha256: source.sha256(), role: schema.role, sheets };
  const { entry, knownAs } = first;
  for (const [at, grid] of grids.entries()) {
    const { name: sheet, fate } = required(sheets[at], "sheet");
    const note = knownAs === "ours" ? schema.knownFiles.noteOn?.(grid) : undefined;
    if (note) context.problems.add({ severity: "note", code: note.code, facts: note.facts, file });
    const isSettled = fate === "read" || fate === "ignored" || entry?.sheet !== undefined || knownAs === "ours";
    context.sheets.push({
      file,
      sha256: workbook.sha256,
      sheet,
      holdsData: schema.sheetClues.startsWithData(grid),
      isSettled,
    });
    for (const name of context.options.sheets)
      if (fate === "read" && isSheet(sheet, name)) context.usedChoices.add(name);
    for (const ignoring of ignoringEntries(search, found))
      if (fate === "ignored" && isSheetListOnly(ignoring) && leavesOut(ignoring, sheet))
        context.usedChoices.add(ignoring);
  }
  const inWorkbook = (table: Detection): Detection => ({
    ...table,
    workbook,
    file: others.length > 0 ? `${file}[${table.layout.sheet}]` : file,
    following: (next) => inWorkbook(table.following(next)),
  });
  return [inWorkbook(first), ...others.map(inWorkbook)];
}

/** Reads each table in turn. One that is refused is reported under its own name, and the next is still read. */
export async function forEachTable(
  tables: readonly Detection[],
  context: ReadContext,
  read: (cells: Cells) => Promise<void>,
): Promise<void> {
  for (const table of tables) await context.problems.attempt(table.file, async () => read(cellsOf(table, context)));
}

/** The receipt is begun before the layout is judged, so that it shows how far a refused file got. */
export function cellsOf(detection: Detection, context: ReadContext): Cells {
  const { file, schema, frame, layout, entry, guesses, missing, workbook, knownAs, guessedShapes, refusal } = detection;
  const { knownLayout } = detection;
  const profile = entry && entryName(entry, context.options.profile);
  const columns = columnReceipts(detection);
  const messages = isMessageGrid(frame.grid) ? frame.grid : undefined;
  messages?.settle();
  const head = {
    role: schema.role,
    file,
    layout,
    workbook,
    table: frame.nth,
    profile,
    isUnconfirmed: entry?.confirmed === false || !!knownLayout,
    knownLayout: knownLayout?.name,
    knownAs,
    columns,
    guesses,
    guessedShapes,
    missing,
    messageTypes: messages?.messageTypes,
  };
  const receipt = beginReceipt(head, context, context.options.watch?.(detection, head));
  for (const choice of detection.choices) context.usedChoices.add(choice);
  if (knownLayout)
    context.problems.note("known-layout", { name: knownLayout.name, source: knownLayout.source }, { file });
  if (refusal) throw refusal;
  for (const { field, header, by } of guesses)
    context.problems.note("column-guessed", { field, header, by }, { file, line: frame.header.line, column: header });
  return new Cells(apply(detection, receipt), context);
}

function columnReceipts({ frame: { header }, layout, sample, schema }: Detection): ColumnReceipt[] {
  const fields = [...columnsOf(layout, header, schema), [schema.across.figure, acrossColumns(layout, header)] as const];
  const filtered = Object.keys({ ...layout.where, ...layout.drop }).flatMap((name) => columnsNamed(header, name));
  return header.cells.slice(0, LIMITS.columns).flatMap((cell, index) => {
    const [field = null] = fields.find(([, indexes]) => indexes.includes(index)) ?? [];
    const use = field ? "read" : filtered.includes(index) ? "filter" : "ignored";
    const examples = examplesIn(sample, index);
    const isThere = !isBlank(cell) || examples.length > 0 || layout.header === "none";
    return isThere
      ? { index, header: columnName(header, index), name: soleName(header, index), field, use, examples }
      : [];
  });
}

/** Reads one file, and puts it on record. The value is undefined after any error. */
export function readTables<Value>(
  file: Input,
  schema: Schema,
  settings: ReadSettings,
  read: (tables: readonly [Detection, ...Detection[]], context: ReadContext) => Promise<Value>,
): Promise<Loaded<Value | undefined>> {
  return load(settings, async (context) => {
    const value = await context.problems.attempt(file.name, () =>
      withSource(file, context.host, async (source) => {
        const tables = await findTables(source, schema, context);
        context.inputs.push({ role: schema.role, name: file.name, sha256: source.sha256() });
        return read(tables, context);
      }),
    );
    return context.problems.errorCount === 0 ? value : undefined;
  });
}

/** For a kind of file that is one table, and cannot be spread over sheets. */
export const readSingleTable = <Value>(
  file: Input,
  schema: Schema,
  settings: ReadSettings,
  read: (cells: Cells) => Promise<Value>,
): Promise<Loaded<Value | undefined>> =>
  readTables(file, schema, settings, (tables, context) => {
    if (tables.length > 1)
      throw new Refusal("sheet-ambiguous", { sheets: tables.map(({ layout }) => layout.sheet ?? ""), takesOne: true });
    return read(cellsOf(tables[0], context));
  });
