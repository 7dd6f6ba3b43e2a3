// The lists from which the user says how a file is to be read.

import type { Problem, Problems } from "../../domain/problems/problem.js";
import type { ColumnReceipt, Receipt } from "../../domain/receipt.js";
import { SCHEMAS } from "../../read/kinds/schemas.js";
import type { Html } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import type { Wording } from "../../wording/en/english.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { Choices } from "../choices.js";
import { choicesOf, IGNORE, keepOnly, readAs } from "../choices.js";
import type { Answer, Question, TableSlot } from "../protocol.js";
import { questionKey, TABLE_SLOTS } from "../protocol.js";

/** All that is known of how the files were read. */
export interface Reading {
  readonly receipts: readonly Receipt[];
  /** The workbooks in which several sheets could be meant. They have no receipt. */
  readonly ambiguous: readonly { slot: TableSlot; file: string; sheets: readonly string[] }[];
  readonly problems: Problems;
  /** The doubts about columns that the user has still to decide on. */
  readonly doubts: readonly Problem[];
  readonly answers: readonly Answer[];
}

/** A file with one table, which is what a profile's entry can describe. */
export interface Describable {
  readonly slot: TableSlot;
  readonly receipt: Receipt;
  readonly choices: Choices;
  readonly problems: readonly Problem[];
}

export function describable(
  receipt: Receipt,
  { receipts, problems, doubts, answers }: Reading,
): Describable | undefined {
  const { role, file } = receipt;
  const slot = TABLE_SLOTS.find((each) => each === role);
  const tables = receipts.filter((other) => other.role === role && other.file === file);
  if (!slot || tables.length > 1 || receipt.columns.length === 0) return undefined;
  return {
    slot,
    receipt,
    choices: choicesOf(answers.filter((answer) => answer.slot === slot && answer.file === file)),
    problems: [...doubts, ...problems.shown].filter((problem) => problem.file === file),
  };
}

export type Item = readonly [value: string, label: string];

export function list(question: Question, place: string, items: readonly Item[], selected: string, name?: string): Html {
  const key = questionKey(question);
  const options = items.map(
    ([value, label]) => html`<option value="${value}"${value === selected && html` selected`}>${label}</option>`,
  );
  return html`<select id="${listId(question, place)}" data-question="${key}"${name && html` aria-label="${name}"`}>${options}</select>`;
}

/** The same from one run to the next, so that the keyboard's focus can be put back. */
export const listId = (question: Question, place: string): string =>
  `${place}-${encodeURIComponent(questionKey(question))}`;

/** What may be done with one column. */
export function columnList(
  column: ColumnReceipt,
  file: Describable,
  words: Wording,
  place: string,
  name?: string,
): Html {
  const { slot, receipt, choices } = file;
  const say = WEB_WORDING[words.language].lists;
  const subject = column.name;
  const problems = file.problems.filter((problem) => problem.column === column.header);
  const chosen = choices.uses.get(subject);
  const asFound = column.field ? readAs(column.field) : column.use === "ignored" && problems.length === 0 ? IGNORE : "";
  const values = new Set([
    ...column.examples,
    ...problems.flatMap(({ facts }) => ("values" in facts ? facts.values.map(String) : [])),
    ...(chosen?.startsWith(keepOnly("")) ? [chosen.slice(keepOnly("").length)] : []),
    "",
  ]);
  const items: Item[] = [
    ["", asFound === "" && column.use === "ignored" ? say.choose : say.asFound],
    [IGNORE, say.ignore],
    ...[...values].map((value): Item => [keepOnly(value), value ? say.keep(words.format.quote(value)) : say.keepEmpty]),
    ...SCHEMAS[slot].fields.map((field): Item => [readAs(field), say.readAs(field)]),
  ];
  return list({ slot, file: receipt.file, about: "column", subject }, place, items, chosen ?? asFound, name);
}

export const examplesOf = ({ examples }: ColumnReceipt, { format }: Wording): string =>
  format.quoted(examples.map((example) => example.slice(0, 24)));
