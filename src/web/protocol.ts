// What the page asks of its worker, and what comes back. The page only gathers a job and shows the answer.

import type { Stage } from "../domain/host.js";
import type { Language } from "../wording/en/english.js";

/** A file that the user gave. One from a folder has that folder's name at the start of its path. */
export interface Picked {
  readonly path: string;
  readonly content: Blob;
}

export const TABLE_SLOTS = ["positions", "prices", "received", "accounts"] as const;
export type TableSlot = (typeof TABLE_SLOTS)[number];
/** Each place where files are given. Its name is that of its input, and of the command's option. */
export type Slot = TableSlot | "profile" | "terms" | "folder" | "key";

/** The command's options that the form has, by their names. A flag that is set has any text but the empty one. */
export type OptionName =
  | "member"
  | "price-date"
  | "fee"
  | "netting"
  | "account"
  | "encoding"
  | "decimal-mark"
  | "kinds"
  | "tolerance"
  | "received-sign"
  | "reporting-threshold"
  | "allow-unknown"
  | "strict"
  | "account-statements"
  | "xlsx";

/** One list about one file: which column holds a field, what to do with a column, or which sheet to read. */
export interface Question {
  readonly slot: TableSlot;
  readonly file: string;
  readonly about: "field" | "column" | "sheet";
  readonly subject: string;
}

export interface Answer extends Question {
  readonly value: string;
}

export const questionKey = ({ slot, file, about, subject }: Question): string =>
  JSON.stringify({ slot, file, about, subject });

export interface Job {
  readonly task: "run" | "verify";
  readonly files: Readonly<Partial<Record<Slot, readonly Picked[]>>>;
  readonly options: Readonly<Partial<Record<OptionName, string>>>;
  /** In the order given. A later one overrides an earlier. */
  readonly answers: readonly Answer[];
}

/** The parts of the page that a job fills, as markup. */
export interface View {
  readonly verdict: string;
  readonly reading: string;
}

export interface Finished {
  /** Both, so that a change of language needs no new run. */
  readonly views: Readonly<Record<Language, View>>;
  readonly status: "done" | "warned" | "disagreed" | "refused" | "read";
  readonly archive?: { readonly name: string; readonly bytes: Uint8Array } | undefined;
  /** The profile that the answers amount to, as its file would be. */
  readonly profile?: string | undefined;
}

export interface Working {
  readonly stage: Stage | "packing";
  readonly rows: number;
}

export type Message = Working | Finished;
