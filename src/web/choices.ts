// What the user's answers about one file amount to.

import type { ProfileEntry } from "../domain/layout.js";
import type { Answer } from "./protocol.js";

/** What to do with a column, as the value of an item in a list. */
export const IGNORE = "ignore";
export const readAs = (field: string): string => `read:${field}`;
export const keepOnly = (value: string): string => `keep:${value}`;

export interface Choices {
  /** By the column's name. */
  readonly uses: ReadonlyMap<string, string>;
  readonly sheet: string | undefined;
}

export function choicesOf(answers: readonly Answer[]): Choices {
  const uses = new Map<string, string>();
  for (const { about, subject, value } of answers) {
    if (about === "sheet" || value === "") continue;
    const [column, use] = about === "field" ? [value, readAs(subject)] : [subject, value];
    // A field is read from one column.
    if (use.startsWith(readAs(""))) for (const [other, its] of uses) if (its === use) uses.delete(other);
    uses.set(column, use);
  }
  return { uses, sheet: answers.findLast(({ about }) => about === "sheet")?.value || undefined };
}

const withPrefix = ({ uses }: Choices, prefix: string): [column: string, rest: string][] =>
  [...uses].flatMap(([column, use]) => (use.startsWith(prefix) ? [[column, use.slice(prefix.length)]] : []));

export const fieldsChosen = (choices: Choices) => withPrefix(choices, readAs(""));
export const filtersChosen = (choices: Choices) => withPrefix(choices, keepOnly(""));

/** The entry, with each column that the user decided on put where it was decided. */
export function withChoices(entry: ProfileEntry, choices: Choices): ProfileEntry {
  const isUndecided = (column: string): boolean => !choices.uses.has(column);
  const kept = Object.entries(entry.columns ?? {}).filter(([, headers]) => [headers].flat().every(isUndecided));
  const fields = fieldsChosen(choices).map(([column, field]) => [field, column] as const);
  const where = [
    ...Object.entries(entry.where ?? {}).filter(([column]) => isUndecided(column)),
    ...filtersChosen(choices),
  ];
  const set = Object.entries(entry.set ?? {}).filter(([field]) => fields.every(([chosen]) => chosen !== field));
  return {
    ...entry,
    sheet: choices.sheet ?? entry.sheet,
    columns: Object.fromEntries([...kept.filter(([, headers]) => headers !== ""), ...fields]),
    set: set.length > 0 ? Object.fromEntries(set) : undefined,
    where: where.length > 0 ? Object.fromEntries(where) : undefined,
    ignore: [...(entry.ignore ?? []).filter(isUndecided), ...withPrefix(choices, IGNORE).map(([column]) => column)],
  };
}
