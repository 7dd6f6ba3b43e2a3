// A cancellation takes back the trade that it names, and a correction replaces it. Either may name the first report of
// the trade, or any correction since.

import { entryOf } from "../../shared/collections.js";
import { SOH } from "./message.js";
import type { AmendmentFailure } from "./problems.js";
import { cellsUnder, type FixCell, type FixReport, tradeNamesOf } from "./report.js";

/** A trade, through all its corrections. */
interface FixTrade {
  latest: FixReport;
  isCancelled: boolean;
}

/** An id, with a letter before it for what it is the id of: a report, a trade or an execution. */
type Name = `${"R" | "T" | "E"}${string}`;

const isGiven = (name: Name): boolean => name.length > 1;

function namesOf(report: FixReport): Name[] {
  const [tradeId, execId] = tradeNamesOf(report);
  return [`R${report.id}`, `T${tradeId}`, `E${execId}`];
}

/** From the surest. An amendment with no reference may carry the very id of its original. */
function referencesOf(amendment: FixReport): Name[] {
  const [tradeId, execId, reportRef, execRef, tradeRef] = amendment.packed.split(SOH);
  const references: Name[] = [`R${reportRef}`, `E${execRef}`, `T${tradeId}`, `T${tradeRef}`, `T${reportRef}`];
  const own: Name[] = [`E${execId}`, `R${amendment.id}`];
  return (references.some(isGiven) ? references : own).filter(isGiven);
}

/** The id by which an amendment names its trade. Empty if it has none. */
export const referenceOf = (amendment: FixReport): string => referencesOf(amendment)[0]?.slice(1) ?? "";

const amends = ({ does }: FixReport): boolean => does === "correct" || does === "cancel";

/** Where an id is shared, as by the sides or the legs of a trade, these tell which is meant. */
const IDENTITY: readonly FixCell[] = ["contract", "month", "side", "member", "account", "date"];
const FIGURES: readonly FixCell[] = ["quantity", "price"];
/** An id that more trades than this share is not taken to name any of them. */
const MOST_NAMESAKES = 1000;

export class Trades {
  /**
   * Each id that an amendment or a resent report refers to, with a report that has it. A trade's first report is
   * preferred.
   */
  readonly #bearers = new Map<Name, FixReport | undefined>();
  readonly #named = new Map<Name, Set<FixTrade>>();
  /** The amendments whose report is still to come, as it may be in a later file. */
  readonly #waiting = new Map<Name | undefined, FixReport[]>();
  readonly #failures = new Map<FixReport, AmendmentFailure>();

  /** Few trades are ever named, and only those are kept. */
  constructor(reports: readonly FixReport[]) {
    for (const report of reports) {
      if (amends(report)) for (const name of referencesOf(report)) this.#bearers.set(name, undefined);
      else if (report.mayBeResent) this.#bearers.set(`R${report.id}`, undefined);
    }
    for (const does of ["new", "correct"])
      for (const report of reports)
        if (report.does === does)
          for (const name of this.#wantedNamesOf(report)) this.#bearers.set(name, this.#bearers.get(name) ?? report);
  }

  /** Takes each report in turn, but for those that repeat another. */
  take(first: FixReport): void {
    const queue = [first];
    for (const report of queue) {
      const trade = report.does === "new" ? { latest: report, isCancelled: false } : this.#amend(report);
      if (!trade) continue;
      for (const name of this.#wantedNamesOf(report)) {
        entryOf(this.#named, name, () => new Set()).add(trade);
        for (const released of this.#waiting.get(name)?.splice(0) ?? []) queue.push(released);
      }
    }
  }

  /** Once every report is taken: the amendments that could not be applied. */
  failures(): ReadonlyMap<FixReport, AmendmentFailure> {
    for (const report of [...this.#waiting.values()].flat()) this.#failures.set(report, "unknown");
    return this.#failures;
  }

  /** Whether a trade already taken has this report's id, contract, side and owner. */
  hasNamesakeOf(report: FixReport): boolean {
    const named = this.#named.get(`R${report.id}`) ?? new Set();
    const isSame = ({ latest }: FixTrade): boolean =>
      latest.type === report.type && IDENTITY.every((cell) => agree(cell, report, latest));
    return named.size <= MOST_NAMESAKES && [...named].some(isSame);
  }

  #wantedNamesOf(report: FixReport): Name[] {
    return this.#bearers.size === 0 ? [] : namesOf(report).filter((name) => isGiven(name) && this.#bearers.has(name));
  }

  /** Gives the trade that a correction has replaced, which then goes by the correction's ids too. */
  #amend(amendment: FixReport): FixTrade | undefined {
    const name = referencesOf(amendment).find((each) => (this.#bearers.get(each) ?? amendment) !== amendment);
    const named = name && this.#named.get(name);
    if (!named) {
      entryOf(this.#waiting, name, () => []).push(amendment);
      return undefined;
    }
    const meant = named.size > MOST_NAMESAKES ? [] : meantBy(amendment, [...named]);
    const [trade] = meant;
    if (!trade) this.#failures.set(amendment, "several");
    else if (amendment.does === "cancel") for (const each of meant) cancel(each, amendment);
    else if (trade.isCancelled) this.#failures.set(amendment, "cancelled");
    else {
      trade.latest.fate ??= "replaced";
      trade.latest = amendment;
      return trade;
    }
    return undefined;
  }
}

/** A cancellation that has not gone through leaves the trade standing, and in doubt. */
function cancel(trade: FixTrade, { status }: FixReport): void {
  if (status !== "" && status !== "unmatched") trade.latest.status = "cancellation pending";
  else {
    trade.latest.fate ??= "cancelled";
    trade.isCancelled = true;
  }
}

function agree(cell: FixCell, a: FixReport, b: FixReport): boolean {
  const theirs = cellsUnder(cell, b);
  return cellsUnder(cell, a).some((text) => theirs.includes(text));
}

/** None if it cannot be told. A cancellation that gives no side is of the whole trade, with all its sides and legs. */
function meantBy(amendment: FixReport, named: FixTrade[]): FixTrade[] {
  if (named.length === 1) return named;
  const alike = (cell: FixCell) => (trade: FixTrade) => agree(cell, amendment, trade.latest);
  let left = named;
  for (const prefers of [...IDENTITY.map(alike), (trade: FixTrade) => !trade.isCancelled, ...FIGURES.map(alike)])
    if (left.some(prefers)) left = left.filter(prefers);

  const areAllAlike = (cell: FixCell): boolean =>
    new Set(left.map(({ latest }) => cellsUnder(cell, latest).join())).size === 1;
  const isOfWholeTrade = amendment.does === "cancel" && !cellsUnder("side", amendment).some(Boolean);
  if (isOfWholeTrade && areAllAlike("trade_id") && areAllAlike("date")) return left;
  return [...IDENTITY, ...FIGURES].every(areAllAlike) ? left.slice(0, 1) : [];
}
