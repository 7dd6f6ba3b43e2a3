// The tables of a file of messages. Their columns are the standard's, so nothing is guessed or left to confirm. A profile
// may still filter their rows, give a field that they lack, or say what a value means.

import { Refusal } from "../../shared/problems/problem.js";
import type { MessageFile } from "../containers/messages.js";
import { entryName, type ProfileEntry } from "../profile.js";
import type { ReadContext } from "../rows/context.js";
import type { MessageGrid } from "../schema/messages.js";
import type { Schema } from "../schema/schema.js";
import { type Detection, detectionOf } from "./detection.js";
import { entriesFor, hasColumnsOf } from "./entries.js";
import type { Search } from "./naming.js";

export async function messageTables(
  file: MessageFile,
  schema: Schema,
  context: ReadContext,
): Promise<[Detection, ...Detection[]]> {
  if (!schema.readMessages) throw new Refusal("fix-not-read-here", {});
  const { byName, byHeader } = entriesFor(file.name, schema, context.options.profile);
  // An entry with columns and no `match` was written for some other file.
  const entries = byName.length > 0 ? byName : byHeader.filter(({ columns }) => !columns);
  const search = { file: file.name, schema, settings: context };
  const [first, ...others] = await schema.readMessages(file, entries[0]?.encoding ?? context.options.encoding, context);
  return [tableOf(first, 1, entries, search), ...others.map((grid, at) => tableOf(grid, at + 2, entries, search))];
}

function tableOf(grid: MessageGrid, nth: number, entries: readonly ProfileEntry[], search: Search): Detection {
  const { headers, fields, encoding, isEncodingGuessed } = grid;
  const { options } = search.settings;
  const frame = { grid, header: { line: 0, cells: headers }, headerRows: [], titles: [], bodyLine: 1, nth };
  const entry =
    entries.find(({ where, drop }) => hasColumnsOf({ where, drop }, frame)) ?? entries.find(({ match }) => match);
  const read = fields.filter((field) => search.schema.fields.includes(field));
  const stated: ProfileEntry = {
    match: entry && entryName(entry, options.profile),
    columns: Object.fromEntries(read.map((field) => [field, field])),
    ignore: headers.filter((header) => !read.some((field) => field === header)),
    set: entry?.set,
    values: entry?.values,
    where: entry?.where,
    drop: entry?.drop,
    decimalMark: ".",
    totals: false,
    trailers: false,
  };
  const found = detectionOf({ contents: { grids: [grid], encoding, isEncodingGuessed }, entry: stated, frame }, search);
  const { missing } = found;
  return {
    ...found,
    entry,
    statedBy: undefined,
    knownAs: grid.standard,
    choices: found.choices.flatMap((choice) => (choice === stated ? (entry ?? []) : [choice])),
    refusal:
      missing.length > 0
        ? new Refusal("fix-no-owner", { fields: missing, isWholeMarket: !!options.isWholeMarket })
        : found.refusal,
  };
}
