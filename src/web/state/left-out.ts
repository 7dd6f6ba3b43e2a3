// Taking one file out of a folder or an archive that was received.

import { packedFiles } from "../../tables/containers/zip/files.js";
import type { Picked } from "../protocol.js";
import { state } from "./state.js";
import { startWork } from "./work.js";

const isUnder = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

/** `path` is a file's, or a folder's within what was given. An archive becomes a folder of its other files. */
export async function leaveOut(path: string): Promise<void> {
  const archive = state.files.received?.find((file) => isUnder(path, file.path));
  const unpacked = archive ? await filesIn(archive) : [];
  const received = (state.files.received ?? [])
    .flatMap((file) => (file === archive ? unpacked : file))
    .filter((file) => file.path !== path && !isUnder(file.path, path));
  startWork({ files: { ...state.files, received }, replaced: {} });
}

/** An archive that can no longer be read stays as it is, and the next run says what is wrong with it. */
async function filesIn(archive: Picked): Promise<Picked[]> {
  try {
    return packedFiles(new Uint8Array(await archive.content.arrayBuffer())).map(({ path, chunks }) => ({
      path: `${archive.path}/${path}`,
      content: new Blob([...chunks()] as BlobPart[]),
    }));
  } catch {
    return [archive];
  }
}
