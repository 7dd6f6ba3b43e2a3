import type { Decimal } from "../shared/money.js";
import type { Place } from "../shared/problems/problem.js";
import type { Contract } from "./contracts.js";

export type Side = "LONG" | "SHORT";

/** A gross account keeps long and short apart; in a net account they offset. */
export type Netting = "gross" | "net";

/** Stands for the member where nothing names one, so that a file can still be read for its problems. */
export const UNNAMED_MEMBER = "?";

/** There is one object for each account of a book, so `===` compares them. */
export interface Account {
  readonly member: string;
  readonly id: string;
  readonly netting: Netting;
}

/** Numbers of contracts. They are whole, and at our limits far below 2^53, so they are exact. */
export interface Sides {
  readonly long: number;
  readonly short: number;
}

/** Sides that are still being added up. */
export type SideSums = { long: number; short: number };

export const noSides = (): SideSums => ({ long: 0, short: 0 });

export function addSides(sums: SideSums, { long, short }: Sides): void {
  sums.long += long;
  sums.short += short;
}

/** What one account holds of one contract. */
export interface Balance extends Sides {
  readonly account: Account;
  readonly contract: Contract;
}

/** The price that a lot is marked from, in place of the previous settlement. */
export interface LotPrice {
  readonly previousPrice: Decimal;
  /** It is the `trade_price` of a lot that was traded on the price date. */
  readonly isDaysTrade?: true;
  /** Where it was read, if it seems to be the price of a trade on another day. */
  readonly oldTrade?: Place;
}

/** Contracts that carry a previous price of their own, as those traded on day T do. */
export interface PricedLot extends LotPrice {
  readonly side: Side;
  readonly quantity: number;
}

export interface Holding extends Balance {
  /** Part or all of `long` and `short`. The rest was last marked at the previous settlement price. */
  readonly pricedLots: readonly PricedLot[];
}

export const NO_LOTS: readonly PricedLot[] = [];

/** One holding for each account and contract, sorted as the output files are: by member, account, then contract. */
export type Book = readonly Holding[];

export const SIDES: readonly Side[] = ["LONG", "SHORT"];

export const heldOn = (sides: Sides, side: Side): number => (side === "LONG" ? sides.long : sides.short);

export const opposite = (side: Side): Side => (side === "LONG" ? "SHORT" : "LONG");

/** The plan's `q`: positive when long. */
export const signed = (side: Side, quantity: number): number => (side === "LONG" ? quantity : -quantity);

export function afterNetting(sides: Sides, netting: Netting): Sides {
  const offset = netting === "net" ? Math.min(sides.long, sides.short) : 0;
  return offset === 0 ? sides : { long: sides.long - offset, short: sides.short - offset };
}

/** What is left of an id once a spreadsheet or another system has dropped its leading zeros, added `.0`, or changed its case or its kind of space. */
export const looseId = (id: string): string =>
  id
    .replace(/^0+(?=.)/, "")
    .replace(/(?<=.)\.0+$/, "")
    .replace(/\s/g, " ")
    .toLowerCase();

/** A book is sorted by member, so each member's holdings are consecutive. */
export function booksByMember(book: Book): [string, Book][] {
  const books: [string, Book][] = [];
  let start = 0;
  book.forEach(({ account: { member } }, index) => {
    if (book[index + 1]?.account.member === member) return;
    books.push([member, book.slice(start, index + 1)]);
    start = index + 1;
  });
  return books;
}

/** Small parts keep results in the young generation, which the garbage collector frees cheaply. */
const PART = 1000;

/** The book, about a thousand holdings at a time. No account is split between two parts. */
export function* inParts(book: Book): Generator<Book> {
  for (let start = 0, end = 0; start < book.length; start = end) {
    end = Math.min(start + PART, book.length);
    while (end < book.length && book[end]?.account === book[end - 1]?.account) end++;
    yield book.slice(start, end);
  }
}

export const differByLeadingZeros = (a: string, b: string): boolean =>
  a !== b && a.replace(/^0+(?=.)/, "") === b.replace(/^0+(?=.)/, "");
