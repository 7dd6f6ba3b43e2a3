// A web page as one sheet, as a spreadsheet opens it: its tables one under another, and a row for any text between.
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../../../shared/limits.js";
import { decimal, isDecimalText, roundHalfAway } from "../../../shared/money.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import type { Range } from "../workbook/addresses.js";
import { type Cell, numberCell, textCell } from "../workbook/cell-values.js";
import { FIGURE } from "../workbook/number-formats.js";
import { checkCells, damaged } from "../workbook/refusals.js";
import { SheetCells } from "../workbook/sheet.js";
import { attributeOf, type Element, elementsNamed, type Node } from "./html-elements.js";
import { PageStyles, type Style } from "./html-styles.js";
import { CellTexts, collapsed, isContent, isInvisible, isRemoved, isStruck } from "./html-text.js";

const ON_ITS_OWN_LINE = /^(br|p|div|h[1-6]|li|caption|table|thead|tbody|tfoot|tr|td|th)$/;
/** The time that parsing takes grows with the square of the depth. */
const DEEPEST = 500;

export function htmlGrids(html: string): Grid[] {
  const { childNodes } = parsed(html);
  const isFromExcel = elementsNamed(/^meta$/, childNodes).some((meta) =>
    /^(Microsoft Excel|Excel\.Sheet)/.test(attributeOf(meta, "content") ?? ""),
  );
  const styles = new PageStyles(childNodes);
  const page = new Page(styles, new CellTexts(styles, isFromExcel));
  page.add(childNodes, { isHidden: false, isStruck: false, keepsHiddenCells: true });
  if (!page.hasTable) throw new Refusal("file-format", { format: "markup" });
  // A browser shows what there is of a table that was cut short.
  const count = (tag: RegExp): number => html.match(tag)?.length ?? 0;
  if (count(/<table[\s>]/gi) > count(/<\/table\s*>/gi)) throw damaged();
  return [page.asSheet().asGrid("HTML")];
}

function parsed(html: string): Tree.Document {
  let [depth, elements] = [0, 0];
  const onItemPush = (): void => {
    if (++depth > DEEPEST) throw damaged();
    checkCells(++elements);
  };
  return parse(html, { treeAdapter: { ...defaultTreeAdapter, onItemPush, onItemPop: () => depth-- } });
}

/** What holds for everything inside an element. */
interface Surroundings {
  readonly isHidden: boolean;
  readonly isStruck: boolean;
  /** The table's hidden cells make whole columns, which are read, as those of a workbook are. */
  readonly keepsHiddenCells: boolean;
}

class Page {
  hasTable = false;
  readonly #sheet = new SheetCells(false, LIMITS.workbookCells);
  readonly #merged: Range[] = [];
  #line = 0;
  #looseText = "";
  /** By column, the last line that a cell from above reaches down to. */
  #coveredUntil: number[] = [];

  constructor(
    private readonly styles: PageStyles,
    private readonly texts: CellTexts,
  ) {}

  add(nodes: readonly Node[], around: Surroundings): void {
    for (const node of nodes) {
      if (!isContent(node)) this.#looseText += "value" in node ? node.value : "";
      else if (isRowOfCells(node)) this.#addRow(node, this.#inside(node, around));
      else this.#addElement(node, around);
    }
  }

  asSheet(): SheetCells {
    this.#endText(false);
    for (const range of this.#merged) this.#sheet.merge(range);
    return this.#sheet;
  }

  #inside(element: Element, around: Surroundings): Surroundings {
    const style = this.styles.of(element);
    return {
      isHidden: around.isHidden || hides(style),
      isStruck: around.isStruck || isStruck(style),
      keepsHiddenCells: element.tagName === "table" ? this.#hidesWholeColumns(element) : around.keepsHiddenCells,
    };
  }

  /**
   * Whether the hidden cells make whole columns. If not, a browser moves the next cell into the place of a hidden one,
   * under another header.
   */
  #hidesWholeColumns(table: Element): boolean {
    const [hidden, shown] = [new Set<number>(), new Set<number>()];
    const rows = table.childNodes.filter(isContent).flatMap((group) => group.childNodes.filter(isRowOfCells));
    for (const row of rows) {
      let column = 0;
      for (const cell of cellsOf(row)) {
        const width = spanOf(cell, "colspan");
        if (hides(this.styles.of(cell))) hidden.add(column);
        else if (width === 1) shown.add(column);
        column += width;
      }
    }
    return ![...hidden].some((column) => shown.has(column));
  }

  #addElement(element: Element, around: Surroundings): void {
    const inside = this.#inside(element, around);
    const isBlock = ON_ITS_OWN_LINE.test(element.tagName);
    if (isBlock) this.#endText(around.isHidden);
    // A footer is shown last, wherever it is written.
    const isFooter = ({ nodeName }: Node): number => Number(nodeName === "tfoot");
    const children = element.childNodes.toSorted((a, b) => isFooter(a) - isFooter(b));
    const firstMerged = this.#merged.length;
    this.add(children, inside);
    if (isBlock) this.#endText(inside.isHidden);
    if (/^t(head|body|foot)$/.test(element.tagName)) this.#endRowGroup(firstMerged);
  }

  /** No cell reaches below its group of rows. */
  #endRowGroup(firstMerged: number): void {
    this.#coveredUntil = [];
    for (const { first, last } of this.#merged.splice(firstMerged))
      this.#merged.push({ first, last: { ...last, line: Math.min(last.line, this.#line) } });
  }

  #endText(isHidden: boolean): void {
    const text = collapsed(this.#looseText);
    this.#looseText = "";
    if (text !== "") this.#sheet.put({ line: ++this.#line, column: 0 }, textCell(text), isHidden);
  }

  #addRow(row: Element, { isHidden, isStruck, keepsHiddenCells }: Surroundings): void {
    this.hasTable = true;
    const line = ++this.#line;
    let column = 0;
    for (const cell of cellsOf(row)) {
      const style = this.styles.of(cell);
      if (!keepsHiddenCells && isRemoved(style)) continue;
      while ((this.#coveredUntil[column] ?? 0) >= line) column++;
      const first = { line, column };
      const [height, width] = [spanOf(cell, "rowspan"), Math.min(spanOf(cell, "colspan"), LIMITS.columns)];
      const last = { line: line + height - 1, column: column + width - 1 };
      if (keepsHiddenCells || !isInvisible(style))
        this.#sheet.put(first, cellOf(cell, this.texts.of(cell, style, isStruck)), isHidden);
      if (height * width > 1) this.#merged.push({ first, last });
      for (; column <= Math.min(last.column, LIMITS.columns); column++) this.#coveredUntil[column] = last.line;
    }
  }
}

/** A row that holds a table only places it on the page. */
const isRowOfCells = (node: Node): node is Element => isContent(node) && node.tagName === "tr" && !holdsTable(node);

const holdsTable = (node: Node): boolean =>
  isContent(node) && (node.tagName === "table" || node.childNodes.some(holdsTable));

/** A row may also hold a form or a hidden field, which take no column. */
const cellsOf = (row: Element): Element[] =>
  row.childNodes.filter(isContent).filter(({ tagName }) => tagName === "td" || tagName === "th");

const hides = (style: Style): boolean => isRemoved(style) || isInvisible(style);

function spanOf(cell: Element, name: "rowspan" | "colspan"): number {
  const span = Number.parseInt(attributeOf(cell, name) ?? "", 10);
  // A height of zero stands for all the rows that are left.
  return span === 0 && name === "rowspan" ? LIMITS.rows : Math.max(span || 1, 1);
}

/** Excel and LibreOffice keep a figure's full digits beside the rounded ones that they show. */
function cellOf(cell: Element, shown: string): Cell {
  const stored = attributeOf(cell, "x:num") ?? attributeOf(cell, "sdval") ?? "";
  if (!isDecimalText(stored) || shown.includes("\n") || !isRoundingOf(stored, shown)) return textCell(shown);
  const figure = numberCell(stored, FIGURE, false);
  return /\p{Sc}/u.test(shown) ? { ...figure, type: "money" } : figure;
}

/** Whether `shown` is `stored`, rounded. A date is not, nor is an id with zeros or letters before it. */
function isRoundingOf(stored: string, shown: string): boolean {
  const [whole = "", fraction = ""] = stored.replace("-", "").split(".");
  const digits = shown.replace(/\D/g, "");
  const places = digits.length - whole.length;
  if (fraction === "" || places < 0) return false;
  // A figure such as 99.996 gains a digit as it is rounded.
  const roundings = [places, Math.max(places - 1, 0)].map((each) =>
    roundHalfAway(decimal(stored).abs(), each).toFixed(each),
  );
  return roundings.some((rounded) => rounded.replace(".", "") === digits);
}
