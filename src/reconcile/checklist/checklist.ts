// Received rows are ticked off as they are read, and only those that disagree are kept. An account in which every row
// was ticked off, and that no other row names, is settled. The others go on to be matched, with all of their rows.

import type { Plan } from "../../conversion/plan.js";
import { entryOf } from "../../shared/collections.js";
import { type Entry, isTrade, KINDS, type Kind, LEVELS, type Level, levelOf, NO_CONTRACT } from "../entries.js";
import { idRestorer, wrongLabels } from "../explain/labels.js";
import { effectOf } from "../model/expected.js";
import { isCorrection } from "../row-state.js";
import type { AccountBatch } from "./account-batch.js";
import type { AgreedTotals, NumberedRow, PackedRows, RowLabels } from "./columns.js";

/** What is left to do for one member. */
export interface Unsettled {
  /** In the order in which they came. */
  readonly rows: readonly Entry[];
  isOpen(account: string): boolean;
  /** The totals of the settled accounts. */
  readonly agreed: ReadonlyMap<Kind, readonly AgreedTotals[]>;
}

/** Where an account is listed. */
interface Listed {
  readonly batch: AccountBatch;
  readonly place: number;
}

interface MemberList {
  readonly batches: AccountBatch[];
  readonly places: Map<string, Listed>;
}

/** Where to look for one account's rows of one kind. */
interface AccountRows extends Pick<Entry, "member" | "kind"> {
  readonly batch: AccountBatch;
  readonly columns: PackedRows;
  place: number;
}

export class Checklist {
  /** How many rows have come. */
  count = 0;
  readonly #lists = new Map<string, MemberList>();
  readonly #kept = new Map<string, NumberedRow[]>();
  readonly #restoreMember = idRestorer(this.#lists);
  readonly #levels = Object.fromEntries(KINDS.map((kind) => [kind, new Set()])) as Record<Kind, Set<Level>>;
  /** The sets of labels that were already found right in the file being read, so that rows can share them. */
  #rightLabels: RowLabels[] = [];
  /** The last account that was looked up, since a row is mostly for that account or the next. */
  #latest: AccountRows | undefined;
  #lastTicked: Kind | undefined;

  constructor(
    private readonly plan: Plan,
    batches: readonly AccountBatch[],
  ) {
    for (const batch of batches) {
      const list = entryOf(this.#lists, batch.member, (): MemberList => ({ batches: [], places: new Map() }));
      list.batches.push(batch);
      batch.accounts.forEach((account, place) => {
        list.places.set(account, { batch, place });
      });
    }
  }

  /**
   * The book's members, then any other that a received row names. Price rows have no member, so they are filed under
   * "".
   */
  get members(): string[] {
    return [...new Set([...this.#lists.keys(), ...this.#kept.keys(), ""])];
  }

  /** Whether rows of this kind came by position, by account or for the whole member. It may be several of these. */
  levelsOf(kind: Kind): Level[] {
    return LEVELS.filter((level) => this.#levels[kind].has(level));
  }

  /** Ticks a received entry off, or keeps it to be matched. Call it for every entry, in the order of the files. */
  take(row: Entry): void {
    const arrival = ++this.count;
    if (this.#tickOff(row, arrival)) return;
    this.#levels[row.kind].add(levelOf(row));
    entryOf(this.#kept, this.#restoreMember(row.member), () => []).push({ arrival, row });
  }

  /** False unless the row is one that is expected, and has not come before. */
  #tickOff(row: Entry, arrival: number): boolean {
    const labels = this.#labelsOf(row);
    const expected = labels && this.#expectedOf(row);
    if (!labels || !expected?.columns.tick(expected.place, row, labels, arrival)) return false;
    if (row.kind !== this.#lastTicked) this.#levels[row.kind].add("position");
    this.#lastTicked = row.kind;
    return true;
  }

  #expectedOf({ member, account, kind }: Entry): AccountRows | undefined {
    const latest = this.#latest;
    if (latest?.member === member && latest.kind === kind) {
      if (latest.batch.accounts[latest.place] === account) return latest;
      if (latest.batch.accounts[latest.place + 1] === account) {
        latest.place++;
        return latest;
      }
    }
    const listed = this.#lists.get(member)?.places.get(account);
    const columns = listed?.batch.columnsOf(kind, this.plan.resultsFor);
    this.#latest = listed && columns && { member, kind, batch: listed.batch, columns, place: listed.place };
    return this.#latest;
  }

  /** What is left to match for one member. `kinds` are those compared by position. The member's rows are then freed. */
  unsettled(member: string, kinds: readonly Kind[]): Unsettled {
    const { batches = [], places = new Map() } = this.#lists.get(member) ?? {};
    const rows = this.#kept.get(member) ?? [];
    this.#lists.delete(member);
    this.#kept.delete(member);

    const restoreAccount = idRestorer(places);
    const open = new Set(rows.map(({ row }) => (levelOf(row) === "position" ? restoreAccount(row.account) : "")));
    const agreed = new Map<Kind, AgreedTotals[]>();
    for (const batch of batches) {
      const { accounts } = batch;
      const compared = kinds.flatMap((kind) => batch.columnsOf(kind, this.plan.resultsFor) ?? []);
      const isSettled = accounts.map(
        (account, place) => !open.has(account) && compared.every((own) => own.isAllTicked(place)),
      );
      for (const [place, account] of accounts.entries()) {
        if (isSettled[place]) continue;
        open.add(account);
        for (const own of batch.listedSoFar) for (const row of own.recall(place, member, account)) rows.push(row);
      }
      for (const own of compared) entryOf(agreed, own.kind, () => []).push(own.agreed(isSettled));
    }
    return {
      rows: rows.sort((a, b) => a.arrival - b.arrival).map(({ row }) => row),
      isOpen: (account) => open.has(account),
      agreed,
    };
  }

  /** Undefined for a row that needs a closer look, whatever its figures. */
  #labelsOf(row: Entry): RowLabels | undefined {
    const { kind, side, file, effect, date, counterparty, sharesRow, writtenSign, isPlainAmount } = row;
    if (row.state !== "booked" || row.isOrdinary || isCorrection(row) || row.misnamed || row.openStatus)
      return undefined;
    if (writtenSign === "minus" && side === "LONG") return undefined;
    if (!side && kind !== "position") return undefined;
    const hasQuantity = row.quantity !== undefined;
    if (this.#rightLabels[0]?.file !== file) this.#rightLabels = [];
    for (const known of this.#rightLabels)
      if (
        known.kind === kind &&
        known.effect === effect &&
        known.date === date &&
        known.counterparty === counterparty &&
        known.sharesRow === sharesRow &&
        known.hasQuantity === hasQuantity &&
        known.writtenSign === writtenSign &&
        known.isPlainAmount === isPlainAmount
      )
        return known;

    const { terms } = this.plan;
    const ours = {
      kind,
      member: "",
      account: "",
      contract: NO_CONTRACT,
      ...(isTrade(kind) && { effect: effectOf(kind), counterparty: terms.counterparty }),
    };
    if (wrongLabels({ ...ours, effect, date, counterparty }, ours, terms).length > 0) return undefined;
    const labels = { kind, file, effect, date, counterparty, sharesRow, hasQuantity, writtenSign, isPlainAmount };
    this.#rightLabels.push(labels);
    return labels;
  }
}
