// Paths to named bytes.

import fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { compareText } from "../shared/collections.js";
import type { Input, InputFolder } from "../shared/inputs.js";
import { LIMITS } from "../shared/limits.js";
import { isLitter } from "../shared/litter.js";
import { Refusal } from "../shared/problems/problem.js";
import { asRefusal } from "./system-errors.js";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 2 ** 18;
const LARGE_CHUNK_BYTES = 2 ** 21;
/** The chunks of a file up to this size lie end to end in memory, and need no copying to be joined. A larger one may be streamed. */
const HELD_WHOLE = 96 * 2 ** 20;

/** A file, or standard input as `-`. Nothing is opened until it is read. */
export function fileInput(name: string): Input {
  return {
    name,
    isBeside: (other) => name !== STANDARD_INPUT && fs.existsSync(join(dirname(name), other)),
    async *chunks() {
      try {
        yield* name === STANDARD_INPUT ? process.stdin : fileChunks(name);
      } catch (error) {
        throw asRefusal(error, name);
      }
    },
  };
}

export function fileOrFolderInput(name: string): Input | InputFolder {
  if (name === STANDARD_INPUT || !isDirectory(name)) return fileInput(name);
  return {
    name,
    entries() {
      try {
        return fs
          .readdirSync(name)
          .filter((entry) => !isLitter(entry))
          .sort(compareText)
          .map((entry) => fileOrFolderInput(join(name, entry)));
      } catch (error) {
        throw asRefusal(error, name);
      }
    },
  };
}

/** A path that cannot be looked at is taken for a file, so that reading it tells what is wrong. */
export function isDirectory(path: string): boolean {
  try {
    return fs.statSync(path).isDirectory();
  } catch {
    return false;
  }
}

async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    const { size } = stats;
    if (size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    let room = Buffer.allocUnsafe(size <= HELD_WHOLE ? size : 0);
    const readNext = async (): Promise<Uint8Array> => {
      if (room.length === 0) room = Buffer.allocUnsafe(CHUNK_BYTES);
      const { bytesRead } = await file.read(room, 0, Math.min(room.length, LARGE_CHUNK_BYTES), null);
      const chunk = room.subarray(0, bytesRead);
      room = room.subarray(bytesRead);
      return chunk;
    };
    for (let chunk = await readNext(); chunk.length > 0; ) {
      // The thread pool reads the next chunk while this one is hashed. A pipe may have no more to give for a long time.
      const next = stats.isFile() ? readNext() : undefined;
      // A failure is met below, or does not matter if the reader stops here.
      next?.catch(() => {});
      yield chunk;
      chunk = await (next ?? readNext());
    }
  } finally {
    await file.close();
  }
}
