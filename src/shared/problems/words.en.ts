// The words around a problem's message, such as its severity and its place.
import { ENGLISH_FORMATS } from "../wording/formats.js";

const { count, quote } = ENGLISH_FORMATS;

export const reporting = {
  severity: { error: "Error", warning: "Warning", note: "Note" },
  line: (line: number) => `line ${line}`,
  column: (header: string) => `column ${quote(header)}`,
  omitted: (more: number, code: string) => `… and ${count(more)} more of the kind [${code}]`,
  moreLikeIt: (more: number) => `There ${more === 1 ? "is 1" : `are ${count(more)}`} more like it.`,
  moreRows: (more: number) => `… and ${count(more)} more, which the files written by --out list.`,
  standardInput: "standard input",
  nothingWritten: "Nothing was written.",
};
