// A web page as one sheet, as a spreadsheet opens it: its tables one under another, and a row for any text between.
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../../../domain/limits.js";
import { decimal, isDecimalText, roundHalfAway } from "../../../domain/money.js";
import { Refusal } from "../../../domain/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import type { Range } from "../workbook/addresses.js";
import { type Cell, numberCell, textCell } from "../workbook/cell-values.js";
import { FIGURE } from "../workbook/number-formats.js";
import { checkCells, damaged } from "../workbook/refusals.js";
import { Sheet } from "../workbook/sheet.js";

const NOT_SHOWN = new Set(["head", "script", "style", "xml"]);
const ON_ITS_OWN_LINE = /^(br|p|div|h[1-6]|li|caption|table|thead|tbody|tfoot|tr|td|th)$/;
/** The time that parsing takes grows with the square of the depth. */
const DEEPEST = 500;

export function htmlGrids(html: string): Grid[] {
  const page = new Page();
  page.add(parsed(html).childNodes, false);
  if (!page.hasTable) throw new Refusal("file-format", { format: "markup" });
  // A browser shows what there is of a table that was cut short.
  const count = (tag: RegExp): number => html.match(tag)?.length ?? 0;
  if (count(/<table[\s>]/gi) > count(/<\/table\s*>/gi)) throw damaged();
  const sheet = page.asSheet();
  return [{ sheet: "HTML", batches: () => sheet.batches() }];
}

function parsed(html: string): Tree.Document {
  let [depth, elements] = [0, 0];
  const onItemPush = (): void => {
    if (++depth > DEEPEST) throw damaged();
    checkCells(++elements);
  };
  return parse(html, { treeAdapter: { ...defaultTreeAdapter, onItemPush, onItemPop: () => depth-- } });
}

class Page {
  hasTable = false;
  readonly #sheet = new Sheet(false, LIMITS.workbookCells);
  readonly #merged: Range[] = [];
  #line = 0;
  #looseText = "";
  /** By column, the last line that a cell from above reaches down to. */
  #coveredUntil: number[] = [];

  add(nodes: readonly Tree.ChildNode[], isHidden: boolean): void {
    for (const node of nodes) {
      if (!isShown(node)) this.#looseText += textOf(node);
      // A row that holds a table only places it on the page.
      else if (node.tagName === "tr" && !holdsTable(node)) this.#addRow(node, isHidden || hides(node));
      else this.#addElement(node, isHidden);
    }
  }

  asSheet(): Sheet {
    this.#endText(false);
    for (const range of this.#merged) this.#sheet.merge(range);
    return this.#sheet;
  }

  #addElement(element: Tree.Element, isAroundHidden: boolean): void {
    const isHidden = isAroundHidden || hides(element);
    const isBlock = ON_ITS_OWN_LINE.test(element.tagName);
    if (isBlock) this.#endText(isAroundHidden);
    // A footer is shown last, wherever it is written.
    const isFooter = ({ nodeName }: Tree.ChildNode): number => Number(nodeName === "tfoot");
    const children = element.childNodes.toSorted((a, b) => isFooter(a) - isFooter(b));
    const firstMerged = this.#merged.length;
    this.add(children, isHidden);
    if (isBlock) this.#endText(isHidden);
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

  #addRow(row: Tree.Element, isHidden: boolean): void {
    this.hasTable = true;
    const line = ++this.#line;
    let column = 0;
    for (const cell of row.childNodes.filter(isShown)) {
      while ((this.#coveredUntil[column] ?? 0) >= line) column++;
      const first = { line, column };
      const [height, width] = [spanOf(cell, "rowspan"), Math.min(spanOf(cell, "colspan"), LIMITS.columns)];
      const last = { line: line + height - 1, column: column + width - 1 };
      this.#sheet.put(first, cellOf(cell), isHidden);
      if (height * width > 1) this.#merged.push({ first, last });
      for (; column <= Math.min(last.column, LIMITS.columns); column++) this.#coveredUntil[column] = last.line;
    }
  }
}

const isShown = (node: Tree.ChildNode): node is Tree.Element => "tagName" in node && !NOT_SHOWN.has(node.tagName);

const holdsTable = (node: Tree.ChildNode): boolean =>
  isShown(node) && (node.tagName === "table" || node.childNodes.some(holdsTable));

const attributeOf = ({ attrs }: Tree.Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

const hides = (element: Tree.Element): boolean =>
  attributeOf(element, "hidden") !== undefined ||
  /display\s*:\s*none|visibility\s*:\s*(hidden|collapse)/i.test(attributeOf(element, "style") ?? "");

function spanOf(cell: Tree.Element, name: "rowspan" | "colspan"): number {
  const span = Number.parseInt(attributeOf(cell, name) ?? "", 10);
  // A height of zero stands for all the rows that are left.
  return span === 0 && name === "rowspan" ? LIMITS.rows : Math.max(span || 1, 1);
}

function textOf(node: Tree.ChildNode): string {
  if (defaultTreeAdapter.isTextNode(node)) return node.value;
  if (!isShown(node)) return "";
  const text = node.childNodes.map(textOf).join("");
  return ON_ITS_OWN_LINE.test(node.tagName) ? ` ${text} ` : text;
}

const collapsed = (text: string): string => text.replace(/[ \t\r\n\f]+/g, " ").trim();

/** Excel and LibreOffice keep a figure's full digits beside the rounded ones that they show. */
function cellOf(cell: Tree.Element): Cell {
  const shown = collapsed(textOf(cell));
  const stored = attributeOf(cell, "x:num") ?? attributeOf(cell, "sdval") ?? "";
  if (!isDecimalText(stored) || !isRoundingOf(stored, shown)) return textCell(shown);
  const figure = numberCell(stored, FIGURE, false);
  return /\p{Sc}/u.test(shown) ? { ...figure, type: "money" } : figure;
}

/** Not so for a date, or for an id with zeros or letters before it. */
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
