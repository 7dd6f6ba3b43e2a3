// Whether a file has the shape that a layout was made for, whatever its name.

import { clearedSchema } from "../../conversion/inputs/book/schema.js";
import { kindNamed } from "../../inspect/kinds.js";
import { required } from "../../shared/collections.js";
import type { Input } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { type OpenFile, openFile } from "../../tables/containers/open-file.js";
import { withSource } from "../../tables/containers/source.js";
import { detect } from "../../tables/layout/detect.js";
import type { Detection } from "../../tables/layout/detection.js";
import { namedHeaders, type ProfileEntry } from "../../tables/profile.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import type { Schema } from "../../tables/schema/schema.js";
import { isPlace } from "../../tables/values/headers.js";
import type { TableBox } from "../protocol.js";

/** A box has the name of its kind of file, except the one for the clearing house's positions. */
export const schemaOf = (box: TableBox): Schema =>
  box === "cleared" ? clearedSchema(true) : required(kindNamed(box), `kind of file for ${box}`).schema;

export const under = (files: readonly ProfileEntry[], settings: ReadSettings): ReadSettings => ({
  ...settings,
  options: { ...settings.options, profile: { files } },
});

/** None where the file is refused before any table is found. */
export const tablesIn = async (file: OpenFile, schema: Schema, settings: ReadSettings): Promise<Detection[]> =>
  (await new Problems().attempt(file.name, () => detect(file, schema, settings))) ?? [];

interface Shape {
  /** None for a file of text. */
  readonly sheets: readonly string[];
  /** `mayDiffer` lets a column that is not read come or go. */
  fits(entries: readonly ProfileEntry[], mayDiffer?: boolean): Promise<boolean>;
}

/** Opens the file once, for any number of layouts to be tried on it. */
export async function openShape(
  { box, input }: { box: TableBox; input: Input },
  settings: ReadSettings,
): Promise<Shape> {
  const opened = await new Problems().attempt(input.name, () =>
    withSource(input, settings.host, async (source) => {
      const file = await openFile(source, settings.host);
      return { file, sheets: (await file.contents(undefined)).grids.flatMap(({ sheet }) => sheet ?? []) };
    }),
  );
  if (!opened) return { sheets: [], fits: async () => false };
  const tablesUnder = (entries: readonly ProfileEntry[]) =>
    tablesIn(opened.file, schemaOf(box), under(entries, settings));
  const hasHeader = async (): Promise<boolean> => (await tablesUnder([]))[0]?.layout.header !== "none";
  const fits = async (entries: readonly ProfileEntry[], mayDiffer = false): Promise<boolean> => {
    // Columns named by place, such as `#2`, would fit any table. So such a layout is not for a table that has a header.
    if (entries.some(({ header }) => header === "none") && (await hasHeader())) return false;
    const tables = await tablesUnder(entries.map((entry) => ({ ...entry, match: "*" })));
    return tables.length > 0 && tables.every((table) => hasItsShape(table, mayDiffer));
  };
  return { sheets: opened.sheets, fits };
}

function hasItsShape(table: Detection, mayDiffer: boolean): boolean {
  const { entry, refusal } = table;
  if (!entry) return false;
  const isUnfinished = entry.confirmed === false;
  const names = new Set(namedHeaders(entry));
  if (refusal) return isUnfinished && refusal.fault.code === "profile-field-missing" && [...names].some(isName);
  // A finished layout lists every column, but for the contracts across the top. Places have only their number to go by.
  return entry.across || ((isUnfinished || mayDiffer) && ![...names].some(isPlace)) || widthOf(table) === names.size;
}

const isName = (header: string): boolean => !isPlace(header);

/** A column with no header and no value is not counted. */
const widthOf = ({ frame: { header, headerRows }, sample }: Detection): number =>
  header.cells.filter((name, at) => headerRows.length === 0 || name || sample.first.some(({ cells }) => cells[at]))
    .length;
