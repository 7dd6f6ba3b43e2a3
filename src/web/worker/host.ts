import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Hash, Host } from "../../domain/host.js";
import type { Message } from "../protocol.js";

const REPORT_MS = 100;

export const post = (message: Message): void =>
  postMessage(message, { transfer: "views" in message && message.archive ? [message.archive.bytes.buffer] : [] });

/** The browser's own `crypto.subtle` cannot hash a piece at a time. */
function newHash(): Hash {
  const hash = sha256.create();
  return { update: (bytes) => void hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
}

export function workerHost(): Host {
  let [next, lastStage] = [0, ""];
  return {
    newHash,
    version: BUILT_VERSION,
    now: () => new Date().toISOString(),
    async progress(stage, rows) {
      if (stage === lastStage && performance.now() < next) return;
      [next, lastStage] = [performance.now() + REPORT_MS, stage];
      post({ stage, rows });
    },
  };
}
