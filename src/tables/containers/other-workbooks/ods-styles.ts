// The styles of an .ods: each number format as a spreadsheet's format code, the fonts of text, and which sheets are hidden.
import { memoize } from "../../../shared/memo.js";
import { type NumberFormat, parseFormatCode } from "../workbook/number-formats.js";
import type { Font } from "../workbook/rich-text.js";
import type { Attribute, Visitor } from "../workbook/xml.js";
import { inherited } from "./inheritance.js";

interface Style {
  readonly parent: string | undefined;
  readonly formatName: string | undefined;
  isHidden?: boolean;
  position?: Font["position"];
  isStruck?: boolean | undefined;
}

interface Format {
  code: string;
  /** The name of another format, which positive numbers take. */
  ofPositives?: string | undefined;
}

const FORMAT = /^(number|currency|percentage|date|time|boolean|text)-style$/;
/** Only the kind of a format matters, so one letter stands for each part of a date. */
const CODES: ReadonlyMap<string, string> = new Map([
  ["date-style", "d"],
  ["time-style", "h"],
  ["hours", "h"],
  ["percentage-style", "%"],
  ["currency-symbol", "$"],
  ["scientific-number", "0e0"],
  ["fraction", "?/?"],
  ["text-content", "@"],
]);
/** Longer than any id. */
const MOST_DIGITS = 255;

export class OdsStyles implements Visitor {
  readonly #styles = new Map<string, Style>();
  readonly #formats = new Map<string, Format>();
  readonly #parsed = memoize(parseFormatCode);
  #style: Style | undefined;
  #format: Format | undefined;
  /** The digits of the number being read, from the right, each with the text that follows it. */
  #digits: string[] = [];
  #textPosition = 0;

  formatOf(styleName: string | undefined): NumberFormat {
    const format = this.#formats.get(inherited(this.#styles, styleName, "formatName") ?? "");
    const ofPositives = this.#formats.get(format?.ofPositives ?? "");
    return this.#parsed(ofPositives ? `${ofPositives.code};${format?.code}` : (format?.code ?? ""));
  }

  fontOf(styleName: string | undefined, around: Font): Font {
    return {
      position: inherited(this.#styles, styleName, "position") ?? around.position,
      isStruck: inherited(this.#styles, styleName, "isStruck") ?? around.isStruck,
    };
  }

  hidesSheet(styleName: string | undefined): boolean {
    return inherited(this.#styles, styleName, "isHidden") ?? false;
  }

  open(name: string, _path: readonly string[], attribute: Attribute): void {
    if (FORMAT.test(name)) {
      this.#format = { code: "" };
      this.#formats.set(attribute("*:name") ?? "", this.#format);
    }
    if (this.#format) this.#openInFormat(this.#format, name, attribute);
    else if (name === "style") {
      this.#style = { parent: attribute("*:parent-style-name"), formatName: attribute("*:data-style-name") };
      this.#styles.set(attribute("*:name") ?? "", this.#style);
    } else if (this.#style && name === "table-properties") this.#style.isHidden = attribute("*:display") === "false";
    else if (this.#style && name === "text-properties") Object.assign(this.#style, fontIn(attribute));
  }

  close(name: string, _path: readonly string[], text: string): void {
    const format = this.#format;
    if (name === "style") this.#style = undefined;
    if (!format) return;
    if (FORMAT.test(name)) this.#format = undefined;
    else if (name === "text") format.code += literal(text);
    else if (name === "number") format.code += this.#digits.toReversed().join("");
    else if (name === "embedded-text")
      this.#digits[this.#textPosition] = (this.#digits[this.#textPosition] ?? "#") + literal(text);
  }

  #openInFormat(format: Format, name: string, attribute: Attribute): void {
    const count = (key: string): number =>
      Math.min(Math.max(Number.parseInt(attribute(key) ?? "", 10) || 0, 0), MOST_DIGITS);
    format.code += CODES.get(name) ?? "";
    if (name === "map" && /^value\(\)>=?0$/.test(attribute("*:condition") ?? ""))
      format.ofPositives = attribute("*:apply-style-name");
    else if (name === "embedded-text") this.#textPosition = count("*:position");
    else if (name === "number") {
      this.#digits = new Array(count("*:min-integer-digits") || 1).fill("0");
      if (attribute("*:grouping") === "true" || count("*:decimal-places") > 0) format.code += "#";
    }
  }
}

const literal = (text: string): string => text.replace(/./gsu, "\\$&");

/** A position is `super`, `sub` or a percentage of the font's height, and then a size. */
function fontIn(attribute: Attribute): Font {
  const position = attribute("*:text-position") ?? "";
  const line = attribute("*:text-line-through-style") ?? attribute("*:text-line-through-type");
  const rise = position.startsWith("super") ? 1 : position.startsWith("sub") ? -1 : Number.parseFloat(position);
  return {
    position: rise > 0 ? "raised" : rise < 0 ? "lowered" : undefined,
    isStruck: line ? line !== "none" : undefined,
  };
}
