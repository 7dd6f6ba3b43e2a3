// A reply comes from outside, so only so much of it is read. An archive of a few kilobytes can unpack to gigabytes.

import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { CHECKSUMS, SIGNATURE } from "../../shared/folder/folder.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import { baseName } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";

/** Each file counts for at least this many bytes, so that the limit bounds the number of files as well. */
const SMALLEST_FILE = 4096;
/** These are held whole in memory, so one of them may take only a small part of the limit. */
const READ_WHOLE = [MANIFEST, CHECKSUMS, SIGNATURE];
const PART_FOR_ONE = 1 / 64;

/** Counts each file's bytes once, however often it is read, and refuses to go on past `mostBytes`. */
export function meteredFolder(folder: StoredFolder, mostBytes: number): StoredFolder & { bytesRead(): number } {
  const sizes = new Map<string, number>();
  let bytesRead = 0;
  const count = (path: string, size: number): void => {
    const counted = sizes.get(path) ?? 0;
    if (size <= counted) return;
    sizes.set(path, size);
    bytesRead += size - counted;
    if (bytesRead > mostBytes || (READ_WHOLE.includes(baseName(path)) && size > mostBytes * PART_FOR_ONE))
      throw new Refusal("reply-too-large", {}, { file: folder.name });
  };
  return {
    ...folder,
    bytesRead: () => bytesRead,
    *chunks(path) {
      count(path, SMALLEST_FILE);
      let size = 0;
      for (const chunk of folder.chunks(path)) {
        size += chunk.length;
        count(path, size);
        yield chunk;
      }
    },
  };
}
