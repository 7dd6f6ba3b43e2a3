// The box that a file seems to belong in, where it was given in another.

import { kindOfFile } from "../../inspect/file-kind.js";
import { isRiskFile, unzippedRiskFile } from "../../market/risk-file/recognise.js";
import type { Input } from "../../shared/inputs.js";
import { type ProblemCode, Problems } from "../../shared/problems/problem.js";
import { type OpenFile, openFile } from "../../tables/containers/open-file.js";
import { withSource } from "../../tables/containers/source.js";
import { standardOf } from "../../tables/receipt.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import { TABLE_BOXES, type TableBox } from "../protocol.js";
import type { FileRead } from "./read-each.js";
import { tablesIn, under } from "./shapes.js";

const MISPLACED: readonly ProblemCode[] = ["fix-no-positions", "fix-not-read-here"];

const boxOfMessages = (input: Input, settings: ReadSettings): Promise<TableBox | undefined> =>
  new Problems().attempt(input.name, () =>
    withSource(input, settings.host, async (source) => {
      const { name } = await kindOfFile(await openFile(source, settings.host), settings);
      return TABLE_BOXES.find((box) => box === name);
    }),
  );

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

  // Positions are also what the clearing house holds, and may be among what was received.
  const mayStay = box === "cleared" || (box === "received" && files.some((other) => other.box === "positions"));
  const isOfMessages = tables[0]
    ? !!standardOf(tables[0].head)
    : problems.shown.some(({ code }) => MISPLACED.includes(code));
  if (isOfMessages) {
    // A file that is read here as a book may report trades too.
    const found = tables.length > 0 && (box !== "received" || mayStay) ? box : await boxOfMessages(input, settings);
    return found === box || (found === "positions" && mayStay) ? undefined : found;
  }

  const grids = tables.slice(0, 1).map(({ frame }) => frame.grid);
  if (grids.length === 0 || (tables[0]?.head.knownAs === "ours" && !isRefused)) return undefined;
  const opened: OpenFile = { name: input.name, contents: async () => ({ grids }) };
  const plain = under([], settings);
  const kind = await kindOfFile(opened, plain);
  const found = TABLE_BOXES.find((each) => each === kind.name && each !== box);
  if (!found || (await tablesIn(opened, kind.schema, plain))[0]?.missing.length !== 0) return undefined;
  // One workbook may be given in both boxes, for another of its sheets.
  if (
    tables[0]?.layout.sheet !== undefined &&
    files.some((other) => other.box === found && other.input.name === input.name)
  )
    return undefined;
  return found === "positions" && mayStay ? undefined : found;
}
