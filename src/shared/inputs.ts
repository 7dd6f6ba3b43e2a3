/** A file to read: a name, and bytes. */
export interface Input {
  readonly name: string;
  /** Opens it. A file that cannot be opened throws a `Refusal`. */
  chunks(): AsyncGenerator<Uint8Array, void>;
  /** Whether a file of this name lies in the same folder, where that can be told. */
  isBeside?(name: string): boolean;
}

/** A folder of files to read, one level deep. */
export interface InputFolder {
  readonly name: string;
  /** What it holds, sorted by name. */
  entries(): readonly (Input | InputFolder)[];
}

export const isFolder = (input: Input | InputFolder): input is InputFolder => "entries" in input;

export const bytesInput = (name: string, bytes: Uint8Array): Input => ({
  name,
  async *chunks() {
    yield bytes;
  },
});

/** A name without its folders, as any system writes them. */
export const baseName = (path: string): string => path.split(/[/\\]/).findLast(Boolean) ?? path;

export interface InputRecord {
  readonly role:
    | "positions"
    | "prices"
    | "terms"
    | "received"
    | "profile"
    | "fixings"
    | "cdor-fixings"
    | "history"
    | "curve"
    | "announcements"
    | "accounts"
    | "open-interest"
    | "cleared"
    | "tape";
  readonly name: string;
  /** Of the very bytes that were read. */
  readonly sha256: string;
  /** For positions: how many rows of each member the file holds. */
  readonly rowsOf?: ReadonlyMap<string, number>;
}
