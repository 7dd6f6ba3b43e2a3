// Whether a folder holds exactly the files that were written, unchanged.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { entryOf, keysOf } from "../domain/collections.js";
import type { Problems } from "../domain/problems/problem.js";
import type { Progress } from "../domain/progress.js";
import { pageFile } from "../report/pages/page.js";
import { LANGUAGES } from "../wording/languages.js";
import { CHECKSUMS, fingerprintOf, type Hashes } from "../write/folder.js";
import { HEADERS } from "../write/layouts.js";
import { MANIFEST } from "../write/manifest.js";
import { MEMBERS } from "../write/member-folders.js";
import { BREAKS, WITHIN_TOLERANCE } from "../write/reconciliation-folder.js";
import { DRY_RUN_NOTICE, WORKBOOK } from "../write/run-folder.js";
import { readManifest, type StoredManifest } from "./stored-manifest.js";

export interface Integrity {
  /** Of the files as they are now. */
  readonly hashes: Hashes;
  /** By folder: `` for the top one, `members/0101/` for a member's. One that cannot be read is absent. */
  readonly manifests: ReadonlyMap<string, StoredManifest>;
}

type Finding = "verify-changed" | "verify-missing" | "verify-added" | "verify-malformed";

export async function checkIntegrity(top: string, problems: Problems, progress: Progress): Promise<Integrity> {
  const hashes = await hashFiles(top, progress);
  const findings = new Map<string, Finding>();
  const manifests = new Map<string, StoredManifest>();
  for (const [prefix, own] of byFolder(hashes)) {
    const report = (name: string, finding: Finding): void => void entryOf(findings, prefix + name, () => finding);
    const folder = join(top, prefix);
    checkChecksums(folder, own, report);
    if (!isFile(own.get(MANIFEST))) report(MANIFEST, "verify-missing");
    const manifest = isFile(own.get(MANIFEST)) && (await problems.attempt(folder, async () => readManifest(folder)));
    if (!manifest) continue;
    manifests.set(prefix, manifest);
    // Checksums can be made afresh, so the set of files is checked against the mode too.
    checkNames(manifest, own, report);
    if (manifest.fingerprint !== fingerprintOf(own))
      problems.error("verify-manifest", { key: "fingerprint" }, { file: join(folder, MANIFEST) });
  }
  for (const [path, finding] of findings) problems.error(finding, {}, { file: join(top, path) });
  return { hashes, manifests };
}

/** Stands for the hash of a link, a device or an empty folder, none of which is ever written. */
const NOT_A_FILE = "";
const isFile = (hash: string | undefined): boolean => !!hash;

async function hashFiles(top: string, progress: Progress): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  const buffer = Buffer.allocUnsafe(2 ** 20);
  const folders = [""];
  for (const prefix of folders) {
    const entries = fs.readdirSync(join(top, prefix), { withFileTypes: true });
    if (entries.length === 0 && prefix) hashes.set(prefix.slice(0, -1), NOT_A_FILE);
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) folders.push(`${path}/`);
      else hashes.set(path, entry.isFile() ? hashFile(join(top, path), buffer) : NOT_A_FILE);
    }
    await progress("verifying", 0);
  }
  return hashes;
}

function hashFile(path: string, buffer: Buffer): string {
  const hash = createHash("sha256");
  const file = fs.openSync(path, "r");
  try {
    for (let size = fs.readSync(file, buffer); size > 0; size = fs.readSync(file, buffer))
      hash.update(buffer.subarray(0, size));
  } finally {
    fs.closeSync(file);
  }
  return hash.digest("hex");
}

const IN_MEMBER_FOLDER = new RegExp(`^(${MEMBERS}/[^/]+/)(.+)$`, "s");

/** The top folder with all that is under it, then each member's. */
function byFolder(hashes: Hashes): Map<string, Hashes> {
  const members = new Map<string, Map<string, string>>();
  for (const [path, hash] of hashes) {
    const [, prefix, name] = IN_MEMBER_FOLDER.exec(path) ?? [];
    if (prefix && name) entryOf(members, prefix, () => new Map()).set(name, hash);
  }
  return new Map([["", hashes], ...members]);
}

function checkChecksums(folder: string, hashes: Hashes, report: (name: string, finding: Finding) => void): void {
  if (!isFile(hashes.get(CHECKSUMS))) {
    report(CHECKSUMS, "verify-missing");
    return;
  }
  const unlisted = new Set(hashes.keys());
  unlisted.delete(CHECKSUMS);
  for (const line of fs.readFileSync(join(folder, CHECKSUMS), "utf8").split("\n").filter(Boolean)) {
    const [, hash, name] = /^([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/.exec(line) ?? [];
    if (!name) report(CHECKSUMS, "verify-malformed");
    else if (!hashes.has(name)) report(name, "verify-missing");
    else if (hashes.get(name) !== hash) report(name, "verify-changed");
    unlisted.delete(name ?? "");
  }
  for (const name of unlisted) report(name, "verify-added");
}

function checkNames(
  { mode, member }: StoredManifest,
  hashes: Hashes,
  report: (name: string, finding: Finding) => void,
): void {
  const page = mode === "reconcile" ? "reconciliation" : member === null ? "report" : "statement";
  const needed = [
    ...(mode === "reconcile" ? [BREAKS] : keysOf(HEADERS)),
    ...(mode === "dry-run" ? [DRY_RUN_NOTICE] : []),
    ...LANGUAGES.map((language) => pageFile(page, language)),
    MANIFEST,
    CHECKSUMS,
  ];
  const isOptional = (name: string): boolean =>
    page === "report" ? IN_MEMBER_FOLDER.test(name) : name === (page === "statement" ? WORKBOOK : WITHIN_TOLERANCE);
  for (const name of needed) if (!isFile(hashes.get(name))) report(name, "verify-missing");
  for (const name of hashes.keys()) if (!needed.includes(name) && !isOptional(name)) report(name, "verify-added");
}
