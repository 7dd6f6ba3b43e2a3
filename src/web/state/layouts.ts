// Step 2: what the user states of each file, and confirms.

import type { ProfileEntry } from "../../tables/profile.js";
import type { FileView } from "../protocol.js";
import { type Edit, listUnder } from "./edits.js";
import { type State, state } from "./state.js";
import { startWork } from "./work.js";

/** The file's entries, one for each table. Until it has been read again, they are as the user last edited them. */
export function entriesOf({ key, tables }: FileView): readonly ProfileEntry[] {
  const stated = state.layouts[key];
  if (stated && (state.changed.includes(key) || tables.length === 0)) return stated;
  return tables.length > 0 ? tables.map(({ entry }) => entry) : [{}];
}

function stateOf(key: string, entries: readonly ProfileEntry[] | undefined, changes: Partial<State> = {}): void {
  const { [key]: before, ...others } = state.layouts;
  startWork({
    layouts: entries ? { ...others, [key]: entries } : others,
    history: { ...state.history, [key]: [...(state.history[key] ?? []), before] },
    changed: [...state.changed, key],
    givenAgain: state.givenAgain.filter((other) => other !== key),
    lastChange: undefined,
    ...changes,
  });
}

const unconfirmed = (entries: readonly ProfileEntry[]): ProfileEntry[] =>
  entries.map((entry) => ({ ...entry, confirmed: false }));

export const propose = ({ key }: FileView, entries: readonly ProfileEntry[]): void =>
  stateOf(key, unconfirmed(entries));

/**
 * The arrow keys pass through each choice of a list on their way. So a change by the same `control` as the last replaces
 * that one, and the choices that were passed take nothing from other columns.
 */
export function edit(file: FileView, table: number, change: Edit, control?: string): void {
  const { lastChange, history } = state;
  const isAgain = control !== undefined && lastChange?.control === control;
  const entries = isAgain ? lastChange.entries : entriesOf(file);
  stateOf(file.key, unconfirmed(entries.map((entry, at) => (at === table ? change(entry) : entry))), {
    lastChange: control === undefined ? undefined : { control, entries },
    ...(isAgain && { history }),
  });
}

export const confirm = ({ key }: FileView, entries: readonly ProfileEntry[]): void =>
  stateOf(key, entries, {
    confirmed: { ...state.confirmed, [key]: entries },
    unfolded: { ...state.unfolded, [key]: undefined },
    panel: undefined,
  });

export const canConfirm = ({ key, state: how, undecided, tables }: FileView): boolean =>
  how !== "refused" && undecided.length === 0 && tables.length > 0 && !state.changed.includes(key);

/** It was confirmed, and has not been read again yet. */
export const isJustConfirmed = ({ key }: FileView): boolean =>
  state.changed.includes(key) && !!state.layouts[key]?.every(({ confirmed }) => confirmed !== false);

/** For a change that says nothing about the layout, so that one which was settled stays settled. */
export function amend(file: FileView, change: (entries: readonly ProfileEntry[]) => ProfileEntry[]): void {
  if (canConfirm(file) && file.state !== "unconfirmed") stateOf(file.key, change(file.onceConfirmed));
  else propose(file, change(entriesOf(file)));
}

export const accept = (file: FileView, code: string): void =>
  amend(file, (entries) => entries.map(listUnder("accept", code, true)));

export function undo({ key }: FileView): void {
  const before = state.history[key] ?? [];
  stateOf(key, before.at(-1), { history: { ...state.history, [key]: before.slice(0, -1) } });
}

/** An entry that states nothing keeps a profile's own from applying. */
export const readAfresh = (file: FileView): void =>
  state.files.profile?.length ? propose(file, [{}]) : stateOf(file.key, undefined);
