// Which kind of table a file holds, for a user who has not said.

import { isOwnWorkbook } from "../market/columns/own-layouts.js";
import { isLikeAPrice } from "../market/prices/price-checks.js";
import { required } from "../shared/collections.js";
import { Problems } from "../shared/problems/problem.js";
import type { OpenFile } from "../tables/containers/open-file.js";
import { detect } from "../tables/layout/detect.js";
import type { Detection } from "../tables/layout/detection.js";
import type { ReadSettings } from "../tables/rows/context.js";
import { POSITIONS, PRICES } from "./conversion-kinds.js";
import type { ColumnsFound, FileKind, KindClues } from "./kind.js";
import { FILE_KINDS } from "./kinds.js";
import { RECEIVED } from "./received-kind.js";

export async function kindOfFile(file: OpenFile, settings: ReadSettings): Promise<FileKind> {
  if (file.messages)
    return (await (await import("../market/fix/tables.js")).holdsOnlyPositions(file.messages)) ? POSITIONS : RECEIVED;
  const detections = await detectAsEachKind(file, settings);
  if (isOwnWorkbook((await file.contents(settings.options.encoding)).grids)) return RECEIVED;
  const tried = (kind: FileKind): ColumnsFound => columnsFound(detections.get(kind));
  const clues = cluesFrom(tried(POSITIONS), tried(PRICES));
  return required(
    FILE_KINDS.find((kind) => kind.fits?.(tried(kind), clues)),
    "kind of file",
  );
}

async function detectAsEachKind(file: OpenFile, settings: ReadSettings): Promise<Map<FileKind, Detection>> {
  const found: [FileKind, Detection][] = [];
  for (const kind of FILE_KINDS.filter(({ fits }) => fits)) {
    const [detection] = (await new Problems().attempt(file.name, () => detect(file, kind.schema, settings))) ?? [];
    if (detection && detection.refusal?.fault.code !== "profile-wrong-kind") found.push([kind, detection]);
  }
  // If an entry of the profile applies to the file, only the kinds that the entry suits are considered.
  const withEntry = found.filter(([, { entry }]) => entry);
  return new Map(withEntry.length > 0 ? withEntry : found);
}

function columnsFound(detection: Detection | undefined): ColumnsFound {
  const fields = Object.keys(detection?.layout.columns ?? {});
  return {
    detection,
    fields,
    hasAny: (...wanted) => wanted.some((field) => fields.includes(field)),
    isWhole: detection?.missing.length === 0,
  };
}

const cluesFrom = (asBook: ColumnsFound, asPrices: ColumnsFound): KindClues => ({
  asBook,
  asPrices,
  hasPrices: !!asPrices.detection?.sample.rows().some(({ cells }) => cells.some(isLikeAPrice)),
  hasHoldings: asBook.hasAny("account", "long", "quantity"),
  hasOnlyADate: [...asBook.fields, ...asPrices.fields].every((field) => field === "date"),
});
