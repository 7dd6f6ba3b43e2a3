// The files that the user gave, as the core's inputs.

import { compareText, groupBy } from "../../shared/collections.js";
import type { Input, InputFolder } from "../../shared/inputs.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Picked } from "../protocol.js";

/** Only workers have it. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

const CHUNK_BYTES = 2 ** 20;

export function* chunksOf({ path, content }: Picked): Generator<Uint8Array> {
  // A browser refuses a file that has changed, moved or been locked since it was chosen. A moved one seems empty.
  for (let start = 0; start === 0 || start < content.size; start += CHUNK_BYTES) {
    let chunk: ArrayBuffer;
    try {
      chunk = new FileReaderSync().readAsArrayBuffer(
        content.size > 0 ? content.slice(start, start + CHUNK_BYTES) : content,
      );
    } catch {
      throw new Refusal("file-unreadable", { cause: "chosen" }, { file: path });
    }
    if (chunk.byteLength > 0) yield new Uint8Array(chunk);
  }
}

export const inputOf = (file: Picked): Input => ({
  name: file.path,
  async *chunks() {
    if (file.content.size > LIMITS.fileBytes) throw new Refusal("file-too-large", {}, { file: file.path });
    yield* chunksOf(file);
  },
});

/** The files and folders directly under `prefix`. */
export function inputsUnder(files: readonly Picked[], prefix = ""): (Input | InputFolder)[] {
  const groups = groupBy(files, ({ path }) => path.slice(prefix.length).split("/")[0] ?? "");
  return [...groups]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, inner]) =>
      inner[0].path === prefix + name
        ? inputOf(inner[0])
        : { name: prefix + name, entries: () => inputsUnder(inner, `${prefix}${name}/`) },
    );
}
