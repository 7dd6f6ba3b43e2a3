// A folder being written, which hashes all that passes through it.

import { sha256Of, utf8Bytes } from "../bytes.js";
import { compareText } from "../collections.js";
import type { NewHash } from "../host.js";
import type { Signer } from "../signatures.js";

export const CHECKSUMS = "SHA256SUMS";
export const SIGNATURE = "SHA256SUMS.sig";

export interface Sink {
  /** The bytes must be used or copied at once: their memory may be used again. */
  write(bytes: Uint8Array): void;
  close(): void;
}

/** Where the bytes go. Paths are relative, with `/`. */
export interface Destination {
  makeFolder(path: string): void;
  create(path: string): Sink;
  /** Waits until few enough files are still being synced to go on. */
  keepUp(): Promise<void>;
}

/** For a run whose hashes are wanted and whose files are not. */
export const NOWHERE: Destination = {
  makeFolder() {},
  create: () => ({ write() {}, close() {} }),
  keepUp: async () => {},
};

/** SHA-256 by path, relative to one folder. */
export type Hashes = ReadonlyMap<string, string>;

export class Folder {
  /** Of every file closed so far, those of inner folders included. */
  readonly hashes = new Map<string, string>();

  constructor(
    readonly destination: Destination,
    readonly newHash: NewHash,
    private readonly path = "",
    private readonly outer?: { folder: Folder; name: string },
  ) {}

  folder(name: string): Folder {
    this.destination.makeFolder(this.path + name);
    return new Folder(this.destination, this.newHash, `${this.path}${name}/`, { folder: this, name });
  }

  create(name: string): Sink {
    const sink = this.destination.create(this.path + name);
    const hash = this.newHash();
    return {
      write: (bytes) => {
        hash.update(bytes);
        sink.write(bytes);
      },
      close: () => {
        sink.close();
        this.#record(name, hash.digest());
      },
    };
  }

  put(name: string, content: string | Uint8Array): void {
    const file = this.create(name);
    file.write(typeof content === "string" ? utf8Bytes(content) : content);
    file.close();
  }

  /** Of the CSV files closed so far. */
  get fingerprint(): string {
    return fingerprintOf(this.hashes, this.newHash);
  }

  /** Writes the checksums and their signature, which come last. */
  seal(signer: Signer | undefined): void {
    const checksums = utf8Bytes(checksumLines(this.hashes));
    this.put(CHECKSUMS, checksums);
    if (signer) this.put(SIGNATURE, signer.sign(checksums));
  }

  #record(path: string, hash: string): void {
    this.hashes.set(path, hash);
    if (this.outer) this.outer.folder.#record(`${this.outer.name}/${path}`, hash);
  }
}

/** As `sha256sum` prints them, names in byte order. */
const checksumLines = (hashes: Iterable<[string, string]>): string =>
  [...hashes]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, hash]) => `${hash}  ${path}\n`)
    .join("");

/** What `LC_ALL=C sha256sum *.csv | sha256sum` gives in the folder. */
export const fingerprintOf = (hashes: Hashes, newHash: NewHash): string =>
  sha256Of(checksumLines([...hashes].filter(([path]) => /^[^/]+\.csv$/.test(path))), newHash);
