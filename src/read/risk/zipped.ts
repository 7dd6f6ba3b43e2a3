import { joinBytes } from "../../domain/bytes.js";
import { total } from "../../domain/collections.js";
import { LIMITS } from "../../domain/limits.js";
import { isLitterPath } from "../../domain/litter.js";
import { Refusal } from "../../domain/problems/problem.js";
import { containerOf } from "../containers/container.js";
import type { Source } from "../containers/source.js";
import { HEAD_BYTES } from "../containers/source.js";
import type { ArchiveEntry } from "../containers/zip/archive.js";
import { openArchive } from "../containers/zip/archive.js";
import { DamagedArchive } from "../containers/zip/directory.js";
import { kindOfZip } from "../containers/zip/files.js";

/** The one risk-array file in an archive, as a stream. Undefined if there is none, as in a workbook. */
export function riskFileIn(bytes: Uint8Array): Pick<Source, "head" | "chunks"> | undefined {
  if (kindOfZip(bytes) !== "archive") return undefined;
  let entries: ArchiveEntry[];
  try {
    entries = openArchive(bytes);
  } catch (error) {
    if (!(error instanceof DamagedArchive)) throw error;
    throw new Refusal("risk-zip-damaged", {});
  }
  if (total(entries, ({ size }) => size) > LIMITS.fileBytes) throw new Refusal("file-too-large", {});
  const found = entries
    .filter(({ name, size }) => size > 0 && !isLitterPath(name))
    .map((entry) => ({ entry, head: headOf(entry) }))
    .filter(({ head }) => ["risk-array", "span-xml"].includes(containerOf(head)));
  const [only, another] = found;
  if (another) throw new Refusal("risk-zip-several", { names: found.map(({ entry }) => entry.name) });
  return only && { head: only.head, chunks: stream(only.entry) };
}

function* checkedChunks(entry: ArchiveEntry): Generator<Uint8Array> {
  try {
    yield* entry.chunks();
  } catch (error) {
    if (error instanceof Refusal) throw new Refusal("risk-zip-locked", {});
    throw error instanceof DamagedArchive ? new Refusal("risk-zip-damaged", {}) : error;
  }
}

function headOf(entry: ArchiveEntry): Uint8Array {
  let head: Uint8Array = new Uint8Array();
  for (const chunk of checkedChunks(entry)) {
    head = joinBytes([head, chunk.subarray(0, HEAD_BYTES)]);
    if (head.length >= HEAD_BYTES) break;
  }
  return head.subarray(0, HEAD_BYTES);
}

async function* stream(entry: ArchiveEntry): AsyncGenerator<Uint8Array> {
  yield* checkedChunks(entry);
}
