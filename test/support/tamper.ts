// Edits a folder as a careful forger would: with fresh hashes and fingerprints throughout.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { filesUnder, read } from "./cli.js";

export const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const lines = (folder, paths) =>
  paths.map((path) => `${sha256(fs.readFileSync(join(folder, path)))}  ${path}\n`).join("");

export function edit(path, from, to) {
  const text = read(path);
  expect(text.replace(from, to)).not.toBe(text);
  fs.writeFileSync(path, text.replace(from, to));
}

export function rehash(top) {
  const members = fs.existsSync(join(top, "members"))
    ? fs.readdirSync(join(top, "members")).map((name) => join(top, "members", name))
    : [];
  for (const folder of [...members, top]) {
    const manifest = join(folder, "manifest.json");
    const fingerprint = sha256(
      lines(
        folder,
        filesUnder(folder).filter((path) => /^[^/]+\.csv$/.test(path)),
      ),
    );
    fs.writeFileSync(manifest, JSON.stringify({ ...JSON.parse(read(manifest)), fingerprint }));
    fs.writeFileSync(
      join(folder, "SHA256SUMS"),
      lines(
        folder,
        filesUnder(folder).filter((path) => !path.startsWith("SHA256SUMS")),
      ),
    );
  }
}
