/**
 * Where words will be read. Only in a terminal is an option's name or a field's code of any use. A page that is sent
 * to a member gives no advice, since only its sender could follow it.
 */
export type Medium = "terminal" | "page" | "sent-page";

/** A message in parts: what is wrong, what to do about it, and the same advice in terms of options, for a terminal. */
export type Advised = readonly [fact: string, advice: string, inTerminal?: string];

export function textIn(medium: Medium, message: string | Advised): string {
  if (typeof message === "string") return message;
  const [fact, advice, inTerminal = advice] = message;
  if (medium === "sent-page" && fact) return fact;
  return [fact, medium === "terminal" ? inTerminal : advice].filter(Boolean).join(" ");
}

/** Each message says what is wrong, with the value as typed, and what to do about it. */
export type Messages<Facts> = { readonly [Code in keyof Facts]: (facts: Facts[Code]) => string | Advised };

/** The fields that a report may give once for a group of rows, and that a total leaves empty. */
export const GROUPING_FIELDS: readonly string[] = ["member", "account", "contract", "product"];
