// What is stated of each file, to one profile. The run is made under that very profile, so the command gives the same.
//
// An entry is for one box. Without a `match` it fits tomorrow's file whatever its name, and also any other file of that box
// that has its columns. So it is tied to its file's name only where it, or another file, would otherwise be read wrongly.

import { dequal } from "dequal/lite";
import { baseName } from "../../shared/inputs.js";
import { foreignFields, hasColumnsOf } from "../../tables/layout/entries.js";
import { fitsName, isSheetListOnly, namedHeaders, type ProfileEntry } from "../../tables/profile.js";
import { isPlace } from "../../tables/values/headers.js";
import { confirmedEntries, isAlike, isSettled, tidied } from "./entries.js";
import { type FileRead, named } from "./read-each.js";
import { isOfFile, type WatchedTable } from "./watcher.js";

/** A file, and the entries that it must be read under. */
interface Claim {
  readonly file: FileRead;
  readonly entries: readonly ProfileEntry[];
}

/**
 * `given` are the entries of the profile that the user gave. Those that the user has since replaced are left out.
 * `pinned` are the files that must have an entry under their own name.
 */
export function profileEntries(
  files: readonly FileRead[],
  given: readonly ProfileEntry[],
  member: string | undefined,
  pinned: readonly FileRead[],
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
  const nameOf = (file: FileRead): string =>
    files.some((other) => areNamesakes(file, other)) ? file.input.name : baseName(file.input.name);
  const tied = claims
    .filter((claim) => !free.includes(claim))
    // Of two entries that fit a name, the first applies: so a path comes before its end.
    .sort((a, b) => nameOf(b.file).length - nameOf(a.file).length)
    .flatMap(({ file, entries }) => named(entries, file.box, nameOf(file)));
  return [...tied, ...merged(free.flatMap(({ entries }) => entries)), ...kept];
}

/** The files whose tables a run found otherwise than each was found by itself, which is how the page shows them. */
export function readOtherwise(files: readonly FileRead[], inRun: readonly WatchedTable[]): FileRead[] {
  // Alike entries share their `skip` lines, and the grid shows the run's own fate of each line.
  const layoutsOf = (tables: readonly WatchedTable[]) =>
    tables.map(({ layout }) => tidied({ ...layout, skip: undefined }));
  return files.filter(({ box, input, tables }) => {
    const own = inRun.filter(({ head }) => head.role === box && isOfFile(input.name, head.file));
    return own.length > 0 && !dequal(layoutsOf(own), layoutsOf(tables));
  });
}

const claimOf = (file: FileRead, entries: readonly ProfileEntry[]): Claim => ({
  file,
  entries: entries.map((entry) => tidied({ for: file.box, ...entry })),
});

const areNamesakes = (a: FileRead, b: FileRead): boolean =>
  a !== b && a.box === b.box && baseName(a.input.name).toLowerCase() === baseName(b.input.name).toLowerCase();

function takes(entry: ProfileEntry, { box, input, tables }: FileRead): boolean {
  if ((entry.for ?? box) !== box || isSheetListOnly(entry)) return false;
  const ofItsKind = tables.filter(({ schema }) => foreignFields(entry, schema).length === 0);
  return entry.match === undefined
    ? ofItsKind.some(({ head, frame }) => head.knownAs !== "ours" && hasColumnsOf(entry, frame))
    : fitsName(entry.match, input.name) && (ofItsKind.length > 0 || tables.length === 0);
}

/** The entries that leave a file read as it is now. An empty one states nothing. */
function asItIs(file: FileRead, member: string | undefined): ProfileEntry[] {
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
