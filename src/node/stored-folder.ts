// A folder on the disk, or a zip archive of one, to be verified.

import fs from "node:fs";
import { join } from "node:path";
import type { StoredEntry, StoredFolder } from "../shared/folder/stored-folder.js";
import { LIMITS } from "../shared/limits.js";
import { Refusal } from "../shared/problems/problem.js";
import { isDirectory } from "./inputs.js";
import { asRefusal } from "./system-errors.js";

/** A copy of a chunk this small is freed by the next quick garbage collection. */
const CHUNK_BYTES = 2 ** 17;

export async function folderOrArchive(path: string): Promise<StoredFolder> {
  if (!/\.zip$/i.test(path) || isDirectory(path)) return storedFolder(path);
  return (await import("../folders/verify/zipped-folder.js")).zippedFolder(path, archiveBytes(path));
}

/** In one piece, since joining chunks would take twice the memory. */
function archiveBytes(path: string): Uint8Array {
  try {
    if (fs.statSync(path).size > LIMITS.fileBytes) throw new Refusal("file-too-large", {}, { file: path });
    return fs.readFileSync(path);
  } catch (error) {
    throw asRefusal(error, path);
  }
}

export function storedFolder(top: string): StoredFolder {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  return {
    name: top,
    nameOf: (path) => join(top, path),
    entries(prefix) {
      try {
        if (prefix === "" && !fs.statSync(top).isDirectory()) return [];
        return fs.readdirSync(join(top, prefix), { withFileTypes: true }).map((entry) => ({
          name: entry.name,
          // Windows lists every reparse point as a link, and a file that OneDrive keeps is one.
          kind: kindOf(entry.isSymbolicLink() ? fs.lstatSync(join(top, prefix, entry.name)) : entry),
        }));
      } catch (error) {
        throw asRefusal(error, join(top, prefix));
      }
    },
    *chunks(path) {
      const file = openToRead(join(top, path));
      try {
        for (let size = fs.readSync(file, buffer); size > 0; size = fs.readSync(file, buffer))
          yield buffer.subarray(0, size);
      } catch (error) {
        // A lock on part of a file shows only when that part is read.
        throw asRefusal(error, join(top, path));
      } finally {
        fs.closeSync(file);
      }
    },
  };
}

function kindOf(entry: fs.Dirent | fs.Stats): StoredEntry["kind"] {
  if (entry.isDirectory()) return "folder";
  return entry.isFile() ? "file" : "other";
}

function openToRead(path: string): number {
  try {
    return fs.openSync(path, "r");
  } catch (error) {
    throw asRefusal(error, path);
  }
}
