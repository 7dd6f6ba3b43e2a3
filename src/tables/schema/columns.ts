// Fields found by their names. Names come first: a header that we know is no guess.

import { LIMITS } from "../../shared/limits.js";
import { memoize } from "../../shared/memo.js";
import type { Guess } from "../receipt.js";
import { isBlank, type Row, textAt } from "../values/grid.js";
import { columnsNamed, type Field, type Has, headerKey, isNamed, keysIn, keysOfName } from "../values/headers.js";
import { isMarkedAsMoney } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import type { RunFacts, SchemaFields } from "./glossary.js";

/** The user's word that a column holds a field. */
export interface ColumnChoice {
  readonly field: Field;
  readonly header: string;
}

/** The rows from which a layout is guessed. */
export interface Sample {
  /** The first rows below the header, whatever they hold. */
  readonly first: readonly Row[];
  /** The first rows of the table that name an item, wherever they are, or `first` if none does. */
  rows(): readonly Row[];
}

/** What the sample showed of a column that is not read, and every later row must bear out. */
export interface Assumption {
  readonly index: number;
  readonly field: Field;
  /** Is given the column's text, and the field's. */
  holds(text: string, read: string): boolean;
}

/** A rule gives some columns a field, or takes it from them. */
export type ColumnRule = (columns: Columns, run: RunFacts) => void;

/** `findColumns` tries these in the order in which they stand here. */
export interface ColumnRules {
  /** For the names that mean one thing or another, by what stands beside them and below them. */
  readonly byNames: readonly ColumnRule[];
  /** Guesses from one word of a header. */
  readonly byWords: readonly ColumnRule[];
  /** Guesses from what a column holds, then the rules that depend on every other field. */
  readonly byValues: readonly ColumnRule[];
  /** What those guesses take for granted of the rows below the sample. */
  assumptions?(columns: Columns): Assumption[];
  /** The last rule. It gives the fields that the table lacks by what its columns hold, and not by their names. */
  alsoMissing?(columns: Columns, run: RunFacts): Field[];
  /** The fields that a row of data cannot leave empty. A column that is empty throughout gives way to any other. */
  readonly neverEmpty: readonly Field[];
}

/** One column, while its field is being found. */
export interface CandidateColumn {
  readonly index: number;
  /** Empty if it has none of its own. */
  readonly header: string;
  readonly key: string;
  /** The field that its header names, whether or not it is read as that. */
  readonly named: Field | undefined;
  /** The user said which field it holds. */
  readonly isChosen: boolean;
  /** A profile lists it under `ignore`, and leaves the other columns to be found. */
  readonly isIgnored: boolean;
  field: Field | undefined;
  by?: Guess["by"];
  /** Its text on each row of the sample. */
  texts(): readonly string[];
}

/** The columns of one table, and what is known of it without them. */
export class Columns {
  readonly all: readonly CandidateColumn[];

  /** With no `sample`, only the names are looked at. */
  constructor(
    header: Row,
    readonly schema: SchemaFields,
    choices: readonly ColumnChoice[],
    /** The fields that need no column. */
    readonly given: Set<string>,
    readonly sample?: Sample,
    ignore: readonly string[] = [],
    /** The places of the columns to pass over. */
    passedOver: readonly number[] = [],
  ) {
    const ignored = ignore.flatMap((name) => columnsNamed(header, name));
    this.all = header.cells.slice(0, LIMITS.columns).flatMap((cell, index) => {
      if (passedOver.includes(index)) return [];
      const text = namesItsColumn(header, index, sample?.first) ? cellText(cell) : "";
      const chosen = choices.find((choice) => columnsNamed(header, choice.header).includes(index))?.field;
      const named = text === "" ? undefined : fieldNamed(text, schema);
      // A column that the user chose replaces any other that goes by one of the field's names.
      const isOutranked = !named || choices.some(({ field }) => field === named) || isMoney(text, named, schema);
      const texts = memoize(() => sample?.rows().map((row) => textAt(row, index)) ?? []);
      return {
        index,
        header: text,
        key: headerKey(text),
        named,
        isChosen: !!chosen,
        isIgnored: ignored.includes(index),
        field: chosen ?? (isOutranked ? undefined : named),
        texts,
      };
    });
    for (const field of schema.fields)
      for (const names of schema.lesserNames?.[field] ?? []) this.takeNamed(field, names);
  }

  readonly has: Has = (field) => this.given.has(field) || this.all.some((column) => column.field === field);

  of(...fields: Field[]): CandidateColumn[] {
    return this.all.filter(({ field }) => field && fields.includes(field));
  }

  /** The columns that are not read, and whose headers name no field. */
  get unknown(): CandidateColumn[] {
    return this.all.filter(({ field, named }) => !field && !named);
  }

  get missing(): string[] {
    return this.schema.missing(this.has);
  }

  /** The fields that the table cannot do without. */
  get needed(): Field[] {
    const lacking = this.schema.sought?.(this.has) ?? this.missing;
    const all = lacking.flatMap((field) => [field, ...(this.schema.glossary.standIns[field as Field] ?? [])]);
    return this.schema.fields.filter((field) => all.includes(field));
  }

  takeNamed(field: Field, names: string): void {
    if (this.has(field)) return;
    for (const column of this.unknown)
      if (isNamed(column.header, names) && !isMoney(column.header, field, this.schema)) column.field = field;
  }

  /** The names that brokers and other clearing houses use are taken only for what is needed. */
  takeSecondNames(): void {
    for (const field of this.needed) this.takeNamed(field, this.schema.glossary.secondNames[field] ?? "");
  }
}

/** Whether a header such as `Long ($)` names a count, and is marked as money. */
export const isMoney = (header: string, field: Field, { glossary }: Pick<SchemaFields, "glossary">): boolean =>
  glossary.counts.includes(field) && isMarkedAsMoney(header);

/** Whether a column holds something, and nothing that the field could not. `meaningOf` is the field's. */
export function holdsOnly(texts: readonly string[], meaningOf: (text: string) => string | undefined): boolean {
  const meanings = [...new Set(texts)].map((text) => meaningOf(text));
  return meanings.some(Boolean) && !meanings.includes(undefined);
}

export const namesOf = (field: Field, { glossary, moreNames }: SchemaFields): string[] => [
  field,
  glossary.names[field],
  moreNames?.[field] ?? "",
];

function fieldNamed(header: string, schema: SchemaFields): Field | undefined {
  const goesBy = (field: Field, key: string): boolean => namesOf(field, schema).some((names) => keysIn(names).has(key));
  const keys = keysOfName(header);
  const [key = ""] = keys;
  // A bilingual header, as in `Account / Compte`, is two names of one field.
  const isTwice = (field: Field): boolean =>
    [...key].some(
      (_, cut) => cut > 1 && goesBy(field, key.slice(0, cut)) && key.length - cut > 1 && goesBy(field, key.slice(cut)),
    );
  return (
    schema.fields.findLast((field) => keys.some((each) => goesBy(field, each))) ??
    (key.length < 80 ? schema.fields.find(isTwice) : undefined)
  );
}

/** A header merged across columns names the first of them. If they hold different things, it names only the group. */
function namesItsColumn({ cells, merged = [] }: Row, index: number, below: readonly Row[] | undefined): boolean {
  const isMergedWith = (other: number): boolean =>
    merged.includes(index) && merged.includes(other) && cells[other] === cells[index];
  const isGroup = (): boolean =>
    !below || below.some(({ cells }) => !isBlank(cells[index + 1]) && cells[index + 1] !== cells[index]);
  return !isMergedWith(index - 1) && !(isMergedWith(index + 1) && isGroup());
}
