// The files of a workbook's archive, which the standard calls parts, and the relationships that lead to them.
import { joinBytes } from "../../../shared/bytes.js";
import { groupBy, total } from "../../../shared/collections.js";
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { type ArchiveEntry, openArchive } from "../zip/archive.js";
import { damaged } from "./refusals.js";
import { readXml, type Visitor } from "./xml.js";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, in lower case, which strict and transitional workbooks share: `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

export class Parts {
  /** In bytes, once unpacked. */
  readonly size: number;
  readonly #byName: ReadonlyMap<string, readonly ArchiveEntry[]>;
  readonly #unchecked: Set<ArchiveEntry>;

  /** `pause` is awaited between the chunks of each part. */
  constructor(
    bytes: Uint8Array,
    private readonly pause: () => Promise<void>,
  ) {
    const entries = openArchive(bytes);
    this.size = total(entries, ({ size }) => size);
    if (this.size > LIMITS.fileBytes) throw new Refusal("workbook-too-large", {});
    this.#byName = groupBy(entries, ({ name }) => partName(name));
    this.#unchecked = new Set(entries);
  }

  has(part: string): boolean {
    return this.#byName.has(part);
  }

  async read(part: string, visitor: Visitor): Promise<void> {
    const entry = this.#unread(part);
    await readXml(entry.chunks(), visitor, this.pause);
    this.#unchecked.delete(entry);
  }

  bytesOf(part: string): Uint8Array {
    const entry = this.#unread(part);
    const bytes = joinBytes([...entry.chunks()]);
    this.#unchecked.delete(entry);
    return bytes;
  }

  /** A part is read once. Were two sheets to share one, its rows would count twice. */
  #unread(part: string): ArchiveEntry {
    const [entry, twin] = this.#byName.get(part) ?? [];
    if (!entry || twin || !this.#unchecked.has(entry)) throw damaged();
    return entry;
  }

  /** Those of the archive itself, when `part` is empty. */
  async relationshipsOf(part: string): Promise<Relationship[]> {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
    const relationships: Relationship[] = [];
    if (!this.has(list)) return relationships;
    await this.read(list, {
      open(name, _path, attribute) {
        if (name !== "Relationship" || attribute("TargetMode") === "External") return;
        const target = attribute("Target") ?? "";
        const isFromRoot = target.startsWith("/") || target.startsWith("\\");
        relationships.push({
          id: attribute("Id") ?? "",
          kind: attribute("Type")?.split("/").at(-1)?.toLowerCase() ?? "",
          part: partName(isFromRoot ? target : folder + target),
        });
      },
    });
    return relationships;
  }

  /** Unpacks whatever was not read to its end, so that every CRC of the archive has been checked. */
  async checkTheRest(): Promise<void> {
    for (const entry of this.#unchecked) for (const _ of entry.chunks()) await this.pause();
  }
}

/** One spelling for a part, whatever the case, slashes, dots and percent signs of the path to it. */
function partName(path: string): string {
  const steps: string[] = [];
  for (const step of withoutPercentEscapes(path).toLowerCase().replaceAll("\\", "/").split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

function withoutPercentEscapes(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
