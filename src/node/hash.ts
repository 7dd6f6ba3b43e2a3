// SHA-256. Once one large file has been met, the later ones are hashed on a second thread.

import { createHash } from "node:crypto";
import type { Hash } from "../shared/host.js";
import { HashingThread } from "./hashing-thread.js";

/** A run with no file as large as this is over before the thread would pay for its start. */
const LARGE_FILE_BYTES = 2 ** 22;
/** Fewer bytes than this are hashed at once, which is quicker than waiting for the thread. */
const LEAST_HANDED_OVER = 2 ** 16;

let thread: HashingThread | undefined;

/** A hash cannot move between threads, so its first bytes are held until they show whether it is worth handing over. */
export function newHash(): Hash {
  const held: Uint8Array[] = [];
  let size = 0;
  let hash: Hash | undefined;
  const begin = (chosen: Hash): Hash => {
    for (const bytes of held.splice(0)) chosen.update(bytes);
    return chosen;
  };
  return {
    update(bytes) {
      size += bytes.length;
      if (size >= LARGE_FILE_BYTES) thread ??= new HashingThread();
      if (size >= LEAST_HANDED_OVER) hash ??= begin(thread?.isReady ? thread.newHash() : hashHere());
      if (hash) hash.update(bytes);
      else held.push(Buffer.from(bytes));
    },
    digest: () => (hash ?? begin(hashHere())).digest(),
  };
}

function hashHere(): Hash {
  const hash = createHash("sha256");
  return { update: (bytes) => void hash.update(bytes), digest: () => hash.digest("hex") };
}
