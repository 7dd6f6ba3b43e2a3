// Rows, in any order and from any number of files, to a sorted book. What only shows between rows is reported here.

import { compareContracts, isFuture } from "../../../market/contracts.js";
import {
  type Account,
  type Book,
  type Holding,
  heldOn,
  looseId,
  type Netting,
  NO_LOTS,
  SIDES,
} from "../../../market/positions.js";
import { entryOf, groupBy, required, sortInPlace } from "../../../shared/collections.js";
import { LIMITS } from "../../../shared/limits.js";
import { type Place, type Problems, Refusal } from "../../../shared/problems/problem.js";
import type { Cleared } from "../../controls/cleared.js";
import { type BookRow, type Rows, sidesOf } from "./book-row.js";
import { DoubleCounting } from "./double-counting.js";
import { MemberRows } from "./member-rows.js";
import { MergeDoubts } from "./merge-doubts.js";

const isPriced = (row: BookRow): boolean => row.lotPrice !== null;

const placeOf = ({ source, line }: BookRow, member: string): Place => ({
  file: source.file,
  line,
  concerns: { member },
});

export class BookBuilder {
  readonly #members = new Map<string, MemberRows>();
  readonly #memberByLooseId = new Map<string, string>();

  readonly #doubts = new MergeDoubts();

  constructor(private readonly problems: Problems) {}

  /** Every member seen, whether or not its rows are kept. */
  get members(): string[] {
    return [...this.#members.keys()].sort();
  }

  seeMember(member: string, file: string, line: number): void {
    if (this.#members.has(member)) return;
    if (this.#members.size === LIMITS.members) throw new Refusal("too-many-members", {}, { line });
    this.#members.set(member, new MemberRows());
    const other = entryOf(this.#memberByLooseId, looseId(member), () => member);
    if (other !== member) this.problems.warn("id-lookalike", { value: member, other }, { file, line });
  }

  /** For a member that has been seen. */
  add(member: string, row: BookRow): void {
    required(this.#members.get(member), "member").add(row);
  }

  /** Call it only once: each member's rows are freed as its holdings are made. */
  build(defaultNetting: Netting | null): Book {
    const sums = new DoubleCounting(this.problems);
    const book = this.#holdings(defaultNetting, (member, holdings) => sums.see(member, holdings));
    sums.report();
    return book;
  }

  /** The same, for a file that is only compared with the book, and takes the book's netting where it states none. */
  buildCleared(): Cleared {
    const unstated = new Set<Account>();
    return { book: this.#holdings(null, undefined, unstated), unstated };
  }

  #holdings(
    defaultNetting: Netting | null,
    see?: (member: string, holdings: readonly Rows[]) => void,
    unstated?: Set<Account>,
  ): Book {
    const book: Holding[] = [];
    for (const member of this.members) {
      const accounts = groupBy(required(this.#members.get(member), "member").all(), (row) => row.account);
      this.#members.delete(member);
      const idByLooseId = new Map<string, string>();
      const rowsOfHoldings: Rows[] = [];
      for (const id of [...accounts.keys()].sort()) {
        const rows = required(accounts.get(id), "account");
        const other = entryOf(idByLooseId, looseId(id), () => id);
        if (other !== id) this.problems.warn("id-lookalike", { value: id, other }, placeOf(rows[0], member));
        const stated = this.#statedNetting(id, rows) ?? defaultNetting;
        const account = { member, id, netting: stated ?? "gross" };
        if (stated === null) unstated?.add(account);
        for (const alike of byContract(rows)) {
          book.push(this.#holding(account, alike, stated !== null || !!unstated));
          rowsOfHoldings.push(alike);
        }
      }
      see?.(member, rowsOfHoldings);
    }
    this.#doubts.report(this.problems);
    return book;
  }

  #statedNetting(account: string, rows: Rows): Netting | undefined {
    const first = rows.find((row) => row.netting);
    const other = first && rows.find((row) => row.netting && row.netting !== first.netting);
    if (first && other) {
      const facts = { account, otherFile: first.source.file, otherLine: first.line };
      this.problems.error("netting-conflict", facts, { file: other.source.file, line: other.line });
    }
    return first?.netting ?? undefined;
  }

  #holding(account: Account, rows: Rows, isNettingStated: boolean): Holding {
    const { contract } = rows[0];
    if (rows.length > 1) this.#checkMerging(account, rows);
    const { long, short } = sidesOf(rows);
    if (long > 0 && short > 0 && !isNettingStated && isFuture(contract)) {
      this.problems.warn(
        "netting-unstated",
        { account: account.id, contract: contract.name },
        placeOf(rows[0], account.member),
      );
    }
    const pricedLots = rows.some(isPriced) ? rows.flatMap(pricedLotsOf) : NO_LOTS;
    return { account, contract, long, short, pricedLots };
  }

  #checkMerging(account: Account, rows: Rows): void {
    this.#warnOfRepeats(account, rows);
    // Only in a BAX or CRA future could an ignored column change a figure.
    if (isFuture(rows[0].contract) && rows.some((row) => row.otherCells !== rows[0].otherCells))
      this.#doubts.see(
        account,
        rows.filter((row) => row.long + row.short > 0),
      );
  }

  #warnOfRepeats({ member }: Account, rows: Rows): void {
    const firsts = new Map<string, BookRow>();
    for (const row of rows) {
      const first = entryOf(
        firsts,
        `${row.long} ${row.short} ${row.lotPrice?.previousPrice} ${row.otherCells}`,
        () => row,
      );
      if (first !== row)
        this.problems.warn(
          "row-repeated",
          { otherFile: first.source.file, otherLine: first.line },
          placeOf(row, member),
        );
    }
  }
}

const inContractOrder = (a: BookRow, b: BookRow): number => compareContracts(a.contract, b.contract);

function byContract(rows: Rows): Rows[] {
  const groups: Rows[] = [];
  for (const row of sortInPlace(rows, inContractOrder)) {
    const last = groups.at(-1);
    if (last?.[0].contract.name === row.contract.name) last.push(row);
    else groups.push([row]);
  }
  return groups;
}

function pricedLotsOf(row: BookRow): Holding["pricedLots"] {
  const { lotPrice } = row;
  if (!lotPrice) return NO_LOTS;
  return SIDES.filter((side) => heldOn(row, side) > 0).map((side) => ({
    side,
    quantity: heldOn(row, side),
    ...lotPrice,
  }));
}
