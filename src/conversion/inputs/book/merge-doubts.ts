// Rows that are added into one holding although they differ in an ignored column. Each such column is judged by what
// it does to the figures over the whole book, and gets one doubt, at the highest level that fits.

import type { Account, Sides } from "../../../market/positions.js";
import { entryOf, groupBy, required, total } from "../../../shared/collections.js";
import type { Problems } from "../../../shared/problems/problem.js";
import { type BookRow, doubtfulCells } from "./book-row.js";
import { isSummaryWord, isTotalWord, namesAnAccount, valuesThatMatter, wordIn } from "./merge-words.js";

/** The rows of a holding that have one value in a column. */
interface Part extends Sides {
  readonly value: string;
  readonly rows: readonly BookRow[];
}

/** Where a doubt was first seen. */
interface Example {
  readonly row: BookRow;
  readonly member: string;
  readonly values: readonly string[];
}

/** What the book shows of two words in one column. */
interface PairEvidence {
  readonly first: Example;
  alwaysAddsUp: boolean;
  /** The holdings in which they add up, and that could hardly be chance. */
  proofs: number;
}

interface ColumnEvidence {
  readonly pairs: Map<string, PairEvidence>;
  differs?: Example;
  matters?: Example;
  offsets?: Example;
}

/** Stands for every number, id, date or time. Lots differ by those, so they are all alike here. */
const ID = "\0id";
const THE_REST = "\0rest";
/** A summary stands beside few other words. More than this in one holding are names. */
const MOST_WORDS = 12;

export class MergeDoubts {
  readonly #columns = new Map<string, ColumnEvidence>();

  /** For each holding of several rows. */
  see(account: Account, rows: readonly BookRow[]): void {
    const byHeader = new Map<string, { row: BookRow; value: string }[]>();
    for (const row of rows) {
      for (const [header, value] of doubtfulCells(row)) entryOf(byHeader, header, () => []).push({ row, value });
    }
    for (const [header, cells] of byHeader) {
      const partsBy = (keyOf: (value: string) => string): Map<string, Part> =>
        new Map(
          [...groupBy(cells, ({ value }) => keyOf(value))].map(([key, alike]) => [
            key,
            partOf(
              alike[0].value,
              alike.map(({ row }) => row),
            ),
          ]),
        );
      const evidence = entryOf(this.#columns, header, (): ColumnEvidence => ({ pairs: new Map() }));
      const example = (...parts: Part[]): Example => ({
        row: required(parts.at(-1)?.rows[0], "row"),
        member: account.member,
        values: parts.map(({ value }) => value),
      });

      if (account.netting === "net" && !evidence.offsets && namesAnAccount(header)) {
        const parts = [...partsBy((value) => value.toLowerCase()).values()];
        const [long, short] = [
          parts.find((part) => part.long > part.short),
          parts.find((part) => part.short > part.long),
        ];
        if (long && short) evidence.offsets = example(long, short);
      }
      const words = partsBy((value) => wordIn(value) ?? ID);
      if (words.size < 2) continue;
      if ([...words.keys()].some((word) => word !== ID && word !== "")) evidence.differs ??= example(...words.values());
      const matter = evidence.matters
        ? undefined
        : valuesThatMatter(
            [...words.values()].map(({ value }) => value),
            header,
          );
      if (matter) evidence.matters = example(...[...words.values()].filter(({ value }) => matter.includes(value)));
      for (const [key, a, b] of pairsAmong(words)) {
        const pair = entryOf(evidence.pairs, key, () => ({ first: example(a, b), alwaysAddsUp: true, proofs: 0 }));
        pair.alwaysAddsUp &&= addsUp(a, b);
        if (a.rows.length + b.rows.length > 2 || [a, b].some(({ value }) => isSummaryWord(value))) pair.proofs++;
      }
    }
  }

  report(problems: Problems): void {
    for (const [header, { pairs, matters, offsets, differs }] of this.#columns) {
      // A row with nothing in the column is a summary of the others only if the book shows it twice.
      const proofsNeeded = (key: string): number => (key === pairKey("", ID) || key === pairKey("", THE_REST) ? 2 : 1);
      const [, summary] = [...pairs].find(([key, pair]) => pair.alwaysAddsUp && pair.proofs >= proofsNeeded(key)) ?? [];
      const ladder = [
        ["warning", "merged-summary", summary?.first],
        ["warning", "merged-unlike", matters],
        ["warning", "merged-accounts", offsets],
        ["note", "merged-words", differs],
      ] as const;
      const [severity, code, seen] = ladder.find(([, , example]) => example) ?? [];
      if (!severity || !code || !seen) continue;
      const { row, member, values } = seen;
      const facts = { header, values, account: row.account, contract: row.contract.name };
      problems.add({
        severity,
        code,
        facts,
        file: row.source.file,
        line: row.line,
        column: header,
        concerns: { member },
      });
    }
  }
}

const partOf = (value: string, rows: readonly BookRow[]): Part => ({
  value,
  rows,
  long: total(rows, (row) => row.long),
  short: total(rows, (row) => row.short),
});

/** A summary may give both sides, or only their net. */
const addsUp = (a: Part, b: Part): boolean =>
  (a.long === b.long && a.short === b.short) || (a.long !== a.short && a.long - a.short === b.long - b.short);

const pairKey = (a: string, b: string): string => [a, b].sort().join("\n");

/** Every two words, and a word like Total, or else no word, against all the others together. */
function pairsAmong(words: ReadonlyMap<string, Part>): [string, Part, Part][] {
  const all = [...words];
  const pairs = (all.length > MOST_WORDS ? [] : all).flatMap(([word, part], at) =>
    all.slice(at + 1).map(([other, otherPart]): [string, Part, Part] => [pairKey(word, other), part, otherPart]),
  );
  const [word, summary] = all.find(([, { value }]) => isTotalWord(value)) ?? all.find(([key]) => key === "") ?? [];
  if (word === undefined || !summary || (all.length < 3 && word !== "")) return pairs;
  const rest = [...words.values()].filter((part) => part !== summary);
  return [
    ...pairs,
    [
      pairKey(word, THE_REST),
      summary,
      partOf(
        rest[0]?.value ?? "",
        rest.flatMap(({ rows }) => rows),
      ),
    ],
  ];
}
