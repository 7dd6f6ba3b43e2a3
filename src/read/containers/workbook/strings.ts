// A workbook's text. A cell holds its own, or gives the number of a string in a table that all the sheets share.
import { LIMITS } from "../../../domain/limits.js";
import { Refusal } from "../../../domain/problems/problem.js";
import type { Parts } from "./parts.js";

/** A character that XML cannot hold is written as `_x000D_`, and the underscore of such text as `_x005F_`. */
export const withoutEscapes = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** A string is one piece of text, or one for each change of font. A phonetic guide (`rPh`) is no part of it. */
export const isPieceOfString = (name: string, path: readonly string[]): boolean =>
  name === "t" && path.at(-1) !== "rPh";

export async function readSharedStrings(parts: Parts, part: string): Promise<string[]> {
  const strings: string[] = [];
  let string = "";
  await parts.read(part, {
    close(name, path, text) {
      if (isPieceOfString(name, path)) string += withoutEscapes(text);
      if (name !== "si") return;
      if (strings.push(string) > LIMITS.workbookStrings) throw new Refusal("workbook-too-large", {});
      string = "";
    },
  });
  return strings;
}
