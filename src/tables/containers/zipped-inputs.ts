// A zip archive in the place of a folder.
import { compareText, groupBy } from "../../shared/collections.js";
import type { Host } from "../../shared/host.js";
import type { Input, InputFolder } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { containerOf } from "./container.js";
import { allBytes, type Source, withBytes, withSource } from "./source.js";
import type { PackedFile } from "./zip/files.js";

/** The folder that a zip stands for. Any other file, a workbook included, is given back. */
export async function folderOrFile(source: Source): Promise<InputFolder | Source> {
  if (containerOf(source.head) !== "zip") return source;
  const bytes = await allBytes(source);
  const { kindOfZip, packedFiles } = await import("./zip/files.js");
  if (kindOfZip(bytes) !== "archive") return withBytes(source, bytes);
  return folderOf(
    source.name,
    packedFiles(bytes).sort((a, b) => compareText(a.path, b.path)),
  );
}

/** A folder inside it is put together only when it is asked for. */
function folderOf(name: string, files: readonly PackedFile[]): InputFolder {
  const entries = [...groupBy(files, ({ path }) => path.replace(/\/.*/s, "/"))].flatMap(
    ([first, inside]): (Input | InputFolder)[] => {
      if (!first.endsWith("/")) return inside.map(({ chunks }) => inputOf(`${name}/${first}`, chunks));
      const inner = `${name}/${first.slice(0, -1)}`;
      const deeper = () => inside.map((file) => ({ ...file, path: file.path.slice(first.length) }));
      return [{ name: inner, entries: () => folderOf(inner, deeper()).entries() }];
    },
  );
  return { name, entries: () => entries };
}

const inputOf = (name: string, chunks: () => Iterable<Uint8Array>): Input => ({
  name,
  async *chunks() {
    yield* chunks();
  },
});

/** False also for a file that cannot be looked at, so that reading it tells what is wrong. */
export async function isArchive(file: Input, host: Host): Promise<boolean> {
  const found = await new Problems().attempt(file.name, () =>
    withSource(file, host, async (source) => {
      const container = containerOf(source.head);
      if (container !== "zip") return container === "gzip";
      return (await import("./zip/files.js")).kindOfZip(await allBytes(source)) === "archive";
    }),
  );
  return found === true;
}
