import { joinBytes, utf8Text } from "../bytes.js";

export interface StoredEntry {
  readonly name: string;
  /** A link or a device is neither a file nor a folder. */
  readonly kind: "file" | "folder" | "other";
}

/** A folder to verify, wherever it is kept. Paths in it are relative, with `/`. */
export interface StoredFolder {
  readonly name: string;
  /** What a message calls the file at `path`. */
  nameOf(path: string): string;
  /** Of the top folder for an empty `prefix`, or of one such as `members/`. */
  entries(prefix: string): readonly StoredEntry[];
  /** Each chunk must be used at once: its memory may be used again for the next. */
  chunks(path: string): Iterable<Uint8Array>;
}

/** The folder at `prefix`, such as `members/0101/`. */
export const innerFolder = (top: StoredFolder, prefix: string): StoredFolder => ({
  name: prefix ? top.nameOf(prefix) : top.name,
  nameOf: (path) => top.nameOf(prefix + path),
  entries: (inner) => top.entries(prefix + inner),
  chunks: (path) => top.chunks(prefix + path),
});

export const storedBytes = (folder: StoredFolder, path: string): Uint8Array =>
  joinBytes(Array.from(folder.chunks(path), (chunk) => new Uint8Array(chunk)));

export const storedText = (folder: StoredFolder, path: string): string => utf8Text(storedBytes(folder, path));
