// Rows of one account and contract are added into one holding. If they differ in a column that we do not read, that may
// be wrong, as here, where the first row already sums the other two:
//
//   FIRM,BAXU24,30,Summary
//   FIRM,BAXU24,10,Detail
//   FIRM,BAXU24,20,Detail
//
// Each such column is watched over the whole book, and raises one doubt: the gravest that fits.

import type { Account, Sides } from "../../../market/positions.js";
import { entryOf, groupBy, required, total } from "../../../shared/collections.js";
import type { Problems } from "../../../shared/problems/problem.js";
import { type BookRow, doubtfulCells } from "./book-row.js";
import { isSummaryWord, isTotalWord, namesAnAccount, valuesThatMatter, wordIn } from "./merge-words.js";

/** From the gravest to the mildest. */
const DOUBTS = [
  // The rows with one word always add up to those with another: Summary and Detail.
  { code: "merged-summary", severity: "warning" },
  // The words are known to keep rows apart: start and end of day, or firm and client.
  { code: "merged-unlike", severity: "warning" },
  // The column names accounts, and one's longs would offset another's shorts.
  { code: "merged-accounts", severity: "warning" },
  // The rows differ by some other word.
  { code: "merged-words", severity: "note" },
] as const;
type MergeDoubt = (typeof DOUBTS)[number]["code"];

/** What one row has in the column. */
interface RowValue {
  readonly row: BookRow;
  readonly value: string;
}

/** The rows of a holding that have the same value in the column, and their contracts. */
interface Subtotal extends Sides {
  readonly value: string;
  readonly rows: readonly BookRow[];
}

/** The holding that a message shows. */
interface DoubtExample {
  readonly row: BookRow;
  readonly member: string;
  readonly values: readonly string[];
}

/** What the book has shown so far of whether the rows with one word sum those with another. */
interface PossibleSummary {
  readonly example: DoubtExample;
  alwaysAddsUp: boolean;
  /** How many holdings would hardly add up by chance: they have over two rows, or a word like Summary. */
  proofs: number;
}

/** Stand-ins for a word. Lots differ by their numbers, ids, dates and times, so all of those count as one word. */
const [BLANK, ANY_ID, ALL_OTHERS] = ["", "\0id", "\0rest"];
/** A summary stands beside few other words. More than this in one holding are names. */
const MOST_WORDS = 12;

export class MergeDoubts {
  readonly #columns = new Map<string, WatchedColumn>();

  /** Called for each holding that has several rows. */
  see(account: Account, rows: readonly BookRow[]): void {
    const byHeader = new Map<string, RowValue[]>();
    for (const row of rows)
      for (const [header, value] of doubtfulCells(row)) entryOf(byHeader, header, () => []).push({ row, value });
    for (const [header, cells] of byHeader)
      entryOf(this.#columns, header, () => new WatchedColumn(header)).see(account, cells);
  }

  report(problems: Problems): void {
    for (const column of this.#columns.values()) column.report(problems);
  }
}

class WatchedColumn {
  /** The first holding that raised each doubt. */
  readonly #examples = new Map<MergeDoubt, DoubtExample>();
  /** By the two words that are compared. */
  readonly #summaries = new Map<string, PossibleSummary>();

  constructor(private readonly header: string) {}

  see({ member, netting }: Account, cells: readonly RowValue[]): void {
    if (netting === "net") this.#lookFor("merged-accounts", member, () => offsettingAccounts(cells, this.header));
    const byWord = subtotalsBy(cells, (value) => wordIn(value) ?? ANY_ID);
    if (byWord.size < 2) return;
    this.#lookFor("merged-unlike", member, () => unlikeWords(byWord, this.header));
    this.#lookFor("merged-words", member, () => (hasARealWord(byWord) ? [...byWord.values()] : []));
    for (const [words, a, b] of waysToSum(byWord)) {
      const summary = entryOf(this.#summaries, words, () => ({
        example: exampleOf(member, [a, b]),
        alwaysAddsUp: true,
        proofs: 0,
      }));
      summary.alwaysAddsUp &&= addsUp(a, b);
      if (a.rows.length + b.rows.length > 2 || isSummaryWord(a.value) || isSummaryWord(b.value)) summary.proofs++;
    }
  }

  report(problems: Problems): void {
    const { header } = this;
    for (const { code, severity } of DOUBTS) {
      const example = code === "merged-summary" ? this.#provenSummary() : this.#examples.get(code);
      if (!example) continue;
      const { row, member, values } = example;
      const facts = { header, values, account: row.account, contract: row.contract.name };
      const place = { file: row.source.file, line: row.line, column: header };
      problems.add({ severity, code, facts, ...place, concerns: { member } });
      return;
    }
  }

  /** `find` gives the rows that raise the doubt, or none. It is not called once there is an example. */
  #lookFor(doubt: MergeDoubt, member: string, find: () => readonly Subtotal[]): void {
    const found = this.#examples.has(doubt) ? [] : find();
    if (found.length > 0) this.#examples.set(doubt, exampleOf(member, found));
  }

  #provenSummary(): DoubtExample | undefined {
    for (const [words, { example, alwaysAddsUp, proofs }] of this.#summaries) {
      // A blank says less than a word, so a blank row is taken for a summary only if two holdings show it.
      const isOnlyABlank = words === keyOf(BLANK, ANY_ID) || words === keyOf(BLANK, ALL_OTHERS);
      if (alwaysAddsUp && proofs >= (isOnlyABlank ? 2 : 1)) return example;
    }
    return undefined;
  }
}

type ByWord = ReadonlyMap<string, Subtotal>;

function subtotalsBy(cells: readonly RowValue[], wordOf: (value: string) => string): ByWord {
  const subtotals = new Map<string, Subtotal>();
  for (const [word, alike] of groupBy(cells, ({ value }) => wordOf(value))) {
    const rows = alike.map(({ row }) => row);
    subtotals.set(word, subtotalOf(alike[0].value, rows));
  }
  return subtotals;
}

const subtotalOf = (value: string, rows: readonly BookRow[]): Subtotal => ({
  value,
  rows,
  long: total(rows, (row) => row.long),
  short: total(rows, (row) => row.short),
});

const exampleOf = (member: string, subtotals: readonly Subtotal[]): DoubtExample => ({
  row: required(subtotals.at(-1)?.rows[0], "row"),
  member,
  values: subtotals.map(({ value }) => value),
});

/** In a column that names accounts: one account that is long, and one that is short. */
function offsettingAccounts(cells: readonly RowValue[], header: string): Subtotal[] {
  if (!namesAnAccount(header)) return [];
  const accounts = [...subtotalsBy(cells, (value) => value.toLowerCase()).values()];
  const long = accounts.find((account) => account.long > account.short);
  const short = accounts.find((account) => account.short > account.long);
  return long && short ? [long, short] : [];
}

function unlikeWords(byWord: ByWord, header: string): Subtotal[] {
  const subtotals = [...byWord.values()];
  const values = subtotals.map(({ value }) => value);
  const unlike = valuesThatMatter(values, header);
  return subtotals.filter(({ value }) => unlike?.includes(value));
}

const hasARealWord = (byWord: ByWord): boolean => [...byWord.keys()].some((word) => word !== ANY_ID && word !== BLANK);

/** A summary may give both sides, or only their net. */
const addsUp = (a: Subtotal, b: Subtotal): boolean =>
  (a.long === b.long && a.short === b.short) || (a.long !== a.short && a.long - a.short === b.long - b.short);

/** Two sets of rows, of which one may be the summary of the other. */
type WayToSum = [words: string, a: Subtotal, b: Subtotal];

const keyOf = (word: string, otherWord: string): string => [word, otherWord].sort().join("\n");

const waysToSum = (byWord: ByWord): WayToSum[] => [...eachTwoWords(byWord), ...totalAgainstAllOthers(byWord)];

function eachTwoWords(byWord: ByWord): WayToSum[] {
  const all = byWord.size > MOST_WORDS ? [] : [...byWord];
  return all.flatMap(([word, a], at) => all.slice(at + 1).map(([other, b]): WayToSum => [keyOf(word, other), a, b]));
}

/** The rows with a word like Total, or else the blank rows, against all the other rows together. */
function totalAgainstAllOthers(byWord: ByWord): WayToSum[] {
  const word = [...byWord].find(([, { value }]) => isTotalWord(value))?.[0] ?? BLANK;
  const summary = byWord.get(word);
  // A total beside one other word is already among the pairs of words.
  if (!summary || (byWord.size === 2 && word !== BLANK)) return [];
  const others = [...byWord.values()].filter((subtotal) => subtotal !== summary);
  const rows = others.flatMap((subtotal) => subtotal.rows);
  return [[keyOf(word, ALL_OTHERS), summary, subtotalOf(others[0]?.value ?? "", rows)]];
}
