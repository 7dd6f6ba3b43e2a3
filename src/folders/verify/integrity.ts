// Whether a folder holds exactly the files that were written, unchanged.

import { MEMBERS } from "../../conversion/outputs/csv-files.js";
import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { CLIENTS } from "../../reconcile/clients/clients-folder.js";
import { entryOf } from "../../shared/collections.js";
import { CHECKSUMS, fingerprintOf, type Hashes, SIGNATURE } from "../../shared/folder/folder.js";
import { type StoredFolder, storedText } from "../../shared/folder/stored-folder.js";
import type { Host, NewHash } from "../../shared/host.js";
import { isLitter } from "../../shared/litter.js";
import type { Problems } from "../../shared/problems/problem.js";
import { filesOf, wrongNotices } from "./contents.js";
import { readManifest, type StoredManifest } from "./stored-manifest.js";

export interface Integrity {
  /** The hashes of the files as they are now. */
  readonly hashes: Hashes;
  /** Keyed by folder: "" for the top one, "members/0101/" for a member's. An unreadable manifest is left out. */
  readonly manifests: ReadonlyMap<string, StoredManifest>;
  /** The files were given Windows line ends on their way. Neither the figures nor the signature can then be checked. */
  readonly hasOtherLineEnds: boolean;
}

type FileFault =
  "verify-changed" | "verify-missing" | "verify-added" | "verify-malformed" | "verify-notice" | "verify-line-ends";

export async function checkIntegrity(top: StoredFolder, problems: Problems, host: Host): Promise<Integrity> {
  const hashes = await hashFiles(top, problems, host);
  const findings = new Map<string, FileFault>();
  const manifests = new Map<string, StoredManifest>();
  const withOtherLineEnds = (): number => [...findings.values()].filter((each) => each === "verify-line-ends").length;
  for (const [prefix, own] of byFolder(hashes)) {
    const report = (name: string, finding: FileFault): void => void entryOf(findings, prefix + name, () => finding);
    const hashWithoutCr = (name: string): string => hashOf(withoutCr(top.chunks(prefix + name)), host.newHash);
    if (isFile(own.get(CHECKSUMS))) checkChecksums(storedText(top, prefix + CHECKSUMS), own, hashWithoutCr, report);
    else report(CHECKSUMS, "verify-missing");
    if (!isFile(own.get(MANIFEST))) report(MANIFEST, "verify-missing");
    const manifest =
      isFile(own.get(MANIFEST)) && (await problems.attempt(top.name, async () => readManifest(top, prefix)));
    if (!manifest) continue;
    manifests.set(prefix, manifest);
    // Checksums can be made afresh, so the set of files is checked against the manifest too.
    checkNames(manifest, own, report);
    const isThere = (name: string): boolean => isFile(own.get(name));
    for (const name of wrongNotices(top, prefix, manifest, isThere)) report(name, "verify-notice");
    if (withOtherLineEnds() > 0) continue;
    const place = { file: top.nameOf(prefix + MANIFEST) };
    if (manifest.fingerprint !== fingerprintOf(own, host.newHash))
      problems.error("verify-manifest", { key: "fingerprint" }, place);
    if (manifest.clients && manifest.clients.fingerprint !== fingerprintOf(under(`${CLIENTS}/`, own), host.newHash))
      problems.error("verify-manifest", { key: "clients" }, place);
  }
  const count = withOtherLineEnds();
  if (count > 0) problems.error("verify-line-ends", { count }, { file: top.name });
  for (const [path, finding] of findings)
    if (finding !== "verify-line-ends") problems.error(finding, {}, { file: top.nameOf(path) });
  return { hashes, manifests, hasOtherLineEnds: count > 0 };
}

/** Stands for the hash of a link, a device or an empty folder, none of which is ever written. */
const NOT_A_FILE = "";
export const isFile = (hash: string | undefined): boolean => !!hash;

function hashOf(chunks: Iterable<Uint8Array>, newHash: NewHash): string {
  const hash = newHash();
  for (const chunk of chunks) hash.update(chunk);
  return hash.digest();
}

const CR = 0x0d;

/** We write no carriage returns, so this undoes a change to Windows line ends. */
function* withoutCr(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) yield chunk.filter((byte) => byte !== CR);
}

export async function hashFiles(
  top: StoredFolder,
  problems: Problems,
  { newHash, progress }: Host,
): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  const folders = [""];
  for (const prefix of folders) {
    const entries = top.entries(prefix).filter(({ name, kind }) => {
      const isIgnored = kind !== "other" && isLitter(name, kind === "folder");
      if (isIgnored) problems.note("verify-litter", {}, { file: top.nameOf(prefix + name) });
      return !isIgnored;
    });
    if (entries.length === 0 && prefix) hashes.set(prefix.slice(0, -1), NOT_A_FILE);
    for (const { name, kind } of entries) {
      const path = prefix + name;
      if (kind === "folder") folders.push(`${path}/`);
      else hashes.set(path, kind === "file" ? hashOf(top.chunks(path), newHash) : NOT_A_FILE);
    }
    await progress("verifying", 0);
  }
  return hashes;
}

const under = (prefix: string, hashes: Hashes): Hashes =>
  new Map([...hashes].flatMap(([path, hash]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), hash]] : [])));

const IN_MEMBER_FOLDER = new RegExp(`^(${MEMBERS}/[^/]+/)(.+)$`, "s");

/** Splits the hashes by folder. The top folder comes first and keeps them all, and each member's has its own. */
export function byFolder(hashes: Hashes): Map<string, Hashes> {
  const members = new Map<string, Map<string, string>>();
  for (const [path, hash] of hashes) {
    const [, prefix, name] = IN_MEMBER_FOLDER.exec(path) ?? [];
    if (prefix && name) entryOf(members, prefix, () => new Map()).set(name, hash);
  }
  return new Map([["", hashes], ...members]);
}

function checkChecksums(
  checksums: string,
  hashes: Hashes,
  hashWithoutCr: (name: string) => string,
  report: (name: string, finding: FileFault) => void,
): void {
  const unlisted = new Set(hashes.keys());
  unlisted.delete(CHECKSUMS);
  unlisted.delete(SIGNATURE);
  if (checksums.includes("\r")) report(CHECKSUMS, "verify-line-ends");
  for (const line of checksums.split(/[\r\n]/).filter(Boolean)) {
    const [, hash, name] = /^([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/.exec(line) ?? [];
    if (!name) report(CHECKSUMS, "verify-malformed");
    else if (!hashes.has(name)) report(name, "verify-missing");
    else if (hashes.get(name) !== hash)
      report(name, isFile(hashes.get(name)) && hashWithoutCr(name) === hash ? "verify-line-ends" : "verify-changed");
    unlisted.delete(name ?? "");
  }
  for (const name of unlisted) report(name, "verify-added");
}

function checkNames(
  manifest: StoredManifest,
  hashes: Hashes,
  report: (name: string, finding: FileFault) => void,
): void {
  const needed = new Set(filesOf(manifest));
  const hasMembers = manifest.member === null && manifest.mode !== "reconcile";
  // A folder may be signed afterwards, with OpenSSL. The members' folders are checked by their own manifests.
  const isAllowed = (name: string): boolean =>
    needed.has(name) || name === SIGNATURE || (hasMembers && IN_MEMBER_FOLDER.test(name));
  for (const name of needed) if (!isFile(hashes.get(name))) report(name, "verify-missing");
  for (const name of hashes.keys()) if (!isAllowed(name)) report(name, "verify-added");
}
