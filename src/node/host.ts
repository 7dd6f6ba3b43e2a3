import { readFileSync } from "node:fs";
import type { Host, Progress } from "../shared/host.js";
import { newHash } from "./hash.js";

export function nodeHost(progress: Progress): Host {
  // This file and the bundle are both two folders below the package's own.
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  return { newHash, progress, version: String(version), now: () => new Date().toISOString() };
}
