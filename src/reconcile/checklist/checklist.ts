// Received rows are ticked off as they are read, and only those that disagree are kept. An account in which every row
// was ticked off, and that no other row names, is settled. The others go on to be matched, with all of their rows.
import type { Results } from "../../convert/results.js";
import { entryOf, required } from "../../domain/collections.js";
import type { IsoDate } from "../../domain/dates.js";
import { memoize } from "../../domain/memo.js";
import type { Entry, Kind, Level } from "../../domain/received.js";
import { isTrade, KINDS, LEVELS, levelOf, NO_CONTRACT } from "../../domain/received.js";
import type { Terms } from "../../domain/terms.js";
import { effectOf, expectedEntries } from "../compare/expected.js";
import { idRestorer, wrongLabels } from "../explain/labels.js";
import type { AgreedTotals, ListedKind, NumberedRow, RowLabels } from "./columns.js";
import { Columns, LISTED_KINDS } from "./columns.js";

/** What is left to do for one member. */
export interface Unsettled {
  /** In the order in which they came. */
  readonly rows: readonly Entry[];
  isOpen(account: string): boolean;
  /** The totals of the settled accounts. */
  readonly agreed: ReadonlyMap<Kind, readonly AgreedTotals[]>;
}

/** A run of one member's accounts. */
interface AccountBatch {
  readonly accounts: readonly string[];
  readonly columns: ReadonlyMap<Kind, Columns>;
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

export class Checklist {
  /** How many rows have come. */
  count = 0;
  readonly #lists = new Map<string, MemberList>();
  readonly #kept = new Map<string, NumberedRow[]>();
  readonly #restoreMember = idRestorer(this.#lists);
  readonly #levels = Object.fromEntries(KINDS.map((kind) => [kind, new Set()])) as Record<Kind, Set<Level>>;
  /** An account's rows nearly always come together. */
  #last: { readonly row: Entry; readonly listed: Listed | undefined } | undefined;

  constructor(private readonly terms: Terms) {}

  /** Of some accounts of one member. All are expected before any row is taken. */
  expect(results: Results): void {
    const accounts: string[] = [];
    for (const { account } of results.before) if (account.id !== accounts.at(-1)) accounts.push(account.id);
    const columnsOf = (kind: ListedKind): Columns =>
      new Columns(kind, expectedEntries(kind, results, this.terms), accounts);
    const batch = { accounts, columns: new Map(LISTED_KINDS.map((kind) => [kind, columnsOf(kind)])) };
    const { member } = required(results.before[0], "holding").account;
    const list = entryOf(this.#lists, member, (): MemberList => ({ batches: [], places: new Map() }));
    list.batches.push(batch);
    for (const [place, account] of accounts.entries()) list.places.set(account, { batch, place });
  }

  /** Those of the book, then any other that a row names. The prices are nobody's, which is the empty id. */
  get members(): string[] {
    return [...new Set([...this.#lists.keys(), ...this.#kept.keys(), ""])];
  }

  /** The levels at which rows of a kind came. */
  levelsOf(kind: Kind): Level[] {
    return LEVELS.filter((level) => this.#levels[kind].has(level));
  }

  take(row: Entry): void {
    const arrival = ++this.count;
    this.#levels[row.kind].add(levelOf(row));
    const labels = this.#labelsOf(row);
    const listed = labels && this.#listed(row);
    if (labels && listed?.batch.columns.get(row.kind)?.tick(listed.place, row, labels, arrival)) return;
    entryOf(this.#kept, this.#restoreMember(row.member), () => []).push({ arrival, row });
  }

  /** `kinds` are those compared holding by holding. What was kept for the member is let go. */
  unsettled(member: string, kinds: readonly Kind[]): Unsettled {
    const { batches = [], places = new Map() } = this.#lists.get(member) ?? {};
    const rows = this.#kept.get(member) ?? [];
    this.#lists.delete(member);
    this.#kept.delete(member);

    const restoreAccount = idRestorer(places);
    const open = new Set(rows.map(({ row }) => (levelOf(row) === "position" ? restoreAccount(row.account) : "")));
    const agreed = new Map<Kind, AgreedTotals[]>();
    for (const { accounts, columns } of batches) {
      const compared = [...columns].filter(([kind]) => kinds.includes(kind));
      const isSettled = accounts.map(
        (account, place) => !open.has(account) && compared.every(([, own]) => own.isAllTicked(place)),
      );
      for (const [place, account] of accounts.entries()) {
        if (isSettled[place]) continue;
        open.add(account);
        for (const own of columns.values()) for (const row of own.recall(place, member, account)) rows.push(row);
      }
      for (const [kind, own] of compared)
        entryOf(agreed, kind, () => []).push(own.agreed((place) => !!isSettled[place]));
    }
    return {
      rows: rows.sort((a, b) => a.arrival - b.arrival).map(({ row }) => row),
      isOpen: (account) => open.has(account),
      agreed,
    };
  }

  #listed(row: Entry): Listed | undefined {
    if (this.#last?.row.account !== row.account || this.#last.row.member !== row.member)
      this.#last = { row, listed: this.#lists.get(row.member)?.places.get(row.account) };
    return this.#last.listed;
  }

  /** Undefined for a row that needs a closer look, whatever its figures. */
  #labelsOf(row: Entry): RowLabels | undefined {
    const { kind, side, file, effect, date, counterparty, sharesRow, quantity, isNegative, isPlainAmount } = row;
    if (row.isReversal || row.isCancelled || row.isOrdinary || row.isCorrection || row.misnamed || row.openStatus)
      return undefined;
    if (isNegative && side === "LONG") return undefined;
    if (!side && kind !== "position") return undefined;
    return (
      this.#sharedLabels(
        kind,
        file,
        effect,
        date,
        counterparty,
        sharesRow,
        quantity !== undefined,
        isNegative,
        isPlainAmount,
      ) || undefined
    );
  }

  readonly #sharedLabels = memoize(
    (
      kind: Kind,
      file: string | undefined,
      effect: string | undefined,
      date: IsoDate | undefined,
      counterparty: string | undefined,
      sharesRow: boolean | undefined,
      hasQuantity: boolean,
      isNegative: boolean | undefined,
      isPlainAmount: boolean | undefined,
    ): RowLabels | false => {
      const { terms } = this;
      const ours = {
        kind,
        member: "",
        account: "",
        contract: NO_CONTRACT,
        ...(isTrade(kind) && { effect: effectOf(kind), counterparty: terms.counterparty }),
      };
      const isRight = wrongLabels({ ...ours, effect, date, counterparty }, ours, terms).length === 0;
      return isRight && { file, effect, date, counterparty, sharesRow, hasQuantity, isNegative, isPlainAmount };
    },
  );
}
