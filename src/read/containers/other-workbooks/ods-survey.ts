// What SheetJS does not tell of an .ods: what is hidden, which format a cell inherits, and how many cells it would
// make of those that are written once and repeated.
import { LIMITS } from "../../../domain/limits.js";
import { checkCells, damaged } from "../workbook/refusals.js";
import { type Attribute, readXml, type Visitor } from "../workbook/xml.js";
import { piecesOf } from "../zip/archive.js";
import type { Hidden } from "./sheetjs.js";

interface Survey {
  readonly sheets: readonly Hidden[];
  /** For each `table-cell` element in turn, the name of its number format. */
  readonly formatNames: readonly (string | undefined)[];
}

/** `parts` are the styles, then the content. */
export async function surveyOds(parts: readonly Uint8Array[]): Promise<Survey> {
  const survey = new Surveyor();
  for (const part of parts) await readXml(piecesOf(part), survey, async () => {});
  return survey;
}

interface Style {
  readonly parent: string | undefined;
  readonly formatName: string | undefined;
  isHidden?: boolean;
}

class Surveyor implements Visitor, Survey {
  readonly sheets: { isSheetHidden: boolean; lines: Set<number> }[] = [];
  formatNames: (string | undefined)[] = [];
  readonly #styles = new Map<string | undefined, Style>();
  #lastStyle: Style | undefined;
  #columnStyles: (string | undefined)[] = [];
  #row = { line: 1, repeats: 0, isHidden: false, style: undefined as string | undefined };
  #column = 0;
  #cellRepeats = 0;
  #cellCount = 0;

  open(name: string, path: readonly string[], attribute: Attribute): void {
    if (path.length === 0) this.formatNames = [];
    else if (name === "style") this.#openStyle(attribute);
    else if (name === "table-properties" && this.#lastStyle)
      this.#lastStyle.isHidden = attribute("*:display") === "false";
    else if (name === "table" && path.at(-1) === "spreadsheet") this.#openSheet(attribute);
    else if (name === "table-column") this.#openColumn(attribute);
    else if (name === "table-row") this.#openRow(attribute);
    else if (name === "table-cell" || name === "covered-table-cell") this.#openCell(name, attribute);
    else if (path.at(-1) === "table-cell") this.#countCell();
  }

  #openStyle(attribute: Attribute): void {
    this.#lastStyle = { parent: attribute("*:parent-style-name"), formatName: attribute("*:data-style-name") };
    this.#styles.set(attribute("*:name"), this.#lastStyle);
  }

  #openSheet(attribute: Attribute): void {
    const isSheetHidden = this.#styles.get(attribute("*:style-name"))?.isHidden ?? false;
    this.sheets.push({ isSheetHidden, lines: new Set() });
    this.#columnStyles = [];
    this.#row = { ...this.#row, line: 1, repeats: 0 };
  }

  #openColumn(attribute: Attribute): void {
    const count = Math.min(repeatsOf(attribute, "columns"), LIMITS.columns - this.#columnStyles.length);
    this.#columnStyles.push(...new Array(count).fill(attribute("*:default-cell-style-name")));
  }

  #openRow(attribute: Attribute): void {
    this.#column = 0;
    this.#row = {
      line: this.#row.line + this.#row.repeats,
      repeats: repeatsOf(attribute, "rows"),
      isHidden: (attribute("*:visibility") ?? "visible") !== "visible",
      style: attribute("*:default-cell-style-name"),
    };
  }

  #openCell(name: string, attribute: Attribute): void {
    const style = attribute("*:style-name") ?? this.#row.style ?? this.#columnStyles[this.#column];
    if (name === "table-cell") this.formatNames.push(this.#formatNameOf(style));
    this.#cellRepeats = repeatsOf(attribute, "columns");
    this.#column += this.#cellRepeats;
    if (attribute("*:value-type") || attribute("*:formula")) this.#countCell();
  }

  /** Once for a cell that holds anything. The empty ones run to the edges of the sheet. */
  #countCell(): void {
    const { line, repeats, isHidden } = this.#row;
    this.#cellCount += this.#cellRepeats * repeats;
    checkCells(this.#cellCount);
    if (isHidden && this.#cellRepeats > 0)
      for (let each = 0; each < repeats; each++) this.sheets.at(-1)?.lines.add(line + each);
    this.#cellRepeats = 0;
  }

  #formatNameOf(styleName: string | undefined, depth = 0): string | undefined {
    if (depth > DEEPEST_STYLE) throw damaged();
    const style = styleName === undefined ? undefined : this.#styles.get(styleName);
    return style && (style.formatName ?? this.#formatNameOf(style.parent, depth + 1));
  }
}

/** Only styles that inherit from each other in a ring go this deep. */
const DEEPEST_STYLE = 100;

function repeatsOf(attribute: Attribute, what: "rows" | "columns"): number {
  const digits = attribute(`*:number-${what}-repeated`) ?? "1";
  if (!/^[1-9]\d*$/.test(digits)) throw damaged();
  return Number(digits);
}
