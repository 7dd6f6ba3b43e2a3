// Markup can only be made here, where every value that is not itself markup is escaped.

class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;
export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const SPECIAL = /[&<>"']/;

const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "") : text;

function sourceOf(content: Content): string {
  if (typeof content === "string") return escaped(content);
  if (content instanceof Markup) return content.source;
  if (typeof content !== "object") return typeof content === "number" ? `${content}` : "";
  // `+=` copies nothing yet. `join` would copy a table's rows again at each level of nesting.
  let source = "";
  for (const part of content) source += sourceOf(part);
  return source;
}

export function html(literals: TemplateStringsArray, ...values: Content[]): Html {
  let source = literals[0] ?? "";
  for (let index = 0; index < values.length; index++) source += sourceOf(values[index]) + literals[index + 1];
  return new Markup(source);
}

/** Text as a CSS string, in which nothing can end the string or its `<style>`. */
export const cssString = (text: string): Html =>
  new Markup(`"${text.replace(/["\\<>&\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`);

/** What `html` would give for a row of cells, without an object for each: a market's statements hold many thousands. */
export function tableRow(
  cells: readonly string[],
  classOf: (text: string, index: number) => keyof typeof CELL_TAGS,
): Html {
  let source = "<tr>";
  for (let index = 0; index < cells.length; index++) {
    const text = cells[index] ?? "";
    source += `${CELL_TAGS[classOf(text, index)]}${escaped(text)}</td>`;
  }
  return new Markup(`${source}</tr>\n`);
}

const CELL_TAGS = { "": "<td>", figure: '<td class="figure">', long: '<td class="long">', wide: '<td class="wide">' };
