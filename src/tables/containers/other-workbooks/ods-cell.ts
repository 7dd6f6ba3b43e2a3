// One cell of an .ods: its value, or else the text of its own paragraphs.
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { type Cell, NEVER_CALCULATED, shortestDigits, textCell, timestampCell } from "../workbook/cell-values.js";
import type { NumberFormat } from "../workbook/number-formats.js";
import { type Font, RichText } from "../workbook/rich-text.js";
import type { Attribute } from "../workbook/xml.js";
import type { OdsStyles } from "./ods-styles.js";

/** In ODF 1.3, section 9.1.4, a cell may also hold comments, pictures and shapes, each with paragraphs of its own. */
const PARAGRAPH = /^(p|h)$/;
const AROUND_PARAGRAPHS = /^(table-cell|list|list-item)$/;
const BESIDE_THE_TEXT = /^(p|h|annotation|note|ruby-text|frame|title|desc|binary-data)$/;
const SPACES: ReadonlyMap<string, string> = new Map([
  ["s", " "],
  ["tab", "\t"],
  ["line-break", "\n"],
]);

export type NumberReader = (digits: string, format: NumberFormat) => Cell;

export class OdsCell {
  readonly #value: Cell | undefined;
  readonly #isError: boolean;
  readonly #awaitsResult: boolean;
  readonly #text = new RichText();
  /** One for each element that is open, from the paragraph down. */
  readonly #fonts: Font[] = [];
  #paragraphs = 0;
  #length = 0;

  constructor(
    attribute: Attribute,
    private readonly styles: OdsStyles,
    styleName: string | undefined,
    readNumber: NumberReader,
  ) {
    const type = attribute("*:value-type");
    this.#isError = attribute("calcext:value-type") === "error";
    this.#awaitsResult = type === undefined && attribute("*:formula") !== undefined;
    if (type && !this.#isError) this.#value = storedValue(type, attribute, styles.formatOf(styleName), readNumber);
  }

  /** False for an element that is no part of the cell's text. It is then skipped, with all that it holds. */
  open(name: string, path: readonly string[], attribute: Attribute): boolean {
    const around = this.#fonts.at(-1);
    if (!around && !PARAGRAPH.test(name))
      return AROUND_PARAGRAPHS.test(name) && AROUND_PARAGRAPHS.test(path.at(-1) ?? "");
    if (around && BESIDE_THE_TEXT.test(name)) return false;
    if (!around && this.#paragraphs++ > 0) this.#add("\n");
    const space = SPACES.get(name);
    if (space) this.#add(space.repeat(Math.min(Math.max(Number(attribute("*:c")) || 1, 1), LIMITS.lineBytes)));
    this.#fonts.push(name === "span" ? this.styles.fontOf(attribute("*:style-name"), around ?? {}) : (around ?? {}));
    return true;
  }

  close(): void {
    this.#fonts.pop();
  }

  /** A line end of the XML, with its indent, is one space. LibreOffice shows any other spaces as they stand. */
  addText(text: string): void {
    if (this.#fonts.length > 0) this.#add(text.replace(/[ \t\r\n]+/g, (gap) => (/[^ ]/.test(gap) ? " " : gap)));
  }

  get cell(): Cell {
    const { text } = this.#text;
    if (this.#isError) return { text: text.startsWith("#") ? text : "#N/A" };
    return this.#value ?? (this.#awaitsResult && this.#paragraphs === 0 ? NEVER_CALCULATED : textCell(text));
  }

  #add(text: string): void {
    this.#length += text.length;
    if (this.#length > LIMITS.lineBytes) throw new Refusal("line-too-long", {});
    this.#text.add(text, this.#fonts.at(-1));
  }
}

/** Undefined for text that stands only in the cell's paragraphs. */
function storedValue(
  type: string,
  attribute: Attribute,
  format: NumberFormat,
  readNumber: NumberReader,
): Cell | undefined {
  const isNumber = type === "float" || type === "currency" || type === "percentage";
  const value = attribute(isNumber ? "*:value" : `*:${type}-value`)?.trim();
  if (!value) return type === "string" || type === "void" ? undefined : { text: "#VALUE!" };
  if (isNumber) return readNumber(shortestDigits(value), format);
  if (type === "date") return timestampCell(value, format);
  if (type === "time") return readNumber(daysIn(value), { kind: "date", showsTime: true });
  return type === "boolean" ? { text: /^(true|1)$/i.test(value) ? "TRUE" : "FALSE" } : textCell(value);
}

/** A time of day is stored as a duration, such as `PT14H57M00.25S`. */
function daysIn(duration: string): string {
  const parts = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(duration);
  if (!parts) return "#DATE";
  const [, days = 0, hours = 0, minutes = 0, seconds = 0] = parts;
  return String(Number(days) + (Number(hours) + (Number(minutes) + Number(seconds) / 60) / 60) / 24);
}
