import type { ProfileEntry } from "../../tables/profile.js";
import type { ColumnView, FileView, ProblemView, TableView } from "../protocol.js";
import { type Edit, fieldOf } from "../state/edits.js";
import { edit, entriesOf } from "../state/layouts.js";
import { say } from "../state/state.js";
import { idOf } from "./focus.js";

/** One table of a file, as its controls need it. */
export interface TableInHand {
  readonly file: FileView;
  readonly at: number;
  /** Undefined where no table could be found. */
  readonly view: TableView | undefined;
  readonly entry: ProfileEntry;
  id(...parts: (string | number)[]): string;
  change(how: Edit, control?: string): void;
}

export const tableOf = (file: FileView, at: number): TableInHand => ({
  file,
  at,
  view: file.tables[at],
  entry: entriesOf(file)[at] ?? {},
  id: (...parts) => idOf(file.key, at, ...parts),
  change: (how, control) => edit(file, at, how, control),
});

/** The table that holds a line. `name` is what a message calls its file. */
export function tableAt(file: FileView, name: string | undefined, line = 0): TableInHand {
  const at = file.tables.findLastIndex(
    (table) => table.file === name && (!table.isFollowing || (table.rows[0]?.line ?? 0) <= line),
  );
  return tableOf(file, Math.max(at, 0));
}

/** A message names a column by its header. Of two with one header, an error is about the one that is read. */
export function columnAtFault(problem: ProblemView, file: FileView): ColumnView | undefined {
  const { view, entry } = tableAt(file, problem.file, problem.line);
  const named = view?.columns.filter(({ header }) => header === problem.column) ?? [];
  return named.find(({ name }) => !!fieldOf(entry, name) === (problem.severity === "error")) ?? named[0];
}

/** The few words that a field takes, each with its label. A side is that of a trade only beside a price. */
export const wordsFor = ({ entry }: TableInHand, field: string): Readonly<Record<string, string>> | undefined =>
  say.meanings[field === "side" && entry.columns?.price ? "trade" : field];
