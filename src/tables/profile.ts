// How a table is laid out in its file. A profile states layouts, so these keys are a stored format.

/** Each header's values, or each field's headers. One may stand for a list of one. */
export type TextsByName = Readonly<Record<string, string | readonly string[]>>;

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** All that is needed to read a table with no guess. A column is named by its header, or by its place, as `#7`. */
export interface Layout {
  readonly sheet?: string | undefined;
  readonly encoding?: string | undefined;
  readonly separator?: string | undefined;
  /** For a print report, or records of fixed width: the character at which each column starts, counted from 1. */
  readonly columnStarts?: readonly number[] | undefined;
  /** Which table of the file to read, counted from 1. The others are then set aside. */
  readonly table?: number | undefined;
  /** The header's line. */
  readonly header: number | "none";
  readonly headerRows?: 1 | 2 | undefined;
  /** Each field's column. An id may have several, which are joined. An empty name is still to be filled in. */
  readonly columns: TextsByName;
  /** Fields that have one value for every row. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** By field, what a cell's text stands for. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  /** By column, the values of the rows to keep, and of those to leave out. */
  readonly where?: TextsByName | undefined;
  readonly drop?: TextsByName | undefined;
  readonly ignore?: readonly string[] | undefined;
  /** Lines to set aside, in which `*` stands for any text. */
  readonly skip?: readonly string[] | undefined;
  /** The fields whose empty cells take the value above. */
  readonly fillDown?: readonly string[] | undefined;
  /** By field, a line whose first `*` gives it to the rows below. */
  readonly heading?: Readonly<Record<string, string>> | undefined;
  /** Each header that is not otherwise named is an item, such as `BAXU24`. */
  readonly across?: boolean | undefined;
  /** If these two are left out, the cells of the file settle them. */
  readonly decimalMark?: "." | "," | undefined;
  readonly dateOrder?: DateOrder | undefined;
  /** By field, how many of a figure's digits are decimals, where it is written with no decimal mark. */
  readonly impliedDecimals?: Readonly<Record<string, number>> | undefined;
  /** A figure's last character may carry its sign, as `N` does in `0012N`, which is -125. */
  readonly overpunch?: boolean | undefined;
  /** False to take no row for a total, or for a trailer. */
  readonly totals?: boolean | undefined;
  readonly trailers?: boolean | undefined;
}

/** The keys that give a report its shape. */
const SHAPES = ["columnStarts", "headerRows", "heading", "fillDown", "across"] as const;
export type Shape = (typeof SHAPES)[number];

export const shapesOf = (layout: Partial<Layout>): Shape[] =>
  SHAPES.filter((shape) => layout[shape] && layout[shape] !== 1);

/** The options that an entry can be kept for. */
export const ENTRY_ROLES = ["positions", "prices", "cleared", "received", "accounts", "open-interest"] as const;
export type EntryRole = (typeof ENTRY_ROLES)[number];

/** As much of a layout as the user has stated. */
export interface ProfileEntry extends Partial<Layout> {
  /** A file's name, in which `*` stands for any text and `?` for any one character. With none, the header decides. */
  readonly match?: string | undefined;
  /** It applies only to the files given as this. One workbook, or one shape of export, may be given as two things. */
  readonly for?: EntryRole | undefined;
  /** The sheets to leave out, with the same wildcards. One that is named to be read is read all the same. */
  readonly ignoreSheets?: readonly string[] | undefined;
  /** The codes of the warnings that are known to be harmless. Each becomes a note. */
  readonly accept?: readonly string[] | undefined;
  /** False while nobody has said that it is right. It then applies, but silences no doubt, and leaves a point open. */
  readonly confirmed?: boolean | undefined;
}

/** A vendor's layout, which comes with the tool. */
export interface KnownLayout extends Partial<Layout>, Pick<ProfileEntry, "for"> {
  /** What receipts call it. */
  readonly name: string;
  /** The address of the public description that it came from. */
  readonly source: string;
  /** The headers that a file may lack. It must have all the others. */
  readonly optional?: readonly string[] | undefined;
}

/** Records of fixed width, before the user has said where their fields start. */
export const AS_RECORDS = { header: "none", columnStarts: [1] } as const;

export const MOST_IMPLIED_DECIMALS = 18;

export interface Profile {
  readonly files: readonly ProfileEntry[];
}

export const profileJson = (profile: Profile): string => `${JSON.stringify(profile, null, 2)}\n`;

/** What messages and receipts call an entry: its `match`, or its place in the profile. */
export const entryName = (entry: ProfileEntry, profile: Profile | undefined): string =>
  entry.match ?? `#${(profile?.files.indexOf(entry) ?? 0) + 1}`;

/** The columns that a layout gives a field, less any that is still to be filled in. */
export const headersOf = ({ columns }: Partial<Layout>, field: string): string[] =>
  [columns?.[field] ?? []].flat().filter(Boolean);

/** The columns that a layout reads or filters by. A file cannot do without them. */
export const usedHeaders = ({ columns = {}, where = {}, drop = {} }: Partial<Layout>): string[] =>
  [...Object.values(columns).flat(), ...Object.keys(where), ...Object.keys(drop)].filter(Boolean);

export const namedHeaders = (layout: Partial<Layout>): string[] => [...usedHeaders(layout), ...(layout.ignore ?? [])];

export const wildcards = (pattern: string, anyCharacter: string): string =>
  pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("?", anyCharacter)
    .replace(/\*+/g, `${anyCharacter}*`);

/** Whatever the case. A `match` with no folder in it is tried on the name alone, and one with some on the path's end. */
export function fitsName(match: string, path: string): boolean {
  const plain = (text: string): string => text.normalize("NFC").replaceAll("\\", "/");
  return new RegExp(`(^|/)${wildcards(plain(match), "[^/]")}$`, "i").test(plain(path));
}

/** An entry that only lists sheets to leave out states no layout, and so takes the place of no other entry. */
export const isSheetListOnly = ({ match: _match, for: _for, ignoreSheets, ...layout }: ProfileEntry): boolean =>
  ignoreSheets !== undefined && Object.values(layout).every((value) => value === undefined);
