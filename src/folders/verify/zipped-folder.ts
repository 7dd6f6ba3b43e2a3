// A folder in a zip archive, verified without being unpacked to a disk.

import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import { LIMITS } from "../../shared/limits.js";
import { isLitterPath } from "../../shared/litter.js";
import { Refusal } from "../../shared/problems/problem.js";
import { type ArchiveEntry, openArchive } from "../../tables/containers/zip/archive.js";
import { DamagedArchive } from "../../tables/containers/zip/directory.js";
import { commonFolder, pathOf } from "../../tables/containers/zip/files.js";
import { listedFolder } from "./listed-folder.js";

/** Far longer than any path of ours, under any folders that it was zipped with. */
const LONGEST_PATH = 4096;

/** The archive may hold the files themselves, or the one folder that holds them. */
export function zippedFolder(name: string, bytes: Uint8Array): StoredFolder {
  const refusal = (error: unknown): unknown => {
    if (error instanceof Refusal) return new Refusal("archive-unreadable", { isDamaged: false }, { file: name });
    return error instanceof DamagedArchive
      ? new Refusal("archive-unreadable", { isDamaged: true }, { file: name })
      : error;
  };
  let entries: ArchiveEntry[];
  try {
    entries = openArchive(bytes).filter((entry) => !isLitterPath(entry.name));
    // Of two files with one name, the one that is verified might not be the one that is unpacked.
    if (new Set(entries.map(pathOf)).size < entries.length) throw new DamagedArchive("A name is there twice");
    if (entries.some((entry) => entry.name.length > LONGEST_PATH)) throw new DamagedArchive("A path is too long");
  } catch (error) {
    throw refusal(error);
  }
  if (entries.some(({ size }) => size > LIMITS.fileBytes)) throw new Refusal("file-too-large", {}, { file: name });

  const top = commonFolder(entries.map(pathOf));
  const files = entries.map((entry) => ({
    path: pathOf(entry).slice(top.length),
    *chunks() {
      try {
        yield* entry.chunks();
      } catch (error) {
        throw refusal(error);
      }
    },
  }));
  return listedFolder(name, files);
}
