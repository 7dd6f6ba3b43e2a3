// Which files of a received folder are our own, and only repeat the CSV files beside them. A name alone proves nothing:
// anyone may call a file statement.xlsx.

import { BREAKS_HEADER, HEADERS } from "../../market/columns/own-files.js";
import { isOwnWorkbook } from "../../market/columns/own-layouts.js";
import { utf8Text } from "../../shared/bytes.js";
import { nameInFolder } from "../../shared/folder/download-names.js";
import type { Hashes } from "../../shared/folder/folder.js";
import type { Host } from "../../shared/host.js";
import { baseName, bytesInput, type Input, type InputFolder, isFolder } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { openFile } from "../../tables/containers/open-file.js";
import { allBytes, withSource } from "../../tables/containers/source.js";
import type { Kind } from "../entries.js";

export const MANIFEST = "manifest.json";
export const DRY_RUN_NOTICE = "DRY-RUN.txt";
const CHECKSUMS = "SHA256SUMS";
/** The files by which a folder is verified. */
const SEALS = [MANIFEST, CHECKSUMS, `${CHECKSUMS}.sig`];
export const CORRECTIONS = "corrections";
const FOLDERS = ["members", "accounts", "clients", CORRECTIONS, "review"];
/** The reports and lists that we write beside the CSV files. */
const PAGE =
  /^((statement|reconciliation)\.xlsx|(report|statement|reconciliation)\.(en|fr)\.html|DRY-RUN\.txt|breaks\.csv|within-tolerance\.csv)$/;
const NOT_COMPARABLE = ["positions-before.csv", "not-converted.csv", "member-totals.csv", "expiries.csv"] as const;

/** An amendment has entries only, so it does not bring these files of its run up to date. */
export const NOT_AMENDED: ReadonlyMap<string, Kind> = new Map([
  ["positions-after.csv", "position"],
  ["settlement-prices.csv", "price"],
]);

export const AMENDED_MARKS = "marks.csv";

/** Whether a file is named as one of ours that holds nothing to compare. */
export const isNotComparable = (name: string): name is (typeof NOT_COMPARABLE)[number] =>
  NOT_COMPARABLE.some((own) => own === name);

/** An `unproven` file looks like ours, but no checksum shows it to be unedited. It is skipped, and the user is told. */
type FileOrigin = "ours" | "unproven" | "other";

export interface OwnFolder {
  /** It has a manifest that we wrote. */
  readonly hasManifest: boolean;
  /** What its checksums list. Empty without such a manifest. */
  readonly hashes: Hashes;
  /** Null unless that key of such a manifest holds text. */
  manifestText(key: string): string | null;
  originOf(file: Input | InputFolder): Promise<FileOrigin>;
}

export async function ownFolder(folder: InputFolder, host: Host): Promise<OwnFolder> {
  const textOf = async (name: string): Promise<string> => {
    const file = folder.entries().find((entry) => baseName(entry.name) === name);
    const found = file && !isFolder(file) ? await contentOf(file, host) : undefined;
    return found ? utf8Text(found.bytes) : "";
  };
  const manifest = await textOf(MANIFEST);
  const hasManifest = /^\s*"tool": "bax-cra",\s*$/m.test(manifest);
  const keys = hasManifest ? keysIn(manifest) : {};
  const checksums = hasManifest ? (await textOf(CHECKSUMS)).matchAll(/^(\w{64}) {2}(.+)$/gm) : [];
  const hashes = new Map([...checksums].map(([, hash = "", name = ""]) => [name, hash]));

  async function originOf(file: Input | InputFolder): Promise<FileOrigin> {
    const name = nameInFolder(file.name);
    if (isFolder(file)) return hasManifest && FOLDERS.includes(name) ? "ours" : "other";
    if (SEALS.includes(name)) return hasManifest ? "ours" : "other";
    const found = PAGE.test(name) || isNotComparable(name) ? await contentOf(file, host) : undefined;
    if (!found) return "other";
    if (hashes.get(name) === found.sha256) return "ours";
    if (isNotComparable(name)) return firstLine(found.bytes) === HEADERS[name] ? "ours" : "unproven";
    return (await seemsOurs(name, found.bytes, host)) ? "unproven" : "other";
  }
  const manifestText = (key: string): string | null => (typeof keys[key] === "string" ? keys[key] : null);
  return { hasManifest, hashes, manifestText, originOf };
}

/** A damaged manifest says nothing, so no file is set aside on its word. */
function keysIn(manifest: string): Record<string, unknown> {
  try {
    return JSON.parse(manifest.trim());
  } catch {
    return {};
  }
}

/** Undefined for a file that cannot be read. It is then tried as any other file, which tells what is wrong. */
const contentOf = (file: Input, host: Host): Promise<{ bytes: Uint8Array; sha256: string } | undefined> =>
  new Problems().attempt(file.name, () =>
    withSource(file, host, async (source) => ({ bytes: await allBytes(source), sha256: source.sha256() })),
  );

const firstLine = (bytes: Uint8Array): string | undefined =>
  utf8Text(bytes.subarray(0, 2 ** 10))
    .trimStart()
    .split(/\r?\n/)[0];

async function seemsOurs(name: string, bytes: Uint8Array, host: Host): Promise<boolean> {
  if (name.endsWith(".csv")) return firstLine(bytes) === BREAKS_HEADER;
  // The foot of each page names the tool that made it.
  if (name.endsWith(".html")) return utf8Text(bytes).includes("bax-cra");
  if (!name.endsWith(".xlsx")) return false;
  const contents = await new Problems().attempt(name, () =>
    withSource(bytesInput(name, bytes), host, async (source) => (await openFile(source, host)).contents(undefined)),
  );
  return !!contents && isOwnWorkbook(contents.grids);
}
