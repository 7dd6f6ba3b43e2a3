// Files are written and synced on Node's thread pool, while the next rows are worked out.

import fs from "node:fs";
import type { Sink } from "../shared/folder/folder.js";
import { ignoringFailure } from "./system-errors.js";

/** A file's bytes are gathered in a buffer of this size, which is then handed over. */
const BUFFER_BYTES = 2 ** 18;
/**
 * A file starts with a smaller buffer. Twenty of the full size would bring on a full garbage collection in a small run.
 */
const FIRST_BUFFER_BYTES = 2 ** 13;
/** Fewer bytes than this are written at once, which is quicker than handing them to a thread. */
const LEAST_HANDED_OVER = 2 ** 15;
/** While the thread pool has this many buffers, any more are written at once. */
const MOST_HANDED_OVER = 64;
const MOST_SYNCING = 48;

interface OpenFile {
  readonly descriptor: number;
  buffer: Uint8Array;
  /** How many bytes the buffer holds. */
  gathered: number;
  /** Where they go in the file. Each write is given its place, since the threads may finish in any order. */
  position: number;
  /** The writes that are with the thread pool. */
  pending: number;
  /** What is left to do once there are none. */
  afterWrites?: () => void;
}

const isFullSize = (buffer: Uint8Array): boolean => buffer.length === BUFFER_BYTES;

export class BackgroundWriter {
  readonly #open = new Set<OpenFile>();
  readonly #syncing: Promise<void>[] = [];
  readonly #spare: Uint8Array[] = [];
  #handedOver = 0;
  #failure: unknown;

  /** The file must not exist yet. Closing it syncs it. */
  create(path: string): Sink {
    const file = {
      descriptor: fs.openSync(path, "wx"),
      buffer: this.#spare.pop() ?? Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES),
      gathered: 0,
      position: 0,
      pending: 0,
    };
    this.#open.add(file);
    return { write: (bytes) => this.#gather(file, bytes), close: () => this.#close(file) };
  }

  syncFolder(path: string, isHarmless: (failure: unknown) => boolean): void {
    this.#syncing.push(this.#syncAndClose(fs.openSync(path, "r"), isHarmless));
  }

  /** Waits until no more than `most` closed files are still on their way to the disk. It throws the first failure. */
  async keepUp(most = MOST_SYNCING): Promise<void> {
    await Promise.all(this.#syncing.splice(0, Math.max(0, this.#syncing.length - most)));
    if (this.#failure) throw this.#failure;
  }

  /** Closes the files that are still open. One that is being written must wait, or its descriptor could go to another. */
  abandon(): void {
    for (const file of this.#open) whenWritten(file, () => ignoringFailure(() => fs.closeSync(file.descriptor)));
    this.#open.clear();
  }

  #freeBuffer(): Uint8Array {
    return this.#spare.pop() ?? Buffer.allocUnsafeSlow(BUFFER_BYTES);
  }

  #gather(file: OpenFile, bytes: Uint8Array): void {
    if (!isFullSize(file.buffer) && file.gathered + bytes.length > file.buffer.length) {
      const first = file.buffer;
      file.buffer = this.#freeBuffer();
      file.buffer.set(first);
    }
    for (let done = 0; done < bytes.length; ) {
      const fitting = bytes.subarray(done, done + BUFFER_BYTES - file.gathered);
      file.buffer.set(fitting, file.gathered);
      file.gathered += fitting.length;
      done += fitting.length;
      if (file.gathered === BUFFER_BYTES) this.#writeGathered(file);
    }
  }

  #writeGathered(file: OpenFile): void {
    const { descriptor, buffer, gathered, position } = file;
    const bytes = buffer.subarray(0, gathered);
    [file.gathered, file.position] = [0, position + gathered];
    if (gathered < LEAST_HANDED_OVER || this.#handedOver === MOST_HANDED_OVER) {
      writeNow(descriptor, bytes, position);
      return;
    }
    fs.write(descriptor, bytes, 0, gathered, position, (failure, written) => {
      if (failure) this.#failure ??= failure;
      // A disk that is nearly full may take only some of the bytes.
      else this.#keepingFailure(() => writeNow(descriptor, bytes.subarray(written), position + written));
      this.#spare.push(buffer);
      this.#handedOver--;
      if (--file.pending === 0) file.afterWrites?.();
    });
    this.#handedOver++;
    file.pending++;
    file.buffer = this.#freeBuffer();
  }

  #close(file: OpenFile): void {
    this.#writeGathered(file);
    if (isFullSize(file.buffer)) this.#spare.push(file.buffer);
    this.#open.delete(file);
    this.#syncing.push(new Promise((resolve) => whenWritten(file, () => resolve(this.#syncAndClose(file.descriptor)))));
  }

  #syncAndClose(descriptor: number, isHarmless?: (failure: unknown) => boolean): Promise<void> {
    return new Promise((resolve) =>
      fs.fsync(descriptor, (failure) => {
        if (failure && !isHarmless?.(failure)) this.#failure ??= failure;
        this.#keepingFailure(() => fs.closeSync(descriptor));
        resolve();
      }),
    );
  }

  #keepingFailure(work: () => void): void {
    try {
      work();
    } catch (failure) {
      this.#failure ??= failure;
    }
  }
}

function writeNow(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length; )
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
}

function whenWritten(file: OpenFile, next: () => void): void {
  if (file.pending === 0) next();
  else file.afterWrites = next;
}
