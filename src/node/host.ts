import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Hash, Host, Progress } from "../shared/host.js";

export function newHash(): Hash {
  const hash = createHash("sha256");
  return { update: (bytes) => void hash.update(bytes), digest: () => hash.digest("hex") };
}

export function nodeHost(progress: Progress): Host {
  // This file and the bundle are both two folders below the package's own.
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  return { newHash, progress, version: String(version), now: () => new Date().toISOString() };
}
