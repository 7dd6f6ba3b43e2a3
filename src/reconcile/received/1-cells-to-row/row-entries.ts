// One received row to its entries. A wrong price or contract is a break to explain, so neither is refused here.

import { NAMES } from "../../../market/columns/header-names.js";
import { sidesReader } from "../../../market/columns/quantity-columns.js";
import { kindsOf } from "../../../market/columns/schemas.js";
import { type Contract, isFuture } from "../../../market/contracts.js";
import { cancellationReader } from "../../../market/doubts/cancelled-rows.js";
import { isNotZero } from "../../../market/doubts/lookalikes.js";
import { opposite } from "../../../market/positions.js";
import { pairings } from "../../../market/terms.js";
import { LIMITS } from "../../../shared/limits.js";
import { memoize } from "../../../shared/memo.js";
import type { SetAsideReason } from "../../../tables/receipt.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import { filtersOn } from "../../../tables/rows/filters.js";
import { type CancellationKind, cancellationInTitle, isStatusHeader } from "../../../tables/values/cancellations.js";
import { type Row, textAt } from "../../../tables/values/grid.js";
import { isNamed } from "../../../tables/values/headers.js";
import { ENTRY_WORDS, phraseOf } from "../../../tables/values/words.js";
import { type Content, type Entry, type Kind, NO_CONTRACT, type Owner } from "../../entries.js";
import { isReversal, stateOf } from "../../row-state.js";
import type { TradeIds } from "../2-row-to-state/trade-ids.js";
import type { AcrossFiles, ReceivedOptions } from "../3-across-rows/across-files.js";
import { notesOfAlikeRows } from "../alike-rows.js";
import { isConversionAccount } from "../counterparty.js";
import { hasGoneThrough } from "../doubts.js";
import { namesNoAccount } from "../whole-member.js";
import { namedContractReader } from "./named-contract.js";
import { moneyReader, priceReader, type ReceivedFigures, sizeReader, tradesReader } from "./row-figures.js";

export interface ReceivedRow extends Owner {
  readonly entries: readonly Content[];
}

/** Gives a row's entries, or the reason why it has none. */
export function entriesReader(
  cells: Cells,
  options: ReceivedOptions,
  kindsIn: (row: Row) => readonly Kind[],
  across: AcrossFiles,
  tradeIds: TradeIds,
): (row: Row) => ReceivedRow | SetAsideReason {
  const { file } = cells.table;
  const isPrices = kindsOf(cells.has).includes("price");
  const readMember = isPrices ? () => "" : cells.has("member") ? cells.id("member") : () => options.member ?? REFUSED;
  const readAccount = cells.id("account");
  const readEntry = cells.has("entry") ? cells.filled("entry", cells.word("entry", ENTRY_WORDS)) : () => null;
  const readSubject = subjectReader(cells, kindsIn);
  const readFigures = figuresReader(cells, options, across);
  const cancellationOf = cancellationFinder(cells);
  // The trade id is never compared, so it is looked for even where a profile ignores it.
  const idAt = cells.table.receipt.head.knownAs
    ? undefined
    : cells.table.unread.find((index) => isNamed(textAt(cells.table.header, index), NAMES.trade_id));
  const notesOf = notesOfAlikeRows(cells.table, (): Notes => ({ subject: REFUSED, entries: REFUSED }));

  return (row) => {
    const notes = notesOf(row);
    if (notes.subject === REFUSED) notes.subject = readSubject(row);
    const { subject } = notes;
    if (subject === "ordinary-trade") return subject;
    const member = readMember(row);
    const entry = readEntry(row);
    if (subject === REFUSED || member === REFUSED || entry === REFUSED) return "refused";
    const { first, contract } = subject;
    if (!isFuture(contract) && (first === "position" || (first === "liquidation" && !entry && !subject.isOfConversion)))
      return "other-product";
    // An amount with no contract is for the whole account, and one with no account either is for the member.
    const hasNoAccount = isPrices || (contract === NO_CONTRACT && namesNoAccount(cells.text(row, "account"), options));
    const account = hasNoAccount ? "" : readAccount(row);
    if (account === REFUSED) return "refused";
    if (subject.hasOwnFee) across.withFigures.fee ??= file;
    if (first === "fee" && !(options.readsFees && cells.has("fee"))) return "not-compared";
    cells.warnIfHidden(row);

    const cancellation = first === "position" ? undefined : cancellationOf(row);
    const id = idAt === undefined ? "" : textAt(row, idAt);
    if (id !== "" && !cancellation) tradeIds.add(id, row.line);

    if (notes.entries === REFUSED) notes.entries = readFigures(row, subject, entry);
    const { entries } = notes;
    if (entries === REFUSED) return "refused";
    if (first === "position" && entries[0]?.long === 0 && entries[0].short === 0) return "flat";
    const { line } = row;
    if (!cancellation) return { member, account, line, entries };
    const sameIdLines = id === "" ? undefined : tradeIds.linesAbove(id);
    const mark = cancellation === "reversal" ? "contra" : "cancelled";
    return {
      member,
      account,
      line,
      entries: entries.map((each) => ({ ...each, state: stateOf(mark, isReversal(each)), sameIdLines })),
    };
  };
}

/** What has been read of some rows that are alike. What was refused is read again, so that each row is reported. */
interface Notes {
  subject: Subject | "ordinary-trade" | Refused;
  entries: readonly Content[] | Refused;
}

/** What a row is about, whoever's it is. */
interface Subject extends Pick<Entry, "contract" | "misnamed" | "openStatus" | "isPlainAmount"> {
  readonly kinds: readonly Kind[];
  readonly first: Kind;
  readonly isOfConversion: boolean;
  /** It has a fee, and is not against another counterparty. */
  readonly hasOwnFee: boolean;
}

/** Two months in one symbol, as in `CRAU24-CRAZ24` or `CRA U4/Z4`. */
const SPREAD = /^\W*(BAX|CRA) ?[FGHJKMNQUVXZ]\d{1,4} ?[-/:+ ]? ?(BAX|CRA)? ?[FGHJKMNQUVXZ]\d/i;

function subjectReader(cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Reader<Subject | "ordinary-trade"> {
  const readContract = namedContractReader(cells);
  const openStatusOf = openStatusFinder(cells);
  const isConversion = memoize((counterparty: string) => isConversionAccount(counterparty, cells.context.terms));
  return (row) => {
    const kinds = kindsIn(row);
    const first = kinds[0] ?? "fee";
    const counterparty = cells.text(row, "counterparty");
    const isOfConversion = isConversion(counterparty);
    const isOfAnother = counterparty !== "" && !isOfConversion;
    const symbol = cells.text(row, "contract");
    if (first === "liquidation" && isOfAnother && symbol.length > 7 && SPREAD.test(symbol)) return "ordinary-trade";
    const isAmount = first === "cash-adjustment" || first === "mark-to-market" || first === "fee";
    const isForAll = isAmount && symbol === "" && cells.text(row, "product") === "";
    const named = isForAll ? { contract: NO_CONTRACT, misnamed: undefined } : readContract(row);
    if (named === REFUSED) return REFUSED;
    return {
      kinds,
      first,
      contract: named.contract,
      misnamed: named.misnamed,
      isOfConversion,
      hasOwnFee: isNotZero(cells.text(row, "fee")) && !isOfAnother,
      openStatus: openStatusOf(row),
      isPlainAmount: !cells.has("cash_adjustment") && kinds.includes("cash-adjustment") && !isOfConversion,
    };
  };
}

function figuresReader(
  cells: Cells,
  options: ReceivedOptions,
  across: AcrossFiles,
): (row: Row, subject: Subject, correction: string | null) => Content[] | Refused {
  const { file } = cells.table;
  const [readTrades, readSize, readPrice, readSides] = [
    tradesReader(cells),
    sizeReader(cells),
    priceReader(cells),
    sidesReader(cells, LIMITS.contractsPerHolding),
  ];
  // Corrections are ours, so their signs are too.
  const readerOf = memoize((kind: Kind) => moneyReader(kind, cells, cells.has("entry") ? "debit" : options.sign));
  const baxOf = new Map<Contract, Contract>(pairings(cells.context.terms).map(({ bax, cra }) => [cra, bax]));

  return (row, { kinds, first, contract, misnamed, openStatus, isPlainAmount }, correction) => {
    const entries: Content[] = [];
    // Every entry has the same keys in the same order, which keeps a million of them quick.
    const add = (kind: Kind, filedUnder: Contract, figures: ReceivedFigures, size: ReceivedFigures): void => {
      entries.push({
        kind,
        contract: filedUnder,
        side: size.side,
        quantity: size.quantity,
        long: figures.long,
        short: figures.short,
        price: figures.price,
        amount: figures.amount,
        effect: figures.effect,
        date: figures.date,
        counterparty: figures.counterparty,
        misnamed,
        state: stateOf("none", size.reverses || correction === "REVERSE"),
        writtenSign: size.writtenSign,
        sameIdLines: undefined,
        openStatus,
        isPlainAmount,
        origin: correction === null ? "sender" : "correction",
        sharesRow: entries.length > 0,
        file,
      });
    };
    const trades = first === "liquidation" ? readTrades(row) : [];
    if (trades === REFUSED) return REFUSED;
    // BAX rows liquidate and CRA rows open. A trade in anything else goes by its effect.
    const opens = contract.kind === "CRA" || (contract.kind !== "BAX" && trades[0]?.effect === "OPEN");
    for (const trade of trades) add(opens ? "opening" : "liquidation", contract, trade, trade);

    for (const kind of options.readsFees && cells.text(row, "fee") !== "" ? [...kinds, "fee" as const] : kinds) {
      if (kind === "liquidation") continue;
      const figures = kind === "position" ? readSides(row) : kind === "price" ? readPrice(row) : readerOf(kind)(row);
      const size =
        kind === "position" || kind === "price" || kind === "fee"
          ? {}
          : trades[0]
            ? positionBehind(trades, opens, figures)
            : readSize(row);
      if (figures === REFUSED || size === REFUSED) return REFUSED;
      if (kind === "mark-to-market" && "amount" in figures && !figures.amount?.isZero())
        across.withFigures[kind] ??= file;
      // Cash may be filed under the CRA that replaced its BAX.
      const filedUnder = kind === "fee" ? NO_CONTRACT : (kind === "cash-adjustment" && baxOf.get(contract)) || contract;
      add(kind, filedUnder, figures, size);
    }
    return entries;
  };
}

/** On a row with a trade and its cash, the side is the trade's: a long position is sold. A zero says nothing of any size. */
function positionBehind(
  trades: readonly ReceivedFigures[],
  opens: boolean,
  cash: ReceivedFigures | Refused,
): ReceivedFigures {
  const [{ side = "LONG", quantity, reverses } = {}, another] = trades;
  if (another) return {};
  return {
    side: opens ? side : opposite(side),
    quantity: cash !== REFUSED && cash.amount?.isZero() ? undefined : quantity,
    reverses,
  };
}

/** A cancellation in a status column or in the title sets a row aside. One anywhere else may be only a remark, and is a doubt. */
function cancellationFinder({ table }: Cells): (row: Row) => CancellationKind | undefined {
  const statuses = [
    table.columns.get("status") ?? [],
    table.doubtful.filter((index) => isStatusHeader(textAt(table.header, index))),
  ].flat();
  const readers = statuses.map((index) => ({
    index,
    cancellationIn: cancellationReader(textAt(table.header, index), true),
  }));
  const setsAside = (cancellation: CancellationKind | undefined): boolean =>
    cancellation !== undefined && cancellation !== "given-up";
  const ofTitle = cancellationInTitle(phraseOf(table.frame.titles.at(-1)?.cells.join(" ") ?? ""));
  if (setsAside(ofTitle)) return () => ofTitle;
  return (row) =>
    readers.length === 0
      ? undefined
      : readers.map(({ index, cancellationIn }) => cancellationIn(textAt(row, index))).find(setsAside);
}

/** A status that does not say that its row has gone through. One that a profile keeps rows by is the user's word. */
function openStatusFinder({ table }: Cells): (row: Row) => string | undefined {
  const index = table.columns.get("status");
  if (index === undefined) return () => undefined;
  const isKeptBy = filtersOn(table.header, { where: table.entry?.where }).some((filter) => filter.index === index);
  const openStatus = memoize((value: string) => (isKeptBy || value === "" || hasGoneThrough(value) ? null : value));
  return (row) => openStatus(textAt(row, index)) ?? undefined;
}
