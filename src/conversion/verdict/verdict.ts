// The verdict, worked out from the receipts and controls that a run already has.

import { changedTerms } from "../../market/terms.js";
import { keysOf } from "../../shared/collections.js";
import type { Problem, ProblemCode, Problems } from "../../shared/problems/problem.js";
import type { Receipt } from "../../tables/receipt.js";
import { unreadSheets, type WorkbookReceipt } from "../../tables/sheets.js";
import type { ControlName } from "../controls/problems.js";
import type { Plan } from "../plan.js";
import { OPEN_CODES, type OpenFacts, type OpenPoint, type OpenReason, type Verdict } from "./open-points.js";

export interface RunEvidence {
  readonly plan: Plan;
  readonly receipts: readonly Receipt[];
  readonly problems: Problems;
  /** The workbooks of which no sheet was read, and which so have no receipt. */
  readonly skippedWorkbooks?: readonly WorkbookReceipt[];
}

type Finding<Reason extends OpenReason> = Pick<OpenPoint<Reason>, "facts" | "file" | "concerns" | "waitsForDayT">;

/** For each of some reasons, the rule that finds its open points. */
export type OpenPointRules<Evidence> = {
  readonly [Reason in OpenReason]?: (run: Evidence) => readonly Finding<Reason>[];
};

/** The verdict of a live run or a rehearsal. */
export const conversionVerdict = (run: RunEvidence): Verdict => verdictOf(run, UNCONFIRMED_INPUTS, false);

/** `ownRules` are tried beside those of every run. */
export function verdictOf<Evidence extends RunEvidence>(
  run: Evidence,
  ownRules: OpenPointRules<Evidence>,
  hasBreaks: boolean,
): Verdict {
  const rules = { ...OF_EVERY_RUN, ...ownRules };
  const [only, another] = run.plan.members;
  // In a run of one member's book, every open point concerns that member.
  const owner = only && !another && { concerns: { member: only.member } };
  const openPoints = keysOf(OPEN_CODES).flatMap((code) =>
    OPEN_CODES[code].flatMap(
      (reason) => rules[reason]?.(run).map((found): OpenPoint => ({ code, reason, ...found, ...owner })) ?? [],
    ),
  );
  const hasFailed = hasBreaks || run.plan.controls.some(({ status }) => status === "failed");
  return { verdict: hasFailed ? "failed" : openPoints.length > 0 ? "incomplete" : "complete", openPoints };
}

/** A point that says nothing of any member's book. */
export const forEveryone = <Facts>(isOpen: boolean | undefined, facts: Facts) =>
  isOpen ? [{ facts, concerns: "everyone" as const }] : [];

/** Marks the points that only day T's prices can close, if the run is on an earlier day's. */
const untilDayT = <Found>({ prices, terms }: Plan, points: readonly Found[]) =>
  points.map((point) => ({ ...point, waitsForDayT: prices.date < terms.conversionDate }));

/**
 * Who may see a point about this file. Every member may for prices. For positions, only the member whose rows fill it.
 */
function placeOf({ file, role, rowsOf }: Receipt): Pick<OpenPoint, "file" | "concerns"> {
  const [member, another] = rowsOf.keys();
  return {
    file,
    concerns: role === "prices" ? "everyone" : member !== undefined && another === undefined ? { member } : undefined,
  };
}

/** One point for each note of a code. */
const fromNotes = <Code extends ProblemCode>({ problems }: RunEvidence, code: Code) =>
  problems.notes.shown
    .filter((note): note is Problem<Code> => note.code === code)
    .map(({ file, line, facts }) => ({ file, facts: { ...facts, line } }));

const statusOf = ({ controls }: Plan, name: ControlName) => controls.find((control) => control.name === name)?.status;
const isConverting = ({ totals }: Plan): boolean => totals.long + totals.short > 0;

/** What was ignored or guessed in a table without anyone's word. Undefined for one that needs no confirming. */
export function unconfirmedIn(receipt: Receipt): OpenFacts["layout"] | undefined {
  const { knownAs, unusedColumns, asides, isUnconfirmed, guesses = [], guessedShapes: shapes = [] } = receipt;
  const columns = knownAs ? [] : unusedColumns;
  const lines = asides.flatMap(({ isSkipped, text }) => (isSkipped ? [] : text));
  const isOpen = isUnconfirmed || columns.length + lines.length + guesses.length + shapes.length > 0;
  return isOpen ? { columns, lines, guesses, shapes, knownLayout: receipt.knownLayout } : undefined;
}

const OF_EVERY_RUN: OpenPointRules<RunEvidence> = {
  layout: ({ receipts }) =>
    receipts.flatMap((receipt) => {
      const facts = unconfirmedIn(receipt);
      return facts ? { ...placeOf(receipt), facts } : [];
    }),

  filtered: ({ receipts }) =>
    receipts.flatMap(({ file, filteredOut }) => filteredOut.map((facts) => ({ file, facts }))),
  "sheet-unread"({ receipts, skippedWorkbooks = [] }) {
    const workbooks = [...receipts.flatMap(({ workbook }) => workbook ?? []), ...skippedWorkbooks];
    return unreadSheets(workbooks).map(({ file, ...facts }) => ({ file, facts }));
  },

  "book-other-day": ({ receipts, plan: { prices } }) =>
    receipts.flatMap((receipt) =>
      ["positions", "cleared"].includes(receipt.role) && receipt.date && receipt.date !== prices.date
        ? { ...placeOf(receipt), facts: { date: receipt.date, priceDate: prices.date } }
        : [],
    ),
  "lot-after-the-day": (run) => fromNotes(run, "lot-after-the-day"),
  "lot-old-price": (run) => fromNotes(run, "lot-old-price"),
  "cleared-netted": ({ plan }) =>
    plan.controls.flatMap(({ netted = [] }) =>
      netted.slice(0, 1).map(({ member, id }) => ({ facts: { account: id }, concerns: { member } })),
    ),

  "nothing-to-convert"({ plan, receipts }) {
    const { isWholeMarket, members, terms } = plan;
    const isDated = receipts.every(({ role, date }) => role !== "positions" || date === terms.conversionDate);
    const isBelieved = !isWholeMarket && members.length === 1 && isDated;
    return forEveryone(!isConverting(plan) && !isBelieved, { date: terms.conversionDate, isWholeMarket });
  },

  "terms-changed": ({ plan: { terms } }) => forEveryone(changedTerms(terms).length > 0, { keys: changedTerms(terms) }),
  "prices-estimated": ({ plan }) => forEveryone(plan.prices.isEstimated, {}),
  "prices-other-day": ({ plan }) =>
    untilDayT(plan, forEveryone(plan.prices.date !== plan.terms.conversionDate, { date: plan.prices.date })),

  warnings({ problems: { warningCount: count, shown } }) {
    const codes = [...new Set(shown.flatMap(({ severity, code }) => (severity === "warning" ? code : [])))];
    return count > 0 ? [{ facts: { count, codes } }] : [];
  },
};

/** A reconciliation does without these, since what was received confirms its book and its prices. */
const UNCONFIRMED_INPUTS: OpenPointRules<RunEvidence> = {
  "book-unchecked": ({ plan }) =>
    forEveryone(statusOf(plan, "open-interest") !== "passed" && statusOf(plan, "cleared-positions") !== "passed", {
      isWholeMarket: plan.isWholeMarket,
      differsFrom: (["cleared-positions", "open-interest"] as const).find((name) => statusOf(plan, name) === "failed"),
    }),

  "prices-unpublished": ({ plan }) =>
    untilDayT(plan, forEveryone(statusOf(plan, "published-price") === "not-checked", {})),
  "marks-skipped": ({ plan }) => forEveryone(isConverting(plan) && !plan.totals.markToMarket, {}),
};
