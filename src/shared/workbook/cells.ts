// The cells of one workbook as XML. A figure is written as its exact digits, and each distinct text is stored once.
import { entryOf } from "../collections.js";
import type { Value } from "./sheets.js";
import { Styles, styleNamed } from "./styles.js";
import { DECLARATION, escaped, SPREADSHEET_NAMESPACE } from "./xml.js";

/** A spreadsheet rounds a number that has more. */
const MOST_SIGNIFICANT_DIGITS = 15;
const TEXT_STYLE = styleNamed("text");

export class WorkbookCells {
  readonly styles = new Styles();
  readonly #strings = new Map<string, number>();
  readonly #figures = new Map<string, string>();

  xml(address: string, value: Value): string {
    return `<c r="${address}"${this.#afterAddress(value)}`;
  }

  /** The table of strings, once all the sheets have been written. */
  *stringsXml(): Generator<string> {
    yield `${DECLARATION}<sst xmlns="${SPREADSHEET_NAMESPACE}" uniqueCount="${this.#strings.size}">`;
    for (const text of this.#strings.keys()) {
      yield `<si><t${text === text.trim() ? "" : ' xml:space="preserve"'}>${escaped(text)}</t></si>`;
    }
    yield "</sst>";
  }

  #afterAddress(value: Value): string {
    if (typeof value === "string") return this.#text(value, TEXT_STYLE);
    if ("text" in value) return this.#text(value.text, styleNamed(value.style));
    return entryOf(this.#figures, value.digits, () => this.#figure(value.digits));
  }

  #text(text: string, style: number): string {
    if (text === "") return "/>";
    return ` s="${style}" t="s"><v>${entryOf(this.#strings, text, () => this.#strings.size)}</v></c>`;
  }

  #figure(digits: string): string {
    const [whole = "", fraction = ""] = digits.split(".");
    const significant = (whole + fraction).replace(/^-?0*|0*$/g, "");
    if (significant.length > MOST_SIGNIFICANT_DIGITS) return this.#text(digits, TEXT_STYLE);
    return ` s="${this.styles.ofFigure(fraction.length)}"><v>${digits}</v></c>`;
  }
}
