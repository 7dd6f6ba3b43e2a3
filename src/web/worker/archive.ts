// A run's folder, kept in memory and given out as a zip archive.

import { listedFolder } from "../../folders/verify/listed-folder.js";
import { joinBytes } from "../../shared/bytes.js";
import type { Output } from "../../shared/folder/output.js";
import { zipFiles } from "../../shared/workbook/zip.js";
import { post } from "./host.js";

export interface ArchiveOutput extends Output {
  /** Undefined until a folder has been published. */
  bytes: Uint8Array | undefined;
}

export function archiveOutput(name: string): ArchiveOutput {
  const files = new Map<string, Uint8Array[]>();
  function* emptying(): Generator<[string, Uint8Array[]]> {
    for (const file of files) {
      yield file;
      files.delete(file[0]);
    }
  }
  const output: ArchiveOutput = {
    name,
    bytes: undefined,
    prepare: () => "free",
    stored: () => listedFolder(name, []),
    stage: () => ({
      begin() {},
      makeFolder() {},
      create(path) {
        const chunks: Uint8Array[] = [];
        files.set(path, chunks);
        return { write: (bytes) => void chunks.push(new Uint8Array(bytes)), close() {} };
      },
      keepUp: async () => {},
      syncAll: async () => {},
      async publish() {
        post({ working: { stage: "packing", rows: 0 } });
        const packed: Uint8Array[] = [];
        await zipFiles(emptying(), (bytes) => packed.push(bytes));
        output.bytes = joinBytes(packed);
        return true;
      },
      discard: () => files.clear(),
    }),
  };
  return output;
}
