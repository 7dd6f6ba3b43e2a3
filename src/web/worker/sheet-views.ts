// Every sheet of a workbook as the page lists it, even where none of them could be read.

import { tidied } from "../../inspect/drafts/entries.js";
import { memoize } from "../../shared/memo.js";
import { isSheet } from "../../tables/layout/sheet-names.js";
import type { Profile, ProfileEntry } from "../../tables/profile.js";
import { type SheetReceipt, settledSheets } from "../../tables/sheets.js";
import type { SheetView } from "../protocol.js";
import { editableEntry } from "./editable-entry.js";
import type { FileRead } from "./read-each.js";
import { openShape } from "./shapes.js";
import type { Surroundings } from "./surroundings.js";

export async function sheetViews(file: FileRead, around: Surroundings): Promise<SheetView[]> {
  const { settings } = around;
  const shape = memoize((of: FileRead) => openShape(of, settings));
  const sheets =
    file.receipts.length > 0
      ? sheetsSeen(file, around)
      : (await shape(file)).sheets.map((name) => ({ name, fate: "undecided" as const }));
  const views: SheetView[] = [];
  for (const { name, fate } of sheets) {
    const mayBeChosen = fate === "could-matter" || fate === "ignored" || fate === "undecided";
    const layout = mayBeChosen ? layoutFor(name, file, settings.options.profile) : undefined;
    views.push({ name, fate, takes: layout && (await (await shape(file)).fits([layout])) ? layout : undefined });
  }
  return views;
}

/** A sheet that is not read here may be read in another box. */
function sheetsSeen({ receipts: [first] }: FileRead, { files, run }: Surroundings): readonly SheetReceipt[] {
  const alone = first?.workbook;
  if (!alone) return [];
  const inRun = run?.receipts.find(({ workbook }) => workbook?.file === alone.file && workbook.role === alone.role);
  const all = files.flatMap(({ receipts }) => receipts.flatMap(({ workbook }) => workbook ?? []));
  return (inRun?.workbook ?? settledSheets(alone, all)).sheets;
}

/**
 * A layout for another sheet: that of the sheet that is read, less the values that it sets for every row, such as its
 * account. Or else the profile's own.
 */
function layoutFor(sheet: string, file: FileRead, profile: Profile | undefined): ProfileEntry | undefined {
  const layout = file.applied[0]?.columns
    ? { ...editableEntry(file, 0), set: undefined }
    : profile?.files.find((entry) => entry.columns && entry.sheet !== undefined && isSheet(sheet, entry.sheet));
  return (
    layout && tidied({ ...layout, sheet, match: undefined, for: undefined, ignoreSheets: undefined, confirmed: false })
  );
}
