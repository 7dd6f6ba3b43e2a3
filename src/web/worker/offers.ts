// The layouts that the page can offer for a file: those made for other files, which fit its shape.

import { isAlike, isSettled, tidied } from "../../inspect/drafts/entries.js";
import { groupBy } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import type { ProfileEntry } from "../../tables/profile.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import { type Job, nameInKey, type Offer } from "../protocol.js";
import type { FileRead } from "./read-each.js";
import { openShape } from "./shapes.js";

/** Only for a file that no layout was applied to. The user decides, since a layout may set an account or leave rows out. */
export async function offersFor(file: FileRead, job: Job, settings: ReadSettings): Promise<Offer[]> {
  if (file.stated || file.applied.some((entry) => entry?.columns)) return [];
  const made = [...ofProfile(settings.options.profile?.files ?? []), ...ofPage(job)].filter(
    ({ entries }) => entries.every(({ columns }) => columns) && (!isSettled(file) || entries.some(changesRows)),
  );
  if (made.length === 0) return [];

  const shape = await openShape(file, settings);
  const fits = (entries: readonly ProfileEntry[]) => shape.fits(entries, !isSettled(file));
  const offers: Offer[] = [];
  for (const { from, entries } of made) {
    const unbound = entries.map((entry) => tidied({ ...entry, match: undefined, for: undefined }));
    const ways = (await fits(unbound)) ? [unbound] : unbound.map((entry) => [inAnyContainer(entry)]);
    for (const way of ways) {
      const isNew = !offers.some(({ entries: other }) => areAlike(way, other));
      if (isNew && (way === unbound || (await fits(way)))) offers.push({ from, entries: way });
    }
  }
  return offers;
}

/** The entries of one name are those of a file's several tables. */
const ofProfile = (entries: readonly ProfileEntry[]): Offer[] =>
  [...groupBy(entries, (entry) => (entry.match === undefined ? entry : `${entry.for}:${entry.match}`)).values()]
    .map((alike) => ({ from: alike[0].match, entries: alike.filter(({ columns }) => columns) }))
    .filter((offer) => offer.entries.length > 0);

/** What was confirmed of a file is offered even once that file is gone. */
const ofPage = ({ layouts, confirmed }: Job): Offer[] =>
  Object.entries({ ...confirmed, ...layouts }).map(([key, entries]) => ({ from: baseName(nameInKey(key)), entries }));

/** Whether a layout filters rows or changes values. If not, it is not offered for a file that already reads well. */
const changesRows = ({ where, drop, values, set: { member: _member, ...set } = {}, match }: ProfileEntry): boolean =>
  match !== undefined || [where, drop, values, set].some((key) => Object.keys(key ?? {}).length > 0);

/** The same cells may come as a workbook one day, and be pasted the next. */
const inAnyContainer = (entry: ProfileEntry): ProfileEntry => {
  const { sheet, ignoreSheets, encoding, separator, columnStarts, table, header, ...shape } = entry;
  return header === "none" ? { ...shape, header } : shape;
};

const areAlike = (a: readonly ProfileEntry[], b: readonly ProfileEntry[]): boolean =>
  a.length === b.length && a.every((entry, at) => isAlike(entry, b[at] ?? {}));
