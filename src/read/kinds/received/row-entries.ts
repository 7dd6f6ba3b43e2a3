// One received row to its entries. A wrong price or contract is a break to explain, so neither is refused here.

import type { Contract } from "../../../domain/contracts.js";
import { isFuture } from "../../../domain/contracts.js";
import { entryName } from "../../../domain/layout.js";
import { LIMITS } from "../../../domain/limits.js";
import { memoize } from "../../../domain/memo.js";
import { opposite } from "../../../domain/positions.js";
import type { SetAsideReason } from "../../../domain/receipt.js";
import type { Entry, Kind } from "../../../domain/received.js";
import { NO_CONTRACT } from "../../../domain/received.js";
import { pairings } from "../../../domain/terms.js";
import { cancellationReader } from "../../doubts/cancelled-rows.js";
import { isNotZero } from "../../doubts/lookalikes.js";
import { hasGoneThrough } from "../../doubts/of-received.js";
import type { Cells, Refused } from "../../table/cells.js";
import { REFUSED } from "../../table/cells.js";
import { namesContract } from "../../table/contract-columns.js";
import { filtersOn } from "../../table/filters.js";
import { sidesReader } from "../../table/quantity-columns.js";
import type { CancellationKind } from "../../values/cancellations.js";
import { cancellationInTitle, isStatusHeader } from "../../values/cancellations.js";
import { isConversionAccount } from "../../values/counterparty.js";
import type { Row } from "../../values/grid.js";
import { textAt } from "../../values/grid.js";
import { NAMES } from "../../values/header-names.js";
import { isNamed } from "../../values/headers.js";
import { ENTRY_WORDS, phraseOf } from "../../values/words.js";
import { kindsOf } from "../schemas.js";
import { namedContractReader } from "./named-contract.js";
import type { ReceivedFigures } from "./row-figures.js";
import { moneyReader, priceReader, sizeReader, tradesReader } from "./row-figures.js";
import type { AcrossFiles, ReceivedOptions } from "./shared.js";
import { namesNoAccount } from "./whole-member.js";

/** Gives a row's entries, or the reason why it has none. */
export function entriesReader(
  cells: Cells,
  options: ReceivedOptions,
  kindsIn: (row: Row) => readonly Kind[],
  across: AcrossFiles,
): (row: Row) => Entry[] | SetAsideReason {
  const { file } = cells.table;
  const { terms } = cells.context;
  const isPrices = kindsOf(cells.has).includes("price");
  const hasContract = namesContract(cells.has);
  const readMember = isPrices ? () => "" : cells.has("member") ? cells.id("member") : () => options.member ?? REFUSED;
  const readAccount = cells.id("account");
  const readContract = namedContractReader(cells);
  const readEntry = cells.has("entry") ? cells.filled("entry", cells.word("entry", ENTRY_WORDS)) : () => null;
  const cancellationOf = cancellationFinder(cells);
  const openStatusOf = openStatusFinder(cells);
  // The trade id is never compared, so it is looked for even where a profile ignores it.
  const idAt = cells.table.receipt.head.knownAs
    ? undefined
    : cells.table.unread.find((index) => isNamed(textAt(cells.table.header, index), NAMES.trade_id));
  const hasPlainAmounts = !cells.has("cash_adjustment");
  const [readTrades, readSize, readPrice, readSides] = [
    tradesReader(cells),
    sizeReader(cells),
    priceReader(cells),
    sidesReader(cells, LIMITS.contractsPerHolding),
  ];
  // Corrections are ours, so their signs are too.
  const readerOf = memoize((kind: Kind) => moneyReader(kind, cells, cells.has("entry") ? "debit" : options.sign));
  const baxOf = new Map<Contract, Contract>(pairings(terms).map(({ bax, cra }) => [cra, bax]));
  const readsFees = options.readsFees && cells.has("fee");
  const contractText = cells.textReader("contract");
  const productText = cells.textReader("product");
  const accountText = cells.textReader("account");
  const feeText = cells.textReader("fee");
  const isOfConversion = (row: Row): boolean => isConversionAccount(cells.text(row, "counterparty"), terms);

  const isOrdinarySpread = (row: Row): boolean => {
    const symbol = contractText(row);
    return symbol.length > 7 && SPREAD.test(symbol) && cells.text(row, "counterparty") !== "" && !isOfConversion(row);
  };

  return (row) => {
    const kinds = kindsIn(row);
    const first = kinds[0] ?? "fee";
    const isAmount = first === "cash-adjustment" || first === "mark-to-market" || first === "fee";
    // An amount with no contract is for the whole account, and one with no account either is for the member.
    const isForAll = isAmount && (!hasContract || (contractText(row) === "" && productText(row) === ""));
    if (first === "liquidation" && isOrdinarySpread(row)) return "ordinary-trade";
    const named = isForAll ? { contract: NO_CONTRACT, misnamed: undefined } : readContract(row);
    const member = readMember(row);
    const entry = readEntry(row);
    if (named === REFUSED || member === REFUSED || entry === REFUSED) return "refused";
    const { contract, misnamed } = named;
    if (!isFuture(contract) && (first === "position" || (first === "liquidation" && !entry && !isOfConversion(row))))
      return "other-product";
    const account = isPrices || (isForAll && namesNoAccount(accountText(row), options)) ? "" : readAccount(row);
    if (account === REFUSED) return "refused";
    const isOfAnother = (): boolean => cells.text(row, "counterparty") !== "" && !isOfConversion(row);
    if (isNotZero(feeText(row)) && !isOfAnother()) across.withFigures.fee ??= file;
    if (first === "fee" && !readsFees) return "not-compared";
    cells.warnIfHidden(row);

    const cancellation = first === "position" ? undefined : cancellationOf(row);
    const id = idAt === undefined ? "" : textAt(row, idAt);
    const sameIdLines = id === "" ? undefined : across.linesOf(file, id);
    if (!cancellation) sameIdLines?.push(row.line);
    const shared: RowDetails = {
      member,
      account,
      misnamed,
      entry,
      cancellation,
      sameIdLines: cancellation && sameIdLines?.slice(),
      openStatus: openStatusOf(row),
      isPlainAmount: hasPlainAmounts && kinds.includes("cash-adjustment") && !isOfConversion(row),
      file,
      line: row.line,
    };

    const trades = first === "liquidation" ? readTrades(row) : NO_TRADES;
    if (trades === REFUSED) return "refused";
    // BAX rows liquidate and CRA rows open. A trade in anything else goes by its effect.
    const opens = contract.kind === "CRA" || (contract.kind !== "BAX" && trades[0]?.effect === "OPEN");
    let entries: Entry[] = [];
    for (const trade of trades)
      entries = withEntry(
        entries,
        newEntry(opens ? "opening" : "liquidation", contract, trade, trade, shared, entries.length > 0),
      );

    for (const kind of readsFees && feeText(row) !== "" ? [...kinds, "fee" as const] : kinds) {
      if (kind === "liquidation") continue;
      const figures = kind === "position" ? readSides(row) : kind === "price" ? readPrice(row) : readerOf(kind)(row);
      const size =
        kind === "position" || kind === "price" || kind === "fee"
          ? {}
          : trades[0]
            ? positionBehind(trades, opens, figures)
            : readSize(row);
      if (figures === REFUSED || size === REFUSED) return "refused";
      if (kind === "mark-to-market" && "amount" in figures && !figures.amount?.isZero())
        across.withFigures[kind] ??= file;
      // Cash may be filed under the CRA that replaced its BAX.
      const filedUnder = (kind === "cash-adjustment" && baxOf.get(contract)) || contract;
      entries = withEntry(entries, newEntry(kind, filedUnder, figures, size, shared, entries.length > 0));
    }
    const only = entries[0];
    return only?.kind === "position" && only.long === 0 && only.short === 0 ? "flat" : entries;
  };
}

/** Two months in one symbol, as in `CRAU24-CRAZ24` or `CRA U4/Z4`. */
const SPREAD = /^\W*(BAX|CRA) ?[FGHJKMNQUVXZ]\d{1,4} ?[-/:+ ]? ?(BAX|CRA)? ?[FGHJKMNQUVXZ]\d/i;

const NO_TRADES: readonly ReceivedFigures[] = [];

/** Nearly every row has one entry, and `push` would make room for seventeen. */
const withEntry = (entries: readonly Entry[], entry: Entry): Entry[] =>
  entries.length === 0 ? [entry] : [...entries, entry];

/** What all the entries of one row have in common. */
interface RowDetails
  extends Pick<
    Entry,
    "member" | "account" | "misnamed" | "sameIdLines" | "openStatus" | "isPlainAmount" | "file" | "line"
  > {
  readonly entry: string | null;
  readonly cancellation: CancellationKind | undefined;
}

/** Every entry has the same keys in the same order, which keeps a million of them quick. A fee is the whole member's. */
function newEntry(
  kind: Kind,
  contract: Contract,
  figures: ReceivedFigures,
  size: ReceivedFigures,
  shared: RowDetails,
  sharesRow: boolean,
): Entry {
  const { long, short, price, amount, effect, date, counterparty } = figures;
  const { member, account, misnamed, entry, cancellation, file, line } = shared;
  return {
    kind,
    member,
    account: kind === "fee" ? "" : account,
    contract: kind === "fee" ? NO_CONTRACT : contract,
    side: size.side,
    quantity: size.quantity,
    long,
    short,
    price,
    amount,
    effect,
    date,
    counterparty,
    misnamed,
    isReversal: size.isReversal || entry === "REVERSE",
    isNegative: size.isNegative,
    sameIdLines: shared.sameIdLines,
    openStatus: shared.openStatus,
    isPlainAmount: shared.isPlainAmount,
    isCancelled: cancellation !== undefined,
    isContraEntry: cancellation === "reversal",
    isCorrection: entry !== null,
    sharesRow,
    file,
    line,
  };
}

/** On a row with a trade and its cash, the side is the trade's: a long position is sold. A zero says nothing of any size. */
function positionBehind(
  trades: readonly ReceivedFigures[],
  opens: boolean,
  cash: ReceivedFigures | Refused,
): ReceivedFigures {
  const [{ side = "LONG", quantity, isReversal } = {}, another] = trades;
  if (another) return {};
  return {
    side: opens ? side : opposite(side),
    quantity: cash !== REFUSED && cash.amount?.isZero() ? undefined : quantity,
    isReversal,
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
function openStatusFinder({ table, context }: Cells): (row: Row) => string | undefined {
  const index = table.columns.get("status");
  if (index === undefined) return () => undefined;
  const { profile } = context.options;
  const entry = profile?.files.find((each) => entryName(each, profile) === table.receipt.head.profile);
  const isKeptBy = filtersOn(table.header, { where: entry?.where }).some((filter) => filter.index === index);
  const openStatus = memoize((value: string) => (isKeptBy || value === "" || hasGoneThrough(value) ? null : value));
  return (row) => openStatus(textAt(row, index)) ?? undefined;
}
