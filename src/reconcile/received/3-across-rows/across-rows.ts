// Stage 3: the rules that need more than one row. Most rows are handed on at once. Three sorts must wait for the end:
// - A trade against another counterparty is an ordinary one only if some trade is against the conversion account.
// - `SELL, -10` is a reversal only if the file does not write all its sales that way.
// - Under `--member`, another member's row is left out only if the table has several members.

import { conversionAccountTest } from "../../../market/counterparty.js";
import type { Fate, ReceiptDraft } from "../../../tables/receipt.js";
import type { Cells } from "../../../tables/rows/cells.js";
import { type Entry, isTrade, type Kind } from "../../entries.js";
import { isCancelled, isCorrection, isReversal, withoutReversal } from "../../row-state.js";
import { changeEntries, type ReceivedRow } from "../1-cells-to-row/read-row.js";
import type { ReceivedOptions } from "../options.js";
import type { AcrossFiles, SaleSigns } from "./across-files.js";
import { OtherMembers } from "./other-members.js";
import { UsedRows } from "./used-rows.js";

/** It lives until every file is read, so it keeps only what it needs of its table. A file may hold thousands. */
export class AcrossRows {
  readonly #file: string;
  readonly #receipt: ReceiptDraft;
  readonly #waiting: ReceivedRow[] = [];
  readonly #otherMembers: OtherMembers;
  readonly #used: UsedRows;
  readonly #saleSigns: SaleSigns;
  readonly #isConversionAccount: (counterparty: string) => boolean;
  #namesCounterparties = false;

  constructor(
    cells: Cells,
    options: ReceivedOptions,
    private readonly acrossFiles: AcrossFiles,
  ) {
    this.#file = cells.table.file;
    this.#receipt = cells.table.receipt;
    this.#otherMembers = new OtherMembers(
      this.#file,
      cells.context.problems,
      options.onlyMember,
      acrossFiles.othersKept,
    );
    this.#used = new UsedRows(cells, options, acrossFiles);
    this.#saleSigns = acrossFiles.saleSignsOf(cells.table.file);
    this.#isConversionAccount = conversionAccountTest(cells.context.terms);
  }

  /** Whether a row means what it says, whatever the other rows hold. */
  isPlain({ member, correction, entries }: ReceivedRow): boolean {
    if (!this.#otherMembers.isOwn(member)) return false;
    if (correction !== null) return true;
    const { counterparty } = entries[0];
    return (counterparty === undefined || this.#isConversionAccount(counterparty)) && !entries.some(isReversal);
  }

  /** The receipt is told the fate of a row that waits only when `finish` is called. */
  add(row: ReceivedRow, isPlain: boolean): Fate | "later" {
    this.#learnFrom(row);
    if (isPlain) return this.#used.add(row);
    // No later row can bring back a row that is left out, so it need not take up memory. A correction waits for all files.
    if (row.correction === null && this.#otherMembers.leavesOut(row)) return "other-member";
    this.#waiting.push(row);
    return "later";
  }

  /** Once every file has been read. `negativeSales` are the files that write sales with a minus. Gives the kinds used. */
  finish(negativeSales: ReadonlySet<string>): ReadonlySet<Kind> {
    const writesSalesNegative = this.#saleSigns.plus === 0 || negativeSales.has(this.#file);
    for (const waited of this.#waiting.splice(0)) {
      const row = this.#withCounterpartySettled(withSignsSettled(waited, writesSalesNegative));
      const fate = this.#otherMembers.leavesOut(row) ? "other-member" : this.#used.add(row);
      if (fate === "used") this.#otherMembers.noteUsed(row.member);
      this.#receipt.record(fate, row.line);
    }
    this.#otherMembers.report();
    this.#used.report();
    return this.#used.kinds;
  }

  #learnFrom({ member, correction, entries }: ReceivedRow): void {
    const { counterparty } = entries[0];
    this.#otherMembers.see(member);
    if (counterparty) this.#namesCounterparties = true;
    if (correction !== null) return;
    this.acrossFiles.hasConversionTrade ||= counterparty !== undefined && this.#isConversionAccount(counterparty);
    for (const entry of entries)
      if (entry.writtenSign && entry.quantity && isSale(entry) && !isCancelled(entry))
        this.#saleSigns[entry.writtenSign]++;
  }

  /** A blank counterparty counts as another one only in a table where other rows name theirs. */
  #withCounterpartySettled(row: ReceivedRow): ReceivedRow {
    const { counterparty } = row.entries[0];
    const isAgainstAnother =
      counterparty === "" ? this.#namesCounterparties : !!counterparty && !this.#isConversionAccount(counterparty);
    const isOrdinary = isAgainstAnother && this.acrossFiles.hasConversionTrade && row.correction === null;
    return changeEntries(row, (entry) => ({
      ...entry,
      // An ordinary trade brings no cash adjustment, so one on its row is compared.
      isOrdinary: isOrdinary && (entry.kind !== "cash-adjustment" || !!entry.amount?.isZero()),
      counterparty: isOrdinary ? entry.counterparty : entry.counterparty || undefined,
    }));
  }
}

const isSale = ({ kind, side }: Entry): boolean => side === "SHORT" && isTrade(kind);

/** Where sales are written negative, a sale's minus only repeats its side. Neither it nor its cash is then a reversal. */
function withSignsSettled(row: ReceivedRow, writesSalesNegative: boolean): ReceivedRow {
  const isPlainSale = writesSalesNegative && row.entries.some(isSale);
  return changeEntries(row, (entry) => {
    if (!isReversal(entry) || isCorrection(entry)) return entry;
    if (isPlainSale && (isSale(entry) || !isTrade(entry.kind))) return { ...entry, state: withoutReversal(entry) };
    // A reversal carries the figures of the row that it takes back, whose amount had the other sign.
    return { ...entry, amount: entry.amount?.negated() };
  });
}
