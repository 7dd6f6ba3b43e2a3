import type { Fate } from "../../domain/receipt.js";
import { ENGLISH_FORMATS } from "../common/formats.js";

const { count, list, quote, quoted } = ENGLISH_FORMATS;

export const receipts = {
  heading: "What was read",
  notes: "Notes",
  ownRowsOnly: "For a file of positions, only this member's rows are counted here.",
  rowsUsed: (used: number, rows: number) => `${count(used)} of ${count(rows)} ${rows === 1 ? "row" : "rows"} used.`,
  setAside: "Set aside",
  columnsIgnored: "Columns ignored",
  readAs: (role: string) => `read as ${role.toLowerCase()}`,
  sheet: (name: string) => `The sheet is ${quote(name)}.`,
  otherSheets: (names: readonly string[]) => `Not read: ${quoted(names)}.`,
  encoding: (name: string) => `The encoding is ${name}.`,
  header: (line: number, table: number) => `The header${table > 1 ? ` of table ${table}` : ""} is on line ${line}.`,
  profile: (match: string) => `The profile's entry ${quote(match)} applies.`,
  fixed: (field: string, value: string) => `Every row has ${quote(value)} for ${field}.`,
  missing: (fields: readonly string[]) => `No column was found for: ${list(fields)}.`,
  stopped: (rows: number) =>
    rows === 0 ? "No row was read." : `The reading stopped after ${count(rows)} ${rows === 1 ? "row" : "rows"}.`,
  firstRows: "The first rows, as they were understood:",
  saved: (file: string) =>
    `The profile is in ${file}. Fill in any empty field, and put any column that a message names under "columns", "where" or "ignore". Then add --profile ${file} to your command.`,
  notSaved: "No profile was written, as no single table was found to describe.",
  label: {
    column: "Column",
    readAs: "Read as",
    examples: "First values",
    fate: "What became of them",
    rows: "Rows",
    lines: "Lines",
    line: "Line",
  },
  use: { read: "read", filter: "(filter)", ignored: "(ignored)" },
  fate: {
    used: "Used",
    header: "Header",
    title: "Title",
    blank: "Blank",
    "ruled-line": "Ruled line",
    total: "Total row",
    trailer: "Trailer",
    "filtered-out": "Filtered out",
    "other-table": "Another table",
    "other-member": "Another member's",
    "other-product": "Another product",
    "other-record": "Another kind of record",
    "not-needed": "Another day or month",
    "no-price": "No price",
    repeated: "Seen before",
    cancelled: "Cancelled",
    reversed: "Reversed, or a reversal",
    "ordinary-trade": "Ordinary trade",
    refused: "Refused",
  } satisfies Record<Fate, string>,
};
