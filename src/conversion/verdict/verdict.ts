// The verdict, worked out in this one place from the receipts, controls and comparisons that a run already has.

import { changedTerms } from "../../market/terms.js";
import { sourceOf } from "../../reconcile/compare/breaks.js";
import { type Entry, type Kind, THE_CONVERSION } from "../../reconcile/entries.js";
import type { Reconciliation } from "../../reconcile/reconcile.js";
import type { DoubtfulRow } from "../../reconcile/register/register.js";
import { groupBy, keysOf } from "../../shared/collections.js";
import { baseName } from "../../shared/inputs.js";
import { sum } from "../../shared/money.js";
import type { Problem, ProblemCode, Problems } from "../../shared/problems/problem.js";
import type { Receipt } from "../../tables/receipt.js";
import { unreadSheets } from "../../tables/sheets.js";
import type { ControlName } from "../controls/problems.js";
import type { Plan } from "../plan.js";
import { OPEN_CODES, type OpenFacts, type OpenPoint, type OpenReason, type Verdict } from "./open-points.js";

export interface RunEvidence {
  readonly plan: Plan;
  readonly receipts: readonly Receipt[];
  readonly problems: Problems;
  /** Only `reconcile` has one. */
  readonly reconciliation?: Reconciliation | undefined;
}

type Found<Reason extends OpenReason> = Pick<OpenPoint<Reason>, "facts" | "file" | "concerns">;
type Rules = { [Reason in Exclude<OpenReason, "recorded">]: (run: RunEvidence) => readonly Found<Reason>[] };

/** A point that says nothing of any member's book. */
const forEveryone = <Facts>(isOpen: boolean | undefined, facts: Facts) =>
  isOpen ? [{ facts, concerns: "everyone" as const }] : [];
const inFiles = (files: readonly (string | undefined)[] = []) =>
  files.flatMap((file) => (file === undefined ? [] : { facts: {}, file }));

/** A file of prices is everyone's, and a file of positions is a member's own if it holds no other's. */
function placeOf({ file, role, rowsOf }: Receipt): Pick<OpenPoint, "file" | "concerns"> {
  const [member, another] = rowsOf.keys();
  return {
    file,
    concerns: role === "prices" ? "everyone" : member !== undefined && another === undefined ? { member } : undefined,
  };
}

const statusOf = ({ controls }: Plan, name: ControlName) => controls.find((control) => control.name === name)?.status;
const isConverting = ({ totals }: Plan): boolean => totals.long + totals.short > 0;
const notesOf = <Code extends ProblemCode>({ problems }: RunEvidence, code: Code) =>
  problems.notes.shown.filter((note): note is Problem<Code> => note.code === code);

/** One point for each file. */
function doubtful<Facts>({ reconciliation }: RunEvidence, why: DoubtfulRow["why"], more: (row: Entry) => Facts) {
  const rows = (reconciliation?.doubtful ?? []).flatMap((each) => (each.why === why ? each.row : []));
  return [...groupBy(rows, ({ file }) => file)].map(([file, alike]) => {
    const first = alike.reduce((a, b) => ((b.line ?? 0) < (a.line ?? 0) ? b : a));
    return { file, facts: { rows: alike.length, line: first.line ?? 0, ...more(first) } };
  });
}

const wasCompared = ({ compared }: Reconciliation, kind: Kind): boolean => compared.some((each) => each.kind === kind);

const uncompared = ({ reconciliation }: RunEvidence, kind: "mark-to-market" | "fee") =>
  reconciliation && !wasCompared(reconciliation, kind) ? inFiles([reconciliation.received.withFigures[kind]]) : [];

/** What was ignored or guessed in a table without anyone's word. Undefined for one that needs no confirming. */
export function unconfirmedIn(receipt: Receipt): OpenFacts["layout"] | undefined {
  const { knownAs, unusedColumns, asides, isUnconfirmed, guesses = [], guessedShapes: shapes = [] } = receipt;
  const columns = knownAs ? [] : unusedColumns;
  const lines = asides.flatMap(({ isSkipped, text }) => (isSkipped ? [] : text));
  const isOpen = isUnconfirmed || columns.length + lines.length + guesses.length + shapes.length > 0;
  return isOpen ? { columns, lines, guesses, shapes } : undefined;
}

const RULES: Rules = {
  layout: ({ receipts }) =>
    receipts.flatMap((receipt) => {
      const facts = unconfirmedIn(receipt);
      return facts ? { ...placeOf(receipt), facts } : [];
    }),

  filtered: ({ receipts }) =>
    receipts.flatMap(({ file, filteredOut }) => filteredOut.map((facts) => ({ file, facts }))),
  "sheet-unread"({ receipts, reconciliation }) {
    const workbooks = [
      ...receipts.flatMap(({ workbook }) => workbook ?? []),
      ...(reconciliation?.received.skippedWorkbooks ?? []),
    ];
    return unreadSheets(workbooks).map(({ file, ...facts }) => ({ file, facts }));
  },
  "no-counterparty": (run) => doubtful(run, "no-counterparty", () => ({})),
  "like-expected": (run) => doubtful(run, "like-expected", ({ counterparty = "" }) => ({ counterparty })),
  "cancelled-copy": (run) => doubtful(run, "cancelled-copy", () => ({})),

  "book-other-day": ({ receipts, plan: { prices } }) =>
    receipts.flatMap((receipt) =>
      ["positions", "cleared"].includes(receipt.role) && receipt.date && receipt.date !== prices.date
        ? { ...placeOf(receipt), facts: { date: receipt.date, priceDate: prices.date } }
        : [],
    ),
  "cleared-netted": ({ plan }) =>
    plan.controls.flatMap(({ netted = [] }) =>
      netted.slice(0, 1).map(({ member, id }) => ({ facts: { account: id }, concerns: { member } })),
    ),
  "book-unchecked": ({ plan, reconciliation }) =>
    forEveryone(
      !reconciliation &&
        statusOf(plan, "open-interest") !== "passed" &&
        statusOf(plan, "cleared-positions") !== "passed",
      {
        isWholeMarket: plan.isWholeMarket,
        differsFrom: (["cleared-positions", "open-interest"] as const).find(
          (name) => statusOf(plan, name) === "failed",
        ),
      },
    ),

  "prices-unpublished": ({ plan, reconciliation }) =>
    forEveryone(!reconciliation && statusOf(plan, "published-price") === "not-checked", {}),
  "marks-skipped": ({ plan, reconciliation }) =>
    forEveryone(!reconciliation && isConverting(plan) && !plan.totals.markToMarket, {}),

  "nothing-to-convert"({ plan, receipts }) {
    const { isWholeMarket, members, terms } = plan;
    const isDated = receipts.every(({ role, date }) => role !== "positions" || date === terms.conversionDate);
    const isBelieved = !isWholeMarket && members.length === 1 && isDated;
    return forEveryone(!isConverting(plan) && !isBelieved, { date: terms.conversionDate, isWholeMarket });
  },

  "kinds-absent"({ reconciliation }) {
    const kinds = reconciliation ? THE_CONVERSION.filter((kind) => !wasCompared(reconciliation, kind)) : [];
    return forEveryone(kinds.length > 0, { kinds });
  },
  "marks-uncomputed": (run) => uncompared(run, "mark-to-market"),
  "fees-uncompared": (run) => uncompared(run, "fee"),
  unseen: ({ reconciliation }) => [
    ...(reconciliation?.received.unseen ?? []).map((file) => ({ file, facts: { seemsOurs: false } })),
    ...(reconciliation?.received.unproven ?? []).map((file) => ({ file, facts: { seemsOurs: true } })),
  ],

  "terms-changed": ({ plan: { terms } }) => forEveryone(changedTerms(terms).length > 0, { keys: changedTerms(terms) }),
  "prices-estimated": ({ plan }) => forEveryone(plan.prices.isEstimated, {}),
  "prices-other-day": ({ plan: { prices, terms } }) =>
    forEveryone(prices.date !== terms.conversionDate, { date: prices.date }),
  "dry-run-received": (run) =>
    inFiles(
      notesOf(run, "received-dry-run")
        .slice(0, 1)
        .map(({ file }) => file),
    ),
  "corrections-received": ({ reconciliation }) =>
    (reconciliation?.received.ownCorrections ?? []).map((file) => ({
      file,
      facts: { areStale: !!reconciliation?.hasStaleCorrections },
    })),
  status: ({ reconciliation }) =>
    (reconciliation?.pending ?? [])
      .slice(0, MOST_STATUSES)
      .map(({ file, line = 0, openStatus: value = "" }) => ({ file, facts: { value, line } })),

  tolerated({ reconciliation }) {
    const found = (reconciliation?.tolerated ?? []).flatMap((each) => (each.money ? { each, money: each.money } : []));
    if (found.length === 0) return [];
    const { each: largest } = found.reduce((a, b) => (b.money.greaterThan(a.money) ? b : a));
    return forEveryone(true, {
      amounts: found.length,
      total: sum(found.map(({ money }) => money)),
      account: largest.account,
      source: sourceOf(largest, baseName),
    });
  },

  warnings({ problems: { warningCount: count, shown } }) {
    const codes = [...new Set(shown.flatMap(({ severity, code }) => (severity === "warning" ? code : [])))];
    return count > 0 ? [{ facts: { count, codes } }] : [];
  },
};

const MOST_STATUSES = 10;

export function verdictOf(run: RunEvidence): Verdict {
  const [only, another] = run.plan.members;
  const openPoints = keysOf(OPEN_CODES).flatMap((code) =>
    OPEN_CODES[code].flatMap((reason) =>
      // All that is open in a run of one member is that member's own.
      RULES[reason](run).map(
        (found): OpenPoint => ({
          code,
          reason,
          ...found,
          ...(only && !another && { concerns: { member: only.member } }),
        }),
      ),
    ),
  );
  const hasFailed = run.plan.controls.some(({ status }) => status === "failed") || !!run.reconciliation?.breaks.length;
  return { verdict: hasFailed ? "failed" : openPoints.length > 0 ? "incomplete" : "complete", openPoints };
}
