// Which sheets of a workbook are read, and what becomes of the others.

import { groupBy } from "../../shared/collections.js";
import { Refusal } from "../../shared/problems/problem.js";
import { fitsName, isSheetListOnly, type ProfileEntry } from "../profile.js";
import type { AccountTest } from "../schema/schema.js";
import type { SheetReceipt } from "../sheets.js";
import type { Grid } from "../values/grid.js";
import type { Detection } from "./detection.js";
import { isFor } from "./entries.js";
import type { Search } from "./naming.js";
import { isSheet, leavesOut } from "./sheet-names.js";

/**
 * The entries whose `ignoreSheets` apply to a workbook: those that fit its name or a table in it, and those that state
 * nothing else.
 */
export const ignoringEntries = ({ file, schema, settings }: Search, found: readonly Detection[]): ProfileEntry[] =>
  (settings.options.profile?.files ?? [])
    .filter((entry) => isFor(entry, schema))
    .filter((entry) =>
      entry.match === undefined
        ? isSheetListOnly(entry) || found.some((table) => table.entry === entry && fits(table))
        : fitsName(entry.match, file),
    );

const fits = ({ missing, refusal }: Detection): boolean =>
  missing.length === 0 && refusal?.fault.code !== "profile-column-absent";

/**
 * Chooses the sheets that `--sheet` names, or else those with an entry of their own, or else ours. Failing those it
 * takes one sheet: one that an entry fits, then one whose headers are all known, then one with a guessed column. Where
 * none can be read, it gives the one that comes closest.
 */
export function chooseSheets(
  found: readonly Detection[],
  grids: readonly Grid[],
  search: Search,
): [Detection, ...Detection[]] {
  const { schema, settings } = search;
  const isNamed = ({ layout }: Detection): boolean =>
    settings.options.sheets.some((name) => isSheet(layout.sheet, name));
  const hasOwnEntry = ({ entry }: Detection): boolean => entry?.sheet !== undefined;
  const ignoring = ignoringEntries(search, found);
  const all = found.filter(
    (table) => isNamed(table) || hasOwnEntry(table) || !ignoring.some((entry) => leavesOut(entry, table.layout.sheet)),
  );
  if (all.length === 0) throw new Refusal("sheets-all-ignored", {});

  const own = schema.knownFiles.sheetsToRead(grids);
  const whole = all.filter(fits);
  // A sheet that lacks a column of its own entry is chosen, so that it is refused. Otherwise the other sheets would be
  // taken for the whole book.
  const hasLostColumn = ({ refusal }: Detection): boolean => refusal?.fault.code === "profile-column-absent";
  const settled = [
    whole.filter(isNamed),
    all.filter((table) => hasOwnEntry(table) && (fits(table) || hasLostColumn(table) || !!table.entry?.for)),
    whole.filter(({ frame }) => own.includes(frame.grid)),
  ];
  const [named, ...moreNamed] = settled.find((tables) => tables.length > 0) ?? [];
  // An entry is for one sheet. Where `Pos {date}` fits two, one is another day's book, and only the user knows which.
  const days = named && !isNamed(named) ? sheetsOfOneEntry([named, ...moreNamed]) : undefined;
  if (days) throw new Refusal("sheet-ambiguous", { sheets: days.map(({ layout }) => layout.sheet ?? "") });
  if (named) return [named, ...moreNamed];

  const ranks = [({ entry }: Detection) => !!entry, ({ guesses }: Detection) => guesses.length === 0, () => true];
  const [best, ...rivals] = ranks.map((test) => whole.filter(test)).find((tables) => tables.length > 0) ?? [];
  if (best && rivals.length > 0)
    throw new Refusal("sheet-ambiguous", { sheets: [best, ...rivals].map(({ layout }) => layout.sheet ?? "") });
  const columnCount = ({ layout }: Detection): number => Object.keys(layout.columns).length;
  return [best ?? all.find(isNamed) ?? all.reduce((a, b) => (columnCount(b) > columnCount(a) ? b : a))];
}

const sheetsOfOneEntry = (tables: readonly Detection[]): Detection[] | undefined =>
  [...groupBy(tables, ({ entry }) => entry).values()].find(([{ entry }, another]) => entry?.sheet && another);

/** Every sheet's fate, as far as one reader can tell. */
export function sheetFates(
  grids: readonly Grid[],
  chosen: readonly Detection[],
  search: Search,
  namesAccount?: AccountTest,
): SheetReceipt[] {
  const ignoring = ignoringEntries(search, chosen);
  const { schema, settings } = search;
  const read = chosen.map(({ layout, frame: { header } }) => ({ layout, header }));
  const clueIn = schema.sheetClues.finder(read, settings, namesAccount);
  return grids.map((grid): SheetReceipt => {
    const { sheet: name = "" } = grid;
    if (chosen.some(({ frame }) => frame.grid === grid)) return { name, fate: "read" };
    if (ignoring.some((entry) => leavesOut(entry, name))) return { name, fate: "ignored" };
    if (schema.knownFiles.isOwnSheet(name, grids)) return { name, fate: "ours" };
    const clue = clueIn(grid);
    return clue ? { name, fate: "could-matter", clue } : { name, fate: "nothing-relevant" };
  });
}
