// A conversion, as `--json` gives it. The manifest shares its totals and controls.

import type { Wording } from "../../../languages/english.js";
import { baxPriceText, changedTerms, exactText } from "../../../market/terms.js";
import { amountText } from "../../../shared/amount.js";
import { priceText } from "../../../shared/money.js";
import { receiptsJson } from "../../../tables/receipts/json.js";
import type { Control } from "../../controls/control.js";
import type { Plan } from "../../plan.js";
import type { Delivery, Run } from "../../run.js";
import { byMonth, type Totals } from "../../totals.js";
import { verdictJson } from "../../verdict/verdict-text.js";
import { notConvertedByReason } from "../run-tables.js";
import { reportableJson } from "./reportable.js";

export const totalsJson = ({ long, short, cashAdjustment, markToMarket, fee }: Totals) => ({
  long,
  short,
  cashAdjustment: amountText(cashAdjustment),
  markToMarket: markToMarket ? amountText(markToMarket) : null,
  fee: fee ? amountText(fee) : null,
});

/** Only a book that was rolled up has the key. */
export const closedLotsJson = ({ clients, totals: { closedLots } }: Plan) =>
  clients && { closedLots: closedLots ? amountText(closedLots) : null };

export const controlsJson = (controls: readonly Control[]) => controls.map(({ name, status }) => ({ name, status }));

export function runJson(plan: Plan, run: Run, { state, fingerprint, out, members: folders }: Delivery, words: Wording) {
  const { mode, receipts, reportingThreshold } = run;
  const { terms, months, members } = plan;
  return {
    mode,
    ...verdictJson(run, words),
    fingerprint,
    out: out ?? null,
    written: state === "written",
    priceDate: plan.prices.date,
    estimated: plan.prices.isEstimated ?? false,
    changedTerms: changedTerms(terms),
    months: [...byMonth(months, members)].map(([month, sides]) => ({
      bax: month.bax.name,
      cra: month.cra.name,
      craPrice: priceText(month.craPrice),
      exactPrice: exactText(month.exactPrice, terms),
      baxPrice: baxPriceText(month.baxPrice, terms),
      publishedPrice: month.publishedPrice ? priceText(month.publishedPrice) : null,
      ...sides,
    })),
    members: members.map(({ member, totals }, index) => ({
      member,
      ...totalsJson(totals),
      fingerprint: folders?.[index]?.fingerprint ?? null,
    })),
    totals: { ...totalsJson(plan.totals), ...closedLotsJson(plan) },
    notConverted: notConvertedByReason(plan),
    ...reportableJson(plan, reportingThreshold),
    controls: controlsJson(plan.controls),
    reading: receiptsJson(receipts),
  };
}
