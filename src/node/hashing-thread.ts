// Works out SHA-256 on a second thread, while the first goes on with the rows. Node's own thread pool cannot hash a file
// a piece at a time. The two threads share a ring of slots: one fills them in turn, and the other empties them.

import type * as Crypto from "node:crypto";
import type { Hash } from "../shared/host.js";

const SLOTS = 96;
const SLOT_BYTES = 2 ** 17;
const DIGEST_BYTES = 32;
/** A slot takes under a millisecond. Seconds are counted one by one, so that a machine that sleeps uses up only one. */
const MOST_SECONDS_WAITED = 120;

interface Slot {
  /** Which hash the bytes belong to, and how many they are. No bytes ask for the digest, which is put in their place. */
  readonly task: Int32Array;
  readonly bytes: Uint8Array;
}

interface Ring {
  readonly slots: readonly Slot[];
  /** Each holds one number: how many slots were filled so far, and how many emptied. That is -1 until the thread runs. */
  readonly filled: Int32Array;
  readonly emptied: Int32Array;
}

/** All that the second thread does. It is sent there as text, so it can use nothing else of this file. */
function emptySlots({ slots, filled, emptied }: Ring, { createHash }: typeof Crypto): never {
  const hashes = new Map<number, Crypto.Hash>();
  for (let count = 0; ; count++) {
    Atomics.store(emptied, 0, count);
    Atomics.notify(emptied, 0);
    while (Atomics.load(filled, 0) === count) Atomics.wait(filled, 0, count);
    const { task, bytes } = slots[count % slots.length] as Slot;
    const [id = 0, size = 0] = task;
    const hash = hashes.get(id) ?? createHash("sha256");
    if (size > 0) hashes.set(id, hash.update(bytes.subarray(0, size)));
    else {
      bytes.set(hash.digest());
      hashes.delete(id);
    }
  }
}

const sharedNumbers = (count: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));

export class HashingThread {
  readonly #ring: Ring = {
    slots: Array.from({ length: SLOTS }, () => ({
      task: sharedNumbers(2),
      bytes: new Uint8Array(new SharedArrayBuffer(SLOT_BYTES)),
    })),
    filled: sharedNumbers(1),
    emptied: sharedNumbers(1).fill(-1),
  };
  #filled = 0;
  #hashes = 0;

  /** A thread that cannot start is never ready, and nothing else comes of it. */
  constructor() {
    const code = `(${emptySlots})(require("node:worker_threads").workerData, require("node:crypto"))`;
    try {
      const { Worker } = process.getBuiltinModule("node:worker_threads");
      // It makes few objects, and needs little room for them.
      const resourceLimits = { maxYoungGenerationSizeMb: 2 };
      new Worker(code, { eval: true, workerData: this.#ring, execArgv: [], resourceLimits })
        .on("error", () => {})
        .unref();
    } catch {}
  }

  get isReady(): boolean {
    return Atomics.load(this.#ring.emptied, 0) >= 0;
  }

  newHash(): Hash {
    const id = this.#hashes++;
    return {
      update: (bytes) => {
        for (let at = 0; at < bytes.length; at += SLOT_BYTES) this.#fill(id, bytes.subarray(at, at + SLOT_BYTES));
      },
      digest: () => {
        const { bytes } = this.#fill(id, new Uint8Array());
        this.#waitUntilEmptied(this.#filled);
        return Buffer.from(bytes.subarray(0, DIGEST_BYTES)).toString("hex");
      },
    };
  }

  #fill(id: number, bytes: Uint8Array): Slot {
    const { slots, filled } = this.#ring;
    this.#waitUntilEmptied(this.#filled - SLOTS + 1);
    const slot = slots[this.#filled % SLOTS] as Slot;
    slot.task.set([id, bytes.length]);
    slot.bytes.set(bytes);
    Atomics.store(filled, 0, ++this.#filled);
    Atomics.notify(filled, 0);
    return slot;
  }

  #waitUntilEmptied(count: number): void {
    const { emptied } = this.#ring;
    for (let seconds = 0; seconds < MOST_SECONDS_WAITED; ) {
      const soFar = Atomics.load(emptied, 0);
      if (soFar >= count) return;
      if (Atomics.wait(emptied, 0, soFar, 1000) === "timed-out") seconds++;
    }
    throw new Error("The thread that hashes has stopped");
  }
}
