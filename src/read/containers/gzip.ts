import { joinBytes } from "../../domain/bytes.js";
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";

/** A browser unpacks a whole piece at once, and one of this length gives 64 MiB at most. */
const PIECE_BYTES = 2 ** 16;

/** Through the decompressor of Node or the browser, which checks the CRC and the length. fflate checks neither. */
export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  let start = 0;
  const packed = new ReadableStream({
    pull(stream) {
      if (start >= bytes.length) return stream.close();
      stream.enqueue(bytes.slice(start, start + PIECE_BYTES));
      start += PIECE_BYTES;
    },
  });
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= LIMITS.fileBytes; ) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal("archive-damaged", {});
    });
    if (done) return joinBytes(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new Refusal("file-too-large", {});
}
