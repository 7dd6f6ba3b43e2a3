// Paths to named bytes.

import fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { compareText } from "../domain/collections.js";
import type { Input, InputFolder } from "../domain/inputs.js";
import { LIMITS } from "../domain/limits.js";
import { Refusal } from "../domain/problems/problem.js";
import { asRefusal } from "./system-errors.js";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 2 ** 18;
/** A file up to this size is read in one piece, which spares copying it. A larger one may be streamed. */
const READ_AT_ONCE = 96 * 2 ** 20;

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
    const { size } = await file.stat();
    if (size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    for (let wanted = size > 0 && size <= READ_AT_ONCE ? size : CHUNK_BYTES; ; wanted = CHUNK_BYTES) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(wanted), 0, wanted, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
