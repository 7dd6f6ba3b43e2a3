// The text that a browser shows in one cell.
import { debitOrCredit, readingsOf } from "../../values/numbers.js";
import { type Font, RichText } from "../workbook/rich-text.js";
import {
  attributeOf,
  type Element,
  elementsNamed,
  hasAttribute,
  isElement,
  type Node,
  ownText,
} from "./html-elements.js";
import type { PageStyles, Style } from "./html-styles.js";

/** For a cell whose text depends on styles that cannot be worked out. Like any error, it is refused where a value is needed. */
const UNSURE = "#STYLE?";

const NEVER_SHOWN = /^(head|title|desc|script|noscript|style|xml|iframe|noembed|noframes)$/;

export const isContent = (node: Node): node is Element => isElement(node) && !NEVER_SHOWN.test(node.tagName);

/** It takes no room on the page. */
export const isRemoved = (style: Style): boolean => style.get("display") === "none";

/** It keeps its room, but is not drawn. */
export const isInvisible = (style: Style): boolean => /^(hidden|collapse)$/.test(style.get("visibility") ?? "");

export const isStruck = (style: Style): boolean => /line-through/.test(style.get("text-decoration-line") ?? "");

export const collapsed = (text: string): string => text.replace(/[ \t\r\n\f]+/g, " ").trim();

export class CellTexts {
  constructor(
    private readonly styles: PageStyles,
    private readonly isFromExcel: boolean,
  ) {}

  /** The lines of a cell are joined by a space, unless that would make one figure of them, as of `10<br>250`. */
  of(cell: Element, style: Style, isRowStruck: boolean): string {
    const setting = settingInside(style, { isStruck: isRowStruck }, true);
    const linesUnder = (withUnsure: boolean): string[] => {
      const text = new RichText();
      this.#addChildren(cell, setting, text, withUnsure);
      return text.text.split("\n").map(collapsed).filter(Boolean);
    };
    const lines = linesUnder(false);
    const oneLine = lines.join(" ");
    if (this.styles.hasUnsureRules && linesUnder(true).join(" ") !== oneLine) return UNSURE;
    const isInDoubt = this.#mayShowAnotherFigure(cell, oneLine);
    if ((lines.length < 2 && !isInDoubt) || !isFigure(oneLine)) return oneLine;
    return isInDoubt ? UNSURE : lines.join("\n");
  }

  /** Excel hid the last digits, a style adds a sign, or a style sheet that is not at hand could hide some digits. */
  #mayShowAnotherFigure(cell: Element, text: string): boolean {
    if (!this.isFromExcel && !this.styles.addsText && !this.styles.areIncomplete) return false;
    const inside = elementsNamed(/./, cell.childNodes);
    if (inside.some((element) => this.#isOverflow(element))) return true;
    if ([cell, ...inside].some((element) => addsToAFigure(this.styles.of(element, true)))) return true;
    const digitsOf = (pieces: string[]): number => pieces.join("").replace(/\D/g, "").length;
    const holdsPartOfIt = (element: Element): boolean => {
      const digits = digitsOf([element, ...elementsNamed(/./, element.childNodes)].map(ownText));
      return digits > 0 && digits < digitsOf([text]);
    };
    return this.styles.areIncomplete && inside.some((each) => hasAttribute(each, "class") && holdsPartOfIt(each));
  }

  #addChildren(parent: Element, setting: Setting, text: RichText, withUnsure: boolean): void {
    const add = (run: string): void => {
      if (setting.isInvisible || setting.isTiny || setting.isTransparent) text.add("\n");
      else text.add(setting.keepsLines ? run.replaceAll("\t", "\n") : run.replaceAll("\n", " "), setting);
    };
    const value = fieldValue(parent);
    if (value !== undefined) add(value);
    const isFolded = parent.tagName === "details" && !hasAttribute(parent, "open");
    for (const node of value === undefined ? parent.childNodes : []) {
      if (isFolded && node.nodeName !== "summary") continue;
      if (isContent(node)) this.#addElement(node, setting, text, withUnsure);
      else if ("value" in node) add(node.value);
    }
  }

  #addElement(element: Element, around: Setting, text: RichText, withUnsure: boolean): void {
    const style = this.styles.of(element, withUnsure);
    if (isOutOfSight(style) && !this.#isOverflow(element)) return;
    const edge = around.setsChildrenApart || standsApart(style) ? "\n" : "";
    text.add(edge);
    this.#addChildren(element, settingInside(style, around, false), text, withUnsure);
    text.add(edge);
  }

  /** Excel hides the end of a text that is too long for its column. It is still part of the cell. */
  #isOverflow(element: Element): boolean {
    const siblings = element.parentNode?.childNodes ?? [];
    const isLast = siblings.length > 1 && siblings.at(-1) === element;
    return this.isFromExcel && isLast && /^display:\s*none$/.test(attributeOf(element, "style") ?? "");
  }
}

/** What an element passes down to its text. A child may undo any of it but the font. */
interface Setting extends Font {
  readonly isInvisible?: boolean | undefined;
  readonly isTiny?: boolean | undefined;
  readonly isTransparent?: boolean | undefined;
  readonly keepsLines?: boolean | undefined;
  readonly setsChildrenApart?: boolean;
}

const ZERO = /^0*\.?0+([a-z]*|%)($|[\s/])/;
const POSITIONS: Readonly<Record<string, Font["position"]>> = {
  super: "raised",
  top: "raised",
  "text-top": "raised",
  sub: "lowered",
};

/** A cell's own alignment moves all of its text, and a cell that is hidden whole is a matter for its table. */
function settingInside(style: Style, around: Setting, isCell: boolean): Setting {
  const stated = (property: string, pattern: RegExp): boolean | undefined => {
    const value = style.get(property);
    return value === undefined || value === "inherit" ? undefined : pattern.test(value);
  };
  return {
    position: isCell ? undefined : (POSITIONS[style.get("vertical-align") ?? ""] ?? around.position),
    isStruck: around.isStruck || isStruck(style),
    isInvisible: !isCell && (stated("visibility", /^(hidden|collapse)$/) ?? around.isInvisible),
    isTiny: stated("font-size", ZERO) ?? around.isTiny,
    isTransparent: stated("color", /^transparent$|^rgba\((.*,){3}\s*0\s*\)$/) ?? around.isTransparent,
    keepsLines: stated("white-space", /^(pre|break-spaces)/) ?? around.keepsLines,
    setsChildrenApart: stated("display", /flex|grid/) ?? false,
  };
}

/** Removed, or kept for a screen reader or for sorting: clipped to nothing, or pushed off the page. */
function isOutOfSight(style: Style): boolean {
  const has = (pattern: RegExp, ...properties: string[]): boolean =>
    properties.some((property) => pattern.test(style.get(property) ?? ""));
  const isClipped = has(/^rect\(([01](px)?[\s,]*){4}\)$/, "clip") || has(/^inset\((50|100)%\)$/, "clip-path");
  const isShut = has(/^hidden$/, "overflow") && has(/^(0[a-z]*|1px)$/, "width", "height", "max-width", "max-height");
  const isFarOff =
    has(/^-\d{3,}/, "text-indent") || (has(/^(?!static)./, "position") && has(/^-\d{3,}/, "left", "top"));
  return isRemoved(style) || has(ZERO, "opacity") || isClipped || isShut || isFarOff;
}

/** On a line or in a box of its own, or with a gap beside it. */
function standsApart(style: Style): boolean {
  return [...style].some(([property, value]) => {
    if (property === "display") return !/^(inline|contents|none)$/.test(value);
    if (property === "float" || property === "position") return /^(left|right|absolute|fixed)$/.test(value);
    return /^(margin|padding|top|left)/.test(property) && /[1-9]/.test(value);
  });
}

/** As in `.negative::before { content: "-" }`. An escape is an icon, unless it is that of a minus sign. */
const addsToAFigure = (style: Style): boolean =>
  /[-−–(\d]/.test(
    (style.get("content") ?? "").replace(/\\0*(2212|2013|2d|28)\b/g, "-").replace(/\\[\da-f]+|url\(.*/g, ""),
  );

const isFigure = (text: string): boolean => Object.keys(readingsOf(debitOrCredit(text)?.digits ?? text)).length > 0;

/** What a form field shows. Undefined for any other element. */
function fieldValue(element: Element): string | undefined {
  if (element.tagName === "input") {
    const type = attributeOf(element, "type")?.toLowerCase() ?? "";
    if (/^(hidden|checkbox|radio|button|submit|reset|image|file)$/.test(type)) return "";
    return /^(password|range|color)$/.test(type) ? UNSURE : (attributeOf(element, "value") ?? "");
  }
  if (element.tagName !== "select") return undefined;
  const options = elementsNamed(/^option$/, element.childNodes);
  const chosen = options.filter((option) => hasAttribute(option, "selected"));
  if (hasAttribute(element, "multiple") && chosen.length !== 1) return UNSURE;
  const option = chosen.at(-1) ?? options.find((each) => !hasAttribute(each, "disabled"));
  return option ? attributeOf(option, "label") || ownText(option) : "";
}
