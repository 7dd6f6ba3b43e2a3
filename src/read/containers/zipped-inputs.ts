// A zip archive in the place of a folder.
import { compareText } from "../../domain/collections.js";
import type { Host } from "../../domain/host.js";
import type { Input, InputFolder } from "../../domain/inputs.js";
import { Problems } from "../../domain/problems/problem.js";
import { containerOf } from "./container.js";
import type { Source } from "./source.js";
import { allBytes, withBytes, withSource } from "./source.js";

/** The folder that a zip stands for. Any other file, a workbook included, is given back. */
export async function folderOrFile(source: Source): Promise<InputFolder | Source> {
  if (containerOf(source.head) !== "zip") return source;
  const bytes = await allBytes(source);
  const { kindOfZip, packedFiles } = await import("./zip/files.js");
  if (kindOfZip(bytes) !== "archive") return withBytes(source, bytes);
  const entries: (Input | InputFolder)[] = [];
  for (const { path, chunks } of packedFiles(bytes).sort((a, b) => compareText(a.path, b.path))) {
    const [first, ...deeper] = path.split("/");
    const name = `${source.name}/${first}`;
    if (deeper.length === 0) entries.push(inputOf(name, chunks));
    // A folder is read one level deep, so only the name of one inside it matters.
    else if (entries.at(-1)?.name !== name) entries.push({ name, entries: () => [] });
  }
  return { name: source.name, entries: () => entries };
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
