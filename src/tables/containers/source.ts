// The only place that reads an input's bytes. They are read once and hashed as they pass,
// so the hash on record is of the bytes converted, whatever happens to the file afterwards.

import { joinBytes } from "../../shared/bytes.js";
import type { Host } from "../../shared/host.js";
import { bytesInput, type Input } from "../../shared/inputs.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";

export const HEAD_BYTES = 512;
const TOP_BYTES = 2 ** 14;

export interface Source {
  readonly name: string;
  /** The first bytes, which tell what kind of file this is. */
  readonly head: Uint8Array;
  /** More of the first bytes than `head` has, since the first message of a log may come after other lines. */
  readonly top: Uint8Array;
  /** All the bytes, the head included. It can be gone through once. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Once all the chunks have been read. */
  sha256(): string;
}

/** Opens an input for `use`, and closes it however that ends. */
export async function withSource<T>(input: Input, { newHash }: Host, use: (source: Source) => Promise<T>): Promise<T> {
  const hash = newHash();
  const raw = input.chunks();
  const first: Uint8Array[] = [];
  let size = 0;
  let digest: string | undefined;
  const next = async (): Promise<Uint8Array | undefined> => {
    const { done, value } = await raw.next();
    if (done) return undefined;
    size += value.length;
    if (size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    hash.update(value);
    return value;
  };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* first;
    for (let chunk = await next(); chunk; chunk = await next()) yield chunk;
  }
  const sha256 = (): string => {
    digest ??= hash.digest();
    return digest;
  };
  try {
    for (let chunk = await next(); chunk; chunk = size < TOP_BYTES ? await next() : undefined) first.push(chunk);
    if (size === 0) throw new Refusal("file-empty", {});
    const top = joinBytes(first.map((chunk) => chunk.subarray(0, TOP_BYTES))).subarray(0, TOP_BYTES);
    return await use({ name: input.name, head: top.subarray(0, HEAD_BYTES), top, chunks: chunks(), sha256 });
  } finally {
    await raw.return();
  }
}

export async function allBytes(source: Source): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source.chunks) chunks.push(chunk);
  return asOnePiece(chunks) ?? joinBytes(chunks);
}

/** The same file with other bytes, such as those that it unpacks to. The hash stays that of the file that was given. */
export const withBytes = (source: Source, bytes: Uint8Array): Source => ({
  ...source,
  head: bytes.subarray(0, HEAD_BYTES),
  top: bytes.subarray(0, TOP_BYTES),
  chunks: bytesInput(source.name, bytes).chunks(),
});

/** Undefined unless they already lie end to end in memory. */
function asOnePiece(chunks: readonly Uint8Array[]): Uint8Array | undefined {
  const [first] = chunks;
  if (!first) return undefined;
  // Bytes that are held in memory stay the same object, so that a workbook is known when it is opened again.
  if (chunks.length === 1 && first.constructor === Uint8Array) return first;
  let end = first.byteOffset;
  for (const { buffer, byteOffset, length } of chunks) {
    if (buffer !== first.buffer || byteOffset !== end) return undefined;
    end += length;
  }
  return new Uint8Array(first.buffer, first.byteOffset, end - first.byteOffset);
}
