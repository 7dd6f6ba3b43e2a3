import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Hash, Host, Progress } from "../domain/host.js";

export function newHash(): Hash {
  const hash = createHash("sha256");
  return { update: (bytes) => void hash.update(bytes), digest: () => hash.digest("hex") };
}

const LARGE_BOOK = 50_000;

/**
 * One member's results outlive a collection or two, from which V8 concludes that all results are here to stay, and
 * starts to put them where they are slow to clear. This stops it guessing, and changes nothing but time and memory.
 */
const keepResultsYoung = (): void =>
  process.getBuiltinModule("node:v8").setFlagsFromString("--no-allocation-site-pretenuring");

export function nodeHost(progress: Progress): Host {
  // This file and the bundle are both two folders below the package's own.
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const tuned: Progress = (stage, rows) => {
    if (stage === "converting" && rows >= LARGE_BOOK) keepResultsYoung();
    return progress(stage, rows);
  };
  return { newHash, progress: tuned, version: String(version), now: () => new Date().toISOString() };
}
