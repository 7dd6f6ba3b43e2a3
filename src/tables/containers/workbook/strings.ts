// A workbook's text. A cell holds its own, or gives the number of a string in a table that all the sheets share.
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Parts } from "./parts.js";
import { type Font, RichText } from "./rich-text.js";
import { type Attribute, isTrue } from "./xml.js";

/** A character that XML cannot hold is written as `_x000D_`, and the underscore of such text as `_x005F_`. */
export const withoutEscapes = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Puts together a string, which is one run of text, or one for each change of font. A phonetic guide (`rPh`) is no part of it. */
export class StringReader {
  #text: RichText | undefined;
  #font: Font | undefined;

  open(name: string, path: readonly string[], attribute: Attribute): void {
    if (path.at(-1) !== "rPr") return;
    if (name === "strike") this.#font = { ...this.#font, isStruck: isTrue(attribute("val") ?? "true") };
    else if (name === "vertAlign") this.#font = { ...this.#font, position: POSITIONS.get(attribute("val")) };
  }

  close(name: string, path: readonly string[], text: string): void {
    if (name === "r") this.#font = undefined;
    if (name !== "t" || path.at(-1) === "rPh") return;
    this.#text ??= new RichText();
    this.#text.add(withoutEscapes(text), this.#font);
  }

  /** The string so far, if there is one. The next starts afresh. */
  take(): string | undefined {
    const text = this.#text?.text;
    this.#text = undefined;
    return text;
  }
}

const POSITIONS = new Map<string | undefined, Font["position"]>([
  ["superscript", "raised"],
  ["subscript", "lowered"],
]);

export async function readSharedStrings(parts: Parts, part: string): Promise<string[]> {
  const strings: string[] = [];
  const reader = new StringReader();
  await parts.read(part, {
    open: (name, path, attribute) => reader.open(name, path, attribute),
    close(name, path, text) {
      reader.close(name, path, text);
      if (name !== "si") return;
      if (strings.push(reader.take() ?? "") > LIMITS.workbookStrings) throw new Refusal("workbook-too-large", {});
    },
  });
  return strings;
}
