// A profile states how files are laid out, so that nothing about them is guessed. It is a stored format.

export interface ProfileEntry {
  /** A file's name, in which `*` stands for any text and `?` for any one character. */
  readonly match: string;
  /** Each field's header. An id may have several, which are joined. An empty one is still to be filled in. */
  readonly columns?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** Fields that have one value for every row. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** By header, the values of the rows to keep. */
  readonly where?: Readonly<Record<string, string | readonly string[]>> | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly sheet?: string | undefined;
  readonly encoding?: string | undefined;
  readonly decimalMark?: "." | "," | undefined;
  /** Counted from 1. */
  readonly table?: number | undefined;
}

export interface Profile {
  readonly files: readonly ProfileEntry[];
}

/** Whatever the case. A `match` with no folder in it is tried on the name alone, and one with some on the path's end. */
export function fitsName({ match }: Pick<ProfileEntry, "match">, path: string): boolean {
  const plain = (text: string): string => text.normalize("NFC").replaceAll("\\", "/");
  const pattern = plain(match)
    .replace(/[.+^${}()|[\]]/g, "\\$&")
    .replaceAll("?", "[^/]")
    .replace(/\*+/g, "[^/]*");
  return new RegExp(`(^|/)${pattern}$`, "i").test(plain(path));
}
