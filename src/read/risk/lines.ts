import { latin1Text } from "../../domain/bytes.js";
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import { evidentEncoding } from "../containers/encoding.js";
import type { Source } from "../containers/source.js";

/** The lines of a file, a chunk at a time, so that its size does not matter to memory. */
export async function* lineBatches(source: Source): AsyncGenerator<string[]> {
  // Columns count bytes, so a single-byte reading keeps them in place whatever the names hold.
  const encoding = evidentEncoding(source.head);
  const decoder = encoding === "utf-8" || encoding?.startsWith("utf-16") ? new TextDecoder(encoding) : undefined;
  let [rest, count] = ["", 0];
  for await (const chunk of source.chunks) {
    const text = rest + (decoder?.decode(chunk, { stream: true }) ?? latin1Text(chunk));
    // A CR at the very end may be the first half of a CRLF.
    const lines = text.split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    count += lines.length;
    if (rest.length > LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line: count + 1 });
    yield lines;
  }
  if (rest !== "") yield [rest.replace(/\r$/, "")];
}
