// Which sheets of a workbook are read, and which are left out. Each sheet that is read has an entry of its own.

import { isSheet, lastingName, leavesOut } from "../../tables/layout/sheet-names.js";
import type { ProfileEntry } from "../../tables/profile.js";
import type { FileView, SheetView } from "../protocol.js";
import { amend, entriesOf, propose } from "./layouts.js";

/** The sheets that are left out are all listed in the file's first entry. */
function leavingOut(file: FileView, entries: readonly ProfileEntry[], name: string, isLeftOut: boolean) {
  const all = file.sheets.map((sheet) => sheet.name);
  const stated = entriesOf(file).flatMap(({ ignoreSheets = [] }) => ignoreSheets);
  const kept = stated.filter((pattern) => !leavesOut({ ignoreSheets: [pattern] }, name));
  // A wildcard that is taken back may have stood for other sheets too.
  const uncovered = file.sheets
    .filter(
      (sheet) => sheet.fate === "ignored" && sheet.name !== name && !leavesOut({ ignoreSheets: kept }, sheet.name),
    )
    .map((sheet) => sheet.name);
  const added = [...uncovered, ...(isLeftOut ? [name] : [])].map((each) => lastingName(each, all));
  const ignoreSheets = [...new Set([...kept, ...added])];
  return entries.map((entry, at) => ({ ...entry, ignoreSheets: at === 0 ? ignoreSheets : undefined }));
}

function sheetsRead(file: FileView): ProfileEntry[] {
  return entriesOf(file)
    .map((entry, at) => ({ ...entry, sheet: entry.sheet ?? file.tables[at]?.layout.sheet }))
    .filter(({ sheet }) => sheet !== undefined);
}

/** Where no sheet had the columns, the one in view was only the nearest, and gives way to the one that is chosen. */
export function readSheet(file: FileView, { name, takes }: SheetView): void {
  const wasNearest = !file.isStated && file.problems.some(({ code }) => code === "column-missing");
  propose(file, leavingOut(file, [...(wasNearest ? [] : sheetsRead(file)), { ...takes, sheet: name }], name, false));
}

/** Leaving out a sheet that was not read says nothing about the layout, so one that was confirmed stays so. */
export function leaveSheetOut(file: FileView, name: string): void {
  const read = sheetsRead(file);
  const others = read.filter(({ sheet = "" }) => !isSheet(name, sheet));
  if (others.length < read.length) propose(file, leavingOut(file, others, name, true));
  else amend(file, (entries) => leavingOut(file, entries, name, true));
}
