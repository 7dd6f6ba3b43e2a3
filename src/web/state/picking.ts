// Files that are chosen, dropped or built in.

import { compareText } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import type { Job, Picked } from "../protocol.js";

const inOrder = (files: Picked[]): Picked[] => files.sort((a, b) => compareText(a.path, b.path));

export const pickedFrom = (files: FileList | null): Picked[] =>
  inOrder([...(files ?? [])].map((content) => ({ path: content.webkitRelativePath || content.name, content })));

/** Edge and Chrome have this. Their older way to read a dropped folder fails in a page that was opened from a disk. */
type Dropped = DataTransferItem & { getAsFileSystemHandle(): Promise<FileSystemHandle> };

/** A folder that cannot be read to its end gives nothing, since part of one would pass for the whole. */
export async function droppedFrom({ items, files }: DataTransfer): Promise<Picked[]> {
  const dropped = [...items].filter(({ kind }) => kind === "file") as Dropped[];
  if (!dropped.some((item) => item.webkitGetAsEntry()?.isDirectory)) return pickedFrom(files);
  try {
    const found = await Promise.all(dropped.map(async (item) => filesUnder(await item.getAsFileSystemHandle(), "")));
    return inOrder(found.flat());
  } catch {
    return [];
  }
}

async function filesUnder(handle: FileSystemHandle, prefix: string): Promise<Picked[]> {
  const path = prefix + handle.name;
  if (handle instanceof FileSystemFileHandle) return [{ path, content: await handle.getFile() }];
  const found: Picked[][] = [];
  for await (const inner of (handle as FileSystemDirectoryHandle).values())
    found.push(await filesUnder(inner, `${path}/`));
  return found.flat();
}

/** The bytes of a file that is built in, which can be had again at any time. */
class SampleBlob extends Blob {}

export const isSample = ({ content }: Picked): boolean => content instanceof SampleBlob;

const sample = (path: string, folder = ""): Picked => ({
  path: folder + baseName(path),
  content: new SampleBlob([Uint8Array.from(atob(BUILT_SAMPLE[path] ?? ""), (character) => character.charCodeAt(0))]),
});

export const SAMPLES = {
  market: () => ({ files: { positions: [sample("positions.csv")], prices: [sample("prices.csv")] }, options: {} }),
  member: () => ({
    files: {
      positions: [sample("member/book.csv")],
      prices: [sample("prices.csv")],
      received: ["cash.csv", "register.csv"].map((name) => sample(`member/monday/${name}`, "monday/")),
    },
    options: { member: "0478" },
  }),
  clients: () => ({
    files: {
      positions: [sample("member/lots.csv")],
      accounts: [sample("member/accounts.csv")],
      prices: [sample("prices.csv")],
      received: ["cash.csv", "register.csv"].map((name) => sample(`member/tuesday/${name}`, "tuesday/")),
    },
    options: { member: "0478" },
  }),
} satisfies Record<string, () => Pick<Job, "files" | "options">>;
