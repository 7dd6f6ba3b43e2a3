// What is stated of each file, to one profile. The web page runs under that very profile, so the command gives the same.
//
// An entry is for one box. Without a `match` it fits tomorrow's file whatever its name, and also any other file of that box
// that has its columns. So it is tied to its file's name only where it, or another file, would otherwise be read wrongly.

import { baseName } from "../../shared/inputs.js";
import { foreignFields, hasColumnsOf } from "../../tables/layout/entries.js";
import { type EntryRole, fitsName, isSheetListOnly, namedHeaders, type ProfileEntry } from "../../tables/profile.js";
import { isPlace } from "../../tables/values/headers.js";
import { confirmedEntries, type FileAsRead, isAlike, isSettled, tidied } from "./entries.js";

/** A file, and the entries that it must be read under. */
interface Claim {
  readonly file: FileAsRead;
  readonly entries: readonly ProfileEntry[];
}

/**
 * `given` are the entries of the profile that the user gave. Those that the user has since replaced are left out.
 * `pinned` are the files that must have an entry under their own name.
 */
export function profileEntries(
  files: readonly FileAsRead[],
  given: readonly ProfileEntry[],
  member: string | undefined,
  pinned: readonly FileAsRead[],
): ProfileEntry[] {
  const stated = files.flatMap((file) => (file.stated ? claimOf(file, file.stated) : []));
  const isReplaced = (entry: ProfileEntry): boolean =>
    !files.some(({ applied }) => applied.includes(entry)) &&
    stated.some(
      ({ file, entries }) =>
        takes(entry, file) || entries.some((own) => own.for === (entry.for ?? own.for) && isAlike(own, entry)),
    );
  const kept = given.filter((entry) => !isReplaced(entry));

  const bystanders = files.filter(
    (file) =>
      !file.stated &&
      (pinned.includes(file) ||
        stated.some((other) => areNamesakes(file, other.file) || other.entries.some((entry) => takes(entry, file)))),
  );
  const claims = [...stated, ...bystanders.map((file) => claimOf(file, asItIs(file, member)))];
  const nameless = claims.filter((claim) => !pinned.includes(claim.file) && canBeNameless(claim));
  const isContested = ({ file, entries }: Claim): boolean =>
    [...nameless.flatMap((other) => (other.file === file ? [] : other.entries)), ...kept].some(
      (rival) =>
        takes(rival, file) &&
        !entries.some((own) => isAlike(own, rival)) &&
        (rival.match !== undefined || entries.some((own) => namedHeaders(own).length <= namedHeaders(rival).length)),
    );
  const free = nameless.filter((claim) => !isContested(claim));
  const nameOf = (file: FileAsRead): string =>
    files.some((other) => areNamesakes(file, other)) ? file.input.name : baseName(file.input.name);
  const tied = claims
    .filter((claim) => !free.includes(claim))
    // Of two entries that fit a name, the first applies: so a path comes before its end.
    .sort((a, b) => nameOf(b.file).length - nameOf(a.file).length)
    .flatMap(({ file, entries }) => named(entries, file.box, nameOf(file)));
  return [...tied, ...merged(free.flatMap(({ entries }) => entries)), ...kept];
}

/** A received file may have further tables, which show only once those above them are read. The last entry takes those. */
export function named(entries: readonly ProfileEntry[], box: EntryRole, match: string): ProfileEntry[] {
  const mayHaveMore = box === "received" && entries.some(({ confirmed }) => confirmed === false);
  return [...entries, ...(mayHaveMore ? [{ confirmed: false }] : [])].map((entry) => ({ match, for: box, ...entry }));
}

const claimOf = (file: FileAsRead, entries: readonly ProfileEntry[]): Claim => ({
  file,
  entries: entries.map((entry) => tidied({ for: file.box, ...entry })),
});

const areNamesakes = (a: FileAsRead, b: FileAsRead): boolean =>
  a !== b && a.box === b.box && baseName(a.input.name).toLowerCase() === baseName(b.input.name).toLowerCase();

function takes(entry: ProfileEntry, { box, input, tables }: FileAsRead): boolean {
  if ((entry.for ?? box) !== box || isSheetListOnly(entry)) return false;
  const ofItsKind = tables.filter(({ schema }) => foreignFields(entry, schema).length === 0);
  return entry.match === undefined
    ? ofItsKind.some(({ head, frame }) => head.knownAs !== "ours" && hasColumnsOf(entry, frame))
    : fitsName(entry.match, input.name) && (ofItsKind.length > 0 || tables.length === 0);
}

/** The entries that leave a file read as it is now. An empty one states nothing. */
function asItIs(file: FileAsRead, member: string | undefined): ProfileEntry[] {
  const applied = file.applied.flatMap((entry) =>
    entry ? tidied({ ...entry, match: undefined, for: undefined }) : [],
  );
  if (applied.length > 0) return applied;
  return file.tables.length > 0 && isSettled(file) ? confirmedEntries(file, member) : [{}];
}

const canBeNameless = ({ file, entries }: Claim): boolean =>
  file.tables.every(({ head, layout }) => head.knownAs !== "ours" && layout.header !== "none") &&
  entries.every(
    (entry) => entry.confirmed !== false && entry.columns && takes(entry, file) && !namedHeaders(entry).every(isPlace),
  );

function merged(entries: readonly ProfileEntry[]): ProfileEntry[] {
  return entries.flatMap((entry) => {
    const alike = entries.filter((other) => other.for === entry.for && isAlike(entry, other));
    return alike[0] === entry ? tidied({ ...entry, skip: [...new Set(alike.flatMap(({ skip = [] }) => skip))] }) : [];
  });
}
