// Files that are taken out of a run's folder.

import { downloadName } from "../../shared/folder/download-names.js";
import { zipFiles } from "../../shared/workbook/zip.js";
import { download } from "./controls.js";

/** A run's folder. By path, it has a way to get each file's bytes. */
export interface StoredFolder {
  readonly fingerprint: string;
  readonly files: ReadonlyMap<string, () => Uint8Array>;
}

export function downloadFile({ fingerprint, files }: StoredFolder, path: string): void {
  const bytesOf = files.get(path);
  if (bytesOf) download(downloadName(fingerprint, path), [bytesOf()]);
}

/** The files have names of their own inside the archive too, since it will be extracted to book them. */
export async function downloadCorrections({ fingerprint, files }: StoredFolder): Promise<void> {
  const corrections = [...files].filter(([path]) => path.startsWith("corrections/"));
  const packed: Uint8Array[] = [];
  await zipFiles(
    corrections.map(([path, bytesOf]) => [downloadName(fingerprint, path), [bytesOf()]]),
    (bytes) => packed.push(bytes),
  );
  download(downloadName(fingerprint, "corrections.zip"), packed);
}
