import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Hash, Host } from "../../shared/host.js";
import type { ToPage } from "../protocol.js";

const REPORT_MS = 100;

export function post(message: ToPage): void {
  const archive = "finished" in message ? message.finished.run?.archive : undefined;
  postMessage(message, { transfer: archive ? [archive.bytes.buffer] : [] });
}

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
      post({ working: { stage, rows } });
    },
  };
}
