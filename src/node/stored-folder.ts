// A folder on the disk, or a zip archive of one, to be verified.

import fs from "node:fs";
import { join } from "node:path";
import { joinBytes } from "../shared/bytes.js";
import type { StoredEntry, StoredFolder } from "../shared/folder/stored-folder.js";
import { fileInput, isDirectory } from "./inputs.js";
import { asRefusal } from "./system-errors.js";

const CHUNK_BYTES = 2 ** 20;

export async function folderOrArchive(path: string): Promise<StoredFolder> {
  if (!/\.zip$/i.test(path) || isDirectory(path)) return storedFolder(path);
  const chunks: Uint8Array[] = [];
  for await (const chunk of fileInput(path).chunks()) chunks.push(chunk);
  return (await import("../folders/verify/zipped-folder.js")).zippedFolder(path, joinBytes(chunks));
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
