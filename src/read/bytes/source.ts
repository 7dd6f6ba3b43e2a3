// The only place that reads an input's bytes. They are read once and hashed as they pass,
// so the hash on record is of the bytes converted, whatever happens to the file afterwards.
import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 2 ** 18;
const HEAD_BYTES = 512;

export interface Source {
  readonly name: string;
  /** The first bytes, which tell what kind of file this is. */
  readonly head: Buffer;
  /** All the bytes, the head included. It can be gone through once. */
  readonly chunks: AsyncIterable<Buffer>;
  /** Once all the chunks have been read. */
  sha256(): string;
}

/** Opens a file, or standard input as `-`, for `use`, and closes it however that ends. */
export async function withSource<T>(name: string, use: (source: Source) => Promise<T>): Promise<T> {
  const hash = createHash("sha256");
  const raw = rawChunks(name);
  const first: Buffer[] = [];
  let size = 0;
  const next = async (): Promise<Buffer | undefined> => {
    const { done, value } = await raw.next();
    if (done) return undefined;
    size += value.length;
    if (size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    hash.update(value);
    return value;
  };
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* first;
    for (let chunk = await next(); chunk; chunk = await next()) yield chunk;
  }
  try {
    for (let chunk = await next(); chunk; chunk = size < HEAD_BYTES ? await next() : undefined) first.push(chunk);
    if (size === 0) throw new Refusal("file-empty", {});
    const head = Buffer.concat(first, Math.min(size, HEAD_BYTES));
    return await use({ name, head, chunks: chunks(), sha256: () => hash.copy().digest("hex") });
  } finally {
    await raw.return();
  }
}

export async function allBytes(source: Source): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of source.chunks) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function* rawChunks(name: string): AsyncGenerator<Buffer, void> {
  try {
    yield* name === STANDARD_INPUT ? process.stdin : fileChunks(name);
  } catch (error) {
    throw asRefusal(error, name);
  }
}

async function* fileChunks(path: string): AsyncGenerator<Buffer> {
  const file = await open(path);
  try {
    if ((await file.stat()).size > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
    for (;;) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** A wrong path or a lack of permission is the user's to mend. Anything else is the machine's failure, and stays one. */
export function asRefusal(error: unknown, file: string): unknown {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(code)) return new Refusal("file-missing", {}, { file });
  if (code === "EISDIR") return new Refusal("file-is-folder", {}, { file });
  if (["EACCES", "EPERM", "EBUSY", "ELOOP"].includes(code))
    return new Refusal("file-unreadable", { cause: code }, { file });
  return error;
}
