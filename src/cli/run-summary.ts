// What convert and dry-run print: enough for an operator to sign off from.

import type { Control } from "../convert/control.js";
import type { Plan } from "../convert/plan.js";
import { byMonth } from "../convert/totals.js";
import { priceText } from "../domain/money.js";
import { baxPriceText, changedTerms, exactText } from "../domain/terms.js";
import type { Mode } from "../report/run.js";
import {
  cautions,
  contractsTable,
  controlNote,
  moneyTable,
  notConvertedByReason,
  pricesTable,
  reasonsTable,
  verdict,
} from "../report/run-tables.js";
import type { Wording } from "../wording/en/english.js";
import { controlsJson, totalsJson } from "../write/manifest.js";
import type { Outcome } from "./command.js";
import { aligned, cautionLines, indented, paragraphs, tableLines } from "./terminal.js";

export interface Delivery {
  readonly state: "written" | "already-there" | "previewed" | "stopped";
  readonly fingerprint?: string;
  readonly out?: string;
}

const MOST_MEMBERS = 100;

export const runOutcome = (mode: Mode, plan: Plan, delivery: Delivery, words: Wording): Outcome => ({
  text: () => summaryText(mode, plan, delivery, words),
  json: () => summaryJson(mode, plan, delivery),
});

export function controlLines(
  controls: readonly Control[],
  words: Wording,
  noteOf: (control: Control) => string,
): string[] {
  return aligned(
    controls.map((control, index) => {
      const note = noteOf(control);
      return [
        `${index + 1}.`,
        words.word.status[control.status],
        words.controlNames[control.name] + (note && `. ${note}`),
      ];
    }),
  );
}

function summaryText(mode: Mode, plan: Plan, { state, fingerprint, out = "" }: Delivery, words: Wording): string {
  const { heading, run, label, colon } = words;
  const { converted, controls } = verdict(plan, words);
  const where = {
    written: [run.written(out), run.whereToStart],
    "already-there": run.alreadyThere(out),
    previewed: run.notWritten,
    stopped: words.reporting.nothingWritten,
  };
  return paragraphs(
    [run.title(plan.terms.conversionDate), cautionLines(cautions(mode, plan.terms, plan.prices.date, words))],
    [state === "stopped" ? run.stopped : converted, controls],
    [heading.prices, indented(tableLines(pricesTable(plan, words), words))],
    [heading.contracts, indented(tableLines(contractsTable(plan, words), words))],
    [
      heading.money,
      indented(
        tableLines(moneyTable(plan, words, MOST_MEMBERS), words),
        run.signs,
        plan.totals.markToMarket ? run.marksApart : run.marksSkipped,
      ),
    ],
    [heading.notConverted, indented(tableLines(reasonsTable(plan, words), words))],
    [heading.controls, indented(controlLines(plan.controls, words, (control) => controlNote(control, plan, words)))],
    [fingerprint && label.fingerprint + colon + fingerprint, where[state]],
  );
}

function summaryJson(mode: Mode, plan: Plan, { state, fingerprint, out }: Delivery): object {
  const { terms, months, members } = plan;
  return {
    mode,
    fingerprint,
    out: out ?? null,
    written: state === "written",
    priceDate: plan.prices.date,
    changedTerms: changedTerms(terms),
    months: [...byMonth(months, members)].map(([month, sides]) => ({
      bax: month.bax.name,
      cra: month.cra.name,
      craPrice: priceText(month.craPrice),
      exactPrice: exactText(month.exactPrice, terms),
      baxPrice: baxPriceText(month.baxPrice, terms),
      ...sides,
    })),
    members: members.map(({ member, totals }) => ({ member, ...totalsJson(totals) })),
    totals: totalsJson(plan.totals),
    notConverted: notConvertedByReason(plan),
    controls: controlsJson(plan.controls),
  };
}
