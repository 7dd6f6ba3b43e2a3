import { damaged } from "../workbook/refusals.js";

/** Only styles that inherit from each other in a ring go this deep. */
const DEEPEST = 100;

/** What a named style says under one key, or else what the nearest of its ancestors says. */
export function inherited<Style extends { readonly parent: string | undefined }, Key extends keyof Style>(
  styles: ReadonlyMap<string, Style>,
  name: string | undefined,
  key: Key,
): Style[Key] | undefined {
  let next = name;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const style = next === undefined ? undefined : styles.get(next);
    if (!style || style[key] !== undefined) return style?.[key];
    next = style.parent;
  }
  throw damaged();
}
