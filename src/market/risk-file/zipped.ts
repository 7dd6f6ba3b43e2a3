import { joinBytes } from "../../shared/bytes.js";
import { total } from "../../shared/collections.js";
import { LIMITS } from "../../shared/limits.js";
import { isLitterPath } from "../../shared/litter.js";
import { Refusal } from "../../shared/problems/problem.js";
import { containerOf } from "../../tables/containers/container.js";
import { HEAD_BYTES, type Source } from "../../tables/containers/source.js";
import { type ArchiveEntry, openArchive } from "../../tables/containers/zip/archive.js";
import { DamagedArchive } from "../../tables/containers/zip/directory.js";
import { kindOfZip } from "../../tables/containers/zip/files.js";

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
