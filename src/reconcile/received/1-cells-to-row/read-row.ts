// Stage 1: a row's cells, to whose it is and what it says. A wrong price or contract is a break to explain, so neither
// is refused here.

import { ENTRY_WORDS } from "../../../market/columns/vocabularies.js";
import { isFuture } from "../../../market/contracts.js";
import type { SetAsideReason } from "../../../tables/receipt.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import { type Entry, NO_CONTRACT } from "../../entries.js";
import type { AcrossFiles } from "../3-across-rows/across-files.js";
import type { ReceivedOptions } from "../options.js";
import { kindsOf } from "../schema.js";
import { namesNoAccount } from "../whole-member.js";
import { AlikeRows, entryLike, type Likeness } from "./alike-rows.js";
import { entriesReader, type RowEntries } from "./row-entries.js";
import type { RowKind } from "./row-kinds.js";
import { type Subject, subjectReader } from "./subject.js";

export interface ReceivedRow {
  readonly member: string;
  readonly line: number;
  readonly kinds: readonly RowKind[];
  /** What a row of our own corrections asks for. Null for any other row. */
  readonly correction: "REVERSE" | "BOOK" | null;
  readonly entries: RowEntries;
}

/** What a row that was read in full leaves for those that are like it. */
interface Model extends Pick<ReceivedRow, "correction" | "entries"> {
  readonly subject: Subject;
}

/** Gives the row, or the reason why it is set aside. */
export function rowReader(
  cells: Cells,
  options: ReceivedOptions,
  acrossFiles: AcrossFiles,
): (row: Row) => ReceivedRow | SetAsideReason {
  const { file } = cells.table;
  const isPrices = kindsOf(cells.has).includes("price");
  const readSubject = subjectReader(cells);
  // Price rows have no member and no account, so they are filed under "".
  const readMember = isPrices ? () => "" : memberReader(cells, options);
  const readAccount = isPrices ? () => "" : accountReader(cells, options);
  const readCorrection = cells.has("entry") ? cells.filled("entry", cells.word("entry", ENTRY_WORDS)) : () => null;
  const readEntries = entriesReader(cells, options);
  const comparesFees = options.readsFees && cells.has("fee");

  const readInFull = (row: Row, likeness: Likeness<Model> | undefined): ReceivedRow | SetAsideReason => {
    const subject = readSubject(row);
    if (subject === "ordinary-trade") return subject;
    const member = readMember(row);
    const correction = readCorrection(row);
    if (subject === REFUSED || member === REFUSED || correction === REFUSED) return "refused";
    if (isOtherProduct(subject, correction !== null)) return "other-product";
    const account = readAccount(row, subject);
    if (account === REFUSED) return "refused";
    if (subject.hasConversionFee) acrossFiles.withFigures.fee ??= file;
    if (subject.mainKind === "fee" && !comparesFees) return "not-compared";
    cells.warnIfHidden(row);
    const entries = readEntries(row, subject, member, account);
    if (entries === REFUSED) return "refused";
    if (entries.some(isMarkOtherThanZero)) acrossFiles.withFigures["mark-to-market"] ??= file;
    if (likeness) likeness.alike.first = { subject, correction, entries };
    return { member, line: row.line, kinds: subject.kinds, correction, entries };
  };

  const readLike = (row: Row, own: Likeness<Model>, first: Model): ReceivedRow | SetAsideReason => {
    const member = readMember(row);
    if (member === REFUSED) return "refused";
    const account = readAccount(row, first.subject);
    if (account === REFUSED) return "refused";
    const entries = first.entries.map((entry) => entryLike(entry, own, member, account, row.line)) as [
      Entry,
      ...Entry[],
    ];
    return { member, line: row.line, kinds: first.subject.kinds, correction: first.correction, entries };
  };

  const alikeRows = new AlikeRows<Model>(cells.table);
  return (row) => {
    const likeness = alikeRows.likenessOf(row);
    return likeness?.alike.first ? readLike(row, likeness, likeness.alike.first) : readInFull(row, likeness);
  };
}

const isMarkOtherThanZero = ({ kind, amount }: Entry): boolean => kind === "mark-to-market" && !amount?.isZero();

/** A position of no contracts. */
export const isFlat = ({ entries: [first] }: ReceivedRow): boolean =>
  first.kind === "position" && first.long === 0 && first.short === 0;

/** A trade in another product is still compared if it is against the conversion account, or is one of our corrections. */
const isOtherProduct = ({ mainKind, contract, isAgainstConversion }: Subject, isCorrection: boolean): boolean =>
  !isFuture(contract) && (mainKind === "position" || (mainKind === "trade" && !isCorrection && !isAgainstConversion));

const memberReader = (cells: Cells, { member }: ReceivedOptions): Reader<string> =>
  cells.has("member") ? cells.id("member") : () => member ?? REFUSED;

/** An amount with no contract is for the whole account. With no account either, it is for the whole member. */
function accountReader(
  cells: Cells,
  options: ReceivedOptions,
): (row: Row, subject: Subject) => string | typeof REFUSED {
  const readId = cells.id("account");
  return (row, { contract }) =>
    contract === NO_CONTRACT && namesNoAccount(cells.text(row, "account"), options) ? "" : readId(row);
}

/** The same row, with each of its entries changed. */
export function changeEntries(row: ReceivedRow, change: (entry: Entry) => Entry): ReceivedRow {
  const [first, ...others] = row.entries;
  return { ...row, entries: [change(first), ...others.map(change)] };
}
