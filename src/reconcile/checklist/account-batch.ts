// The expected rows of some consecutive accounts of one member.

import type { Results } from "../../conversion/results.js";
import type { Book } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";
import { required } from "../../shared/collections.js";
import { type Kind, THE_CONVERSION } from "../entries.js";
import { expectedEntries } from "../model/expected.js";
import { LISTED_KINDS, type ListedKind, PackedRows } from "./columns.js";

/** The trades and the cash are listed at once. Marks and positions are often not sent, so they wait until they are wanted. */
const USUAL_KINDS = LISTED_KINDS.filter((kind) => THE_CONVERSION.includes(kind));
const OTHER_KINDS = LISTED_KINDS.filter((kind) => !THE_CONVERSION.includes(kind));

export class AccountBatch {
  readonly member: string;
  readonly accounts: string[] = [];
  readonly #book: Book;
  readonly #columns = new Map<Kind, PackedRows>();

  constructor(
    results: Results,
    private readonly terms: Terms,
  ) {
    this.#book = results.before;
    this.member = required(this.#book[0], "holding").account.member;
    for (const { account } of this.#book) if (account.id !== this.accounts.at(-1)) this.accounts.push(account.id);
    this.#list(USUAL_KINDS, results);
  }

  /** Undefined for a kind that has no row for each holding. */
  columnsOf(kind: Kind, resultsFor: (accounts: Book) => Results): PackedRows | undefined {
    if (!this.#columns.has(kind) && OTHER_KINDS.some((other) => other === kind))
      this.#list(OTHER_KINDS, resultsFor(this.#book));
    return this.#columns.get(kind);
  }

  /** The kinds whose rows have been listed so far. No row of another kind can have been ticked off. */
  get listedSoFar(): Iterable<PackedRows> {
    return this.#columns.values();
  }

  #list(kinds: readonly ListedKind[], results: Results): void {
    for (const kind of kinds)
      this.#columns.set(kind, new PackedRows(kind, expectedEntries(kind, results, this.terms), this.accounts));
  }
}
