// Files that are taken out of a run's folder.

import { downloadName } from "../../shared/folder/download-names.js";
import { zipFiles } from "../../shared/workbook/zip.js";
import { download } from "./controls.js";

/** A run's folder. By path, it has a way to get each file's bytes. */
export interface FolderToDownload {
  readonly fingerprint: string;
  readonly files: ReadonlyMap<string, () => Uint8Array>;
}

export function downloadFile({ fingerprint, files }: FolderToDownload, path: string): void {
  const bytesOf = files.get(path);
  if (bytesOf) download(downloadName(fingerprint, path), [bytesOf()]);
}

/** One inner folder, as a zip. It will be extracted, so `rename` keeps its files from taking the place of the member's own. */
async function downloadInner(
  { fingerprint, files }: FolderToDownload,
  inner: string,
  rename: (path: string) => string,
): Promise<void> {
  const packed: Uint8Array[] = [];
  function* contents(): Generator<[string, Uint8Array[]]> {
    for (const [path, bytesOf] of files) if (path.startsWith(`${inner}/`)) yield [rename(path), [bytesOf()]];
  }
  await zipFiles(contents(), (bytes) => packed.push(bytes));
  download(downloadName(fingerprint, `${inner}.zip`), packed);
}

export const downloadCorrections = (folder: FolderToDownload): Promise<void> =>
  downloadInner(folder, "corrections", (path) => downloadName(folder.fingerprint, path));

/** The files keep their names, since each page links to its twin in the other language. */
export const downloadClients = (folder: FolderToDownload): Promise<void> =>
  downloadInner(folder, "clients", (path) => `bax-cra-${path}`);
