// What a zip holds: a workbook's parts, or files that someone packed.
import { joinBytes } from "../../../shared/bytes.js";
import { total } from "../../../shared/collections.js";
import { LIMITS } from "../../../shared/limits.js";
import { isLitterPath } from "../../../shared/litter.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { type ArchiveEntry, openArchive } from "./archive.js";
import { DamagedArchive, firstName } from "./directory.js";

type ZipKind = "xlsx" | "xlsb" | "ods" | "archive";

/** Each kind of workbook, by a part that it must have. */
const TELLING_PARTS: readonly (readonly [RegExp, ZipKind])[] = [
  [/^xl\/workbook\.bin$/i, "xlsb"],
  [/\.rels$|^\/?xl\/workbook\.xml$/i, "xlsx"],
  [/^META-INF\/manifest\.xml$/, "ods"],
];
/** Any part or folder of a workbook may come first. */
const START_OF_A_WORKBOOK = /^\/?(xl|_rels|docProps|mimetype)\b|\.(xml|rels)$/i;

/** A workbook that has lost its directory is called `xlsx`, whose reader says that it is damaged. */
export function kindOfZip(bytes: Uint8Array): ZipKind {
  try {
    const paths = openArchive(bytes).map(pathOf);
    return TELLING_PARTS.find(([part]) => paths.some((path) => part.test(path)))?.[1] ?? "archive";
  } catch (error) {
    if (!(error instanceof DamagedArchive)) throw error;
    return START_OF_A_WORKBOOK.test(firstName(bytes)) ? "xlsx" : "archive";
  }
}

/** Windows PowerShell writes its own slashes. */
export const pathOf = ({ name }: ArchiveEntry): string => name.replaceAll("\\", "/").replace(/^\.\//, "");

export function commonFolder(paths: readonly string[]): string {
  const [, first] = /^(?!\.\.\/)([^/]+\/)/.exec(paths[0] ?? "") ?? [];
  if (!first || !paths.every((path) => path.startsWith(first))) return "";
  return first + commonFolder(paths.map((path) => path.slice(first.length)));
}

export interface PackedFile {
  /** From the folder that holds all the files, if there is one. */
  readonly path: string;
  chunks(): Iterable<Uint8Array>;
}

export function packedFiles(bytes: Uint8Array): PackedFile[] {
  let entries: ArchiveEntry[];
  try {
    entries = openArchive(bytes).filter(({ name }) => !isLitterPath(name));
  } catch (error) {
    throw asRefusal(error);
  }
  if (total(entries, ({ size }) => size) > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
  const top = commonFolder(entries.map(pathOf));
  return entries.map((entry) => ({
    path: pathOf(entry).slice(top.length),
    *chunks() {
      try {
        yield* entry.chunks();
      } catch (error) {
        throw asRefusal(error);
      }
    },
  }));
}

export function onlyFileIn(bytes: Uint8Array): Uint8Array {
  const files = packedFiles(bytes);
  if (files.length > 1) throw new Refusal("archive-several", { names: files.map(({ path }) => path) });
  return joinBytes(files.flatMap(({ chunks }) => [...chunks()]));
}

function asRefusal(error: unknown): unknown {
  return error instanceof DamagedArchive ? new Refusal("archive-damaged", {}) : error;
}
