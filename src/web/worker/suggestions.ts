// What the page can offer for a file: another box, or a layout that was made for a file of another name.

import type { ProfileEntry } from "../../domain/layout.js";
import { fitsName, namedHeaders } from "../../domain/layout.js";
import { Problems } from "../../domain/problems/problem.js";
import type { OpenFile } from "../../read/containers/open-file.js";
import { openFile } from "../../read/containers/open-file.js";
import { withSource } from "../../read/containers/source.js";
import { SCHEMAS } from "../../read/kinds/schemas.js";
import { detect } from "../../read/layout/detect.js";
import type { Detection } from "../../read/layout/detection.js";
import { kindOfFile } from "../../read/layout/file-kind.js";
import { isRiskFile, unzippedRiskFile } from "../../read/risk/recognise.js";
import type { ReadSettings } from "../../read/table/context.js";
import type { Schema } from "../../read/table/table.js";
import type { TableBox } from "../protocol.js";
import { TABLE_BOXES } from "../protocol.js";
import type { FileRead } from "./read-each.js";

export async function otherBox(
  file: FileRead,
  files: readonly FileRead[],
  settings: ReadSettings,
): Promise<TableBox | undefined> {
  const { box, input, tables, applied, stated, problems, isInFolder } = file;
  const isRefused = problems.errorCount > 0;
  if (isInFolder || stated || (applied.some(Boolean) && !isRefused)) return undefined;
  const isRisk = await new Problems().attempt(input.name, () =>
    withSource(input, settings.host, async (source) => isRefused && isRiskFile(await unzippedRiskFile(source))),
  );
  if (isRisk) return box === "prices" ? undefined : "prices";

  const grids = tables.slice(0, 1).map(({ frame }) => frame.grid);
  if (grids.length === 0 || (tables[0]?.head.knownAs === "ours" && !isRefused)) return undefined;
  const opened: OpenFile = { name: input.name, contents: async () => ({ grids }) };
  const plain = under([], settings);
  const kind = await kindOfFile(opened, SCHEMAS, plain);
  const found = TABLE_BOXES.find((each) => each === kind && each !== box);
  if (!found || found === "cleared" || (await firstTable(opened, SCHEMAS[found], plain))?.missing.length !== 0)
    return undefined;
  // Positions are also what the clearing house holds, and may be among what was received.
  const mayStay = box === "cleared" || (box === "received" && files.some((other) => other.box === "positions"));
  return found === "positions" && mayStay ? undefined : found;
}

/** Only for a file that no entry fits, and only an entry that fits no other file by its name. */
export async function offerFor(
  { input, tables, applied, stated }: FileRead,
  files: readonly FileRead[],
  settings: ReadSettings,
): Promise<ProfileEntry | undefined> {
  const [table] = tables;
  const spare = (settings.options.profile?.files ?? []).filter(
    ({ match, columns }) => columns && match !== undefined && !files.some((file) => fitsName(match, file.input.name)),
  );
  if (!table || stated || applied.some(Boolean) || spare.length === 0) return undefined;
  return new Problems().attempt(input.name, () =>
    withSource(input, settings.host, async (source) => {
      const opened = await openFile(source, settings.host);
      for (const entry of spare) {
        // Places fit any table, so they are not offered to one whose header says what its columns are.
        if (entry.header === "none" && table.layout.header !== "none") continue;
        const found = await firstTable(opened, table.schema, under([{ ...entry, match: "*" }], settings));
        if (found && !found.refusal && widthOf(found) === new Set(namedHeaders(entry)).size) return entry;
      }
      return undefined;
    }),
  );
}

/** A column with no header and no value is none. */
const widthOf = ({ frame: { header, headerRows }, sample }: Detection): number =>
  header.cells.filter((name, at) => headerRows.length === 0 || name || sample.first.some(({ cells }) => cells[at]))
    .length;

const under = (files: readonly ProfileEntry[], settings: ReadSettings): ReadSettings => ({
  ...settings,
  options: { ...settings.options, profile: { files } },
});

const firstTable = async (file: OpenFile, schema: Schema, settings: ReadSettings): Promise<Detection | undefined> =>
  (await new Problems().attempt(file.name, () => detect(file, schema, settings)))?.[0];
