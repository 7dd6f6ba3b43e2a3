// Markup can only be made by the `html` tag, which escapes every value that is not itself markup.

class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;
export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const SPECIAL = /[&<>"']/;

function sourceOf(content: Content): string {
  if (typeof content === "string")
    return SPECIAL.test(content) ? content.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "") : content;
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  return typeof content === "number" ? `${content}` : "";
}

export function html(literals: TemplateStringsArray, ...values: Content[]): Html {
  let source = literals[0] ?? "";
  for (let index = 0; index < values.length; index++) source += sourceOf(values[index]) + literals[index + 1];
  return new Markup(source);
}
