// The style of each element of a page: the browser's own, then the page's style sheets, then the `style` attribute.
import { entryOf } from "../../../shared/collections.js";
import { memoize } from "../../../shared/memo.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { attributeOf, type Element, elementsNamed, type Node, ownText } from "./html-elements.js";
import { keysOf, parseSelector, type Selector } from "./html-selectors.js";

/** Values by property, in lower case. */
export type Style = ReadonlyMap<string, string>;

interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
  /** False if it depends on the screen, or on a part of its selector that is not worked out. */
  readonly isSure: boolean;
  readonly rank: number;
  readonly order: number;
}

/** The last line is for the comments that LibreOffice and Excel save inside a cell. */
const BROWSER_STYLES = `
  address, article, blockquote, br, button, caption, center, dd, details, dialog, div, dl, dt, fieldset, figure, footer,
  form, h1, h2, h3, h4, h5, h6, header, hr, img, input, li, main, nav, ol, p, pre, section, select, summary, svg, table,
  tbody, td, textarea, tfoot, th, thead, tr, ul { display: block }
  pre, textarea { white-space: pre }
  sup, rt { vertical-align: super }
  sub { vertical-align: sub }
  del, s, strike { text-decoration: line-through }
  [hidden], input[type=hidden], dialog, datalist, rp { display: none }
  dialog[open] { display: block }
  comment, .msocomanch { display: none }`;

/** Those that can hide text, move it off its line, or set it apart. */
const PROPERTIES =
  /^(display|visibility|opacity|color|font(-size)?|position|float|left|top|clip(-path)?|overflow|(max-)?(width|height)|text-(indent|decoration(-line)?)|vertical-align|white-space|content|(margin|padding)(-left|-right)?)$/;
/** A rule of the page beats any of the browser's. */
const OF_THE_PAGE = 2 ** 30;
/** Far more than any real page needs. It bounds the time that one page can take. */
const MOST_RULES_TRIED = 20_000_000;

export class PageStyles {
  /** The page takes styles from another file, which is not at hand. */
  readonly areIncomplete: boolean;
  hasUnsureRules = false;
  /** Some rule adds text before or after an element. */
  addsText = false;
  readonly #rules = new Map<string, Rule[]>();
  readonly #styleFrom = memoize(cascaded);
  #ruleCount = 0;
  #rulesTried = 0;

  constructor(page: readonly Node[]) {
    this.#addSheet(BROWSER_STYLES, 0, []);
    const sheets = elementsNamed(/^style$/, page);
    for (const sheet of sheets)
      this.#addSheet(ownText(sheet), OF_THE_PAGE, [`@media ${attributeOf(sheet, "media") || "all"}`]);
    this.areIncomplete =
      sheets.some((sheet) => /@import/i.test(ownText(sheet))) ||
      elementsNamed(/^link$/, page).some((link) => /stylesheet/i.test(attributeOf(link, "rel") ?? ""));
  }

  /** By the rules that surely apply, or `withUnsure` by all those that might. */
  of(element: Element, withUnsure = false): Style {
    const candidates = keysOf(element).flatMap((key) => this.#rules.get(key) ?? []);
    this.#rulesTried += candidates.length;
    if (this.#rulesTried > MOST_RULES_TRIED) throw new Refusal("workbook-format-limit", {});
    const rules = candidates.filter(({ isSure, selector }) => (isSure || withUnsure) && selector.fits(element));
    return this.#styleFrom(attributeOf(element, "style") ?? "", ...rules);
  }

  /** `open` is the text before each brace that is not yet closed. */
  #addSheet(css: string, rank: number, open: string[]): void {
    let text = "";
    for (const [piece] of css.matchAll(/\/\*.*?(?:\*\/|$)|<!--|-->|"[^"\n]*"|'[^'\n]*'|[^{};"'/<-]+|./gs)) {
      if (piece === "{") open.push(text.slice(text.lastIndexOf(";") + 1).trim());
      else if (piece === "}") this.#addRule(open.pop() ?? "", text, rank, open);
      if (piece === "{" || piece === "}") text = "";
      else if (!/^(\/\*|<!--|-->)/.test(piece)) text += piece;
    }
  }

  #addRule(selectors: string, body: string, rank: number, conditions: readonly string[]): void {
    const all = parseDeclarations(body);
    const isOffScreen = (condition: string): boolean =>
      /^@(media\s+(only\s+)?print\b[^,]*$|[\w-]*keyframes)/i.test(condition);
    if (all.length === 0 || selectors.startsWith("@") || conditions.some(isOffScreen)) return;
    const isAlways = conditions.every((condition) => /^@media\s+(only\s+)?(all|screen)\s*(,|$)/i.test(condition));
    for (const text of selectors.match(/(?:\([^()]*\)|[^,])+/g) ?? []) {
      const selector = parseSelector(text);
      if (!selector) continue;
      const declarations = all.filter(({ property }) => (property === "content") === selector.isOfAddedText);
      const rule = { selector, declarations, rank: rank + selector.specificity, order: this.#ruleCount++ };
      const isSure = isAlways && selector.isSure;
      this.addsText ||= selector.isOfAddedText;
      this.hasUnsureRules ||= !isSure;
      entryOf(this.#rules, selector.key, () => []).push({ ...rule, isSure });
    }
  }
}

/** The last declaration of a property wins, so they are put in order of strength. */
function cascaded(inline: string, ...rules: Rule[]): Style {
  const declarations = rules
    .sort((a, b) => a.rank - b.rank || a.order - b.order)
    .flatMap((rule) => rule.declarations)
    .concat(parseDeclarations(inline))
    .sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
  return new Map(declarations.map(({ property, value }) => [property, value]));
}

function parseDeclarations(text: string): Declaration[] {
  return text
    .toLowerCase()
    .replace(/\/\*.*?(\*\/|$)/gs, "")
    .split(";")
    .flatMap((declaration) => {
      const [name = "", ...rest] = declaration.split(":");
      const [value = "", important] = rest.join(":").split(/!\s*important/);
      const property = name.trim();
      if (!PROPERTIES.test(property)) return [];
      // These two are short forms, which stand for the longer.
      const longer = property === "font" ? "font-size" : property.replace(/(?<=decoration)$/, "-line");
      return { property: longer, value: value.trim(), isImportant: important !== undefined };
    });
}
