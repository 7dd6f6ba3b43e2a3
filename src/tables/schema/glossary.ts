// What all the kinds of file have in common: the names of their fields, what their cells hold, and what their rows are of.

import type { Decimal } from "../../shared/money.js";
import type { Row } from "../values/grid.js";
import type { Field, Has } from "../values/headers.js";

/**
 * What a run knows and a schema's rules may need. The table reader only passes it on, so its properties are declared by
 * those who write the rules.
 */
// biome-ignore lint/suspicious/noEmptyInterface: other modules add to it
export interface RunFacts {}

/** Each list of names has commas between them. */
export interface Glossary {
  /** Every field of every kind of file, in the order in which they are listed and checked. */
  readonly fields: readonly Field[];
  /** The headers that each field goes by. */
  readonly names: Readonly<Record<Field, string>>;
  /** Less usual headers, which are taken only for a field that the table cannot do without. */
  readonly secondNames: Partial<Record<Field, string>>;
  /** The names that show a row to be a header, in any kind of file. */
  readonly tellingNames: string;
  /** The fields that together would do in place of another. */
  readonly standIns: Partial<Record<Field, readonly Field[]>>;

  /** The fields that hold whole numbers, and never money. */
  readonly counts: readonly Field[];
  /** Those that hold money, which may be marked DR or CR. */
  readonly amounts: readonly Field[];
  /** Those that hold prices, which are never in the thousands. */
  readonly prices: readonly Field[];
  /** Those whose figures add up from row to row. */
  readonly summed: readonly Field[];
  /** Those in which `95,39` may be one figure, cut in two by a comma that also separates the cells. */
  readonly withDecimals: readonly Field[];

  /** What a cell says as this field, in one spelling. Empty for an empty cell, and undefined if it could not be one. */
  meaningAs(field: Field, text: string, run: RunFacts): string | undefined;
  isPlausiblePrice(price: Decimal): boolean;
  /** The first and last year that a field's dates are likely to be in. They tell which end of `24-04-26` is the year. */
  likelyYears(field: Field, run: RunFacts): readonly [number, number];
  /** Whether a text heads a group of rows that is no account, as `Shorts` does. */
  isOtherGroup(text: string): boolean;
}

/** An item is what a row of data is about, such as `BAXU24`. It is one of a family, such as `BAX`. */
export interface Items {
  /** The field that holds an item, then any that holds its family. */
  readonly fields: readonly [Field, ...Field[]];
  /** Finds a family's usual name in a text. */
  readonly familyName: RegExp;
  /** Finds one item in a text, and not just a family. */
  readonly fullName: RegExp;
  /** How nearly every cell that holds an item starts. It is a quick test, which spares most rows the others. */
  readonly usualStart: RegExp;
  /** Whether a text mentions an item or a family, in any spelling. */
  isMentioned(text: string): boolean;
  /** Whether a text is like an item of any family, including those that the run only lists. */
  isLikeAny(text: string): boolean;
  /** Whether this cell makes data of a row that stands among the titles. */
  showsData(cell: string, row: Row, run: RunFacts): boolean;
}

/** The fields of one kind of file. */
export interface SchemaFields {
  readonly glossary: Glossary;
  /** Each goes by its names in the glossary. Of two that share a name, the later has it. */
  readonly fields: readonly Field[];
  /** Names that a field has only in this kind of file. */
  readonly moreNames?: Partial<Record<Field, string>>;
  /** Lists of names, from the best to the worst. Each is taken only where no column has a better one. */
  readonly lesserNames?: Partial<Record<Field, readonly string[]>>;
  /** What a table that has these fields still lacks. */
  missing(has: Has): string[];
  /** The fields worth looking for, where those are not just the missing ones. */
  sought?(has: Has): string[];
}

/** The fields that hold numbers. */
export const figureFields = ({ counts, amounts, prices }: Glossary): Field[] => [...counts, ...amounts, ...prices];
