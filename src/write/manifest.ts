// manifest.json: what a folder is, and how it came to be. It is the same in every language.
import { basename } from "node:path";
import type { Control } from "../convert/control.js";
import type { Plan } from "../convert/plan.js";
import type { Totals } from "../convert/totals.js";
import { amountText, priceText } from "../domain/money.js";
import { changedTerms } from "../domain/terms.js";
import { problemJson, withoutFolders } from "../report/problem-text.js";
import type { Run } from "../report/run.js";
import { WORDING } from "../wording/languages.js";

export const MANIFEST = "manifest.json";
export const FORMAT_VERSION = 1;

export const totalsJson = ({ long, short, cashAdjustment, markToMarket, fee }: Totals) => ({
  long,
  short,
  cashAdjustment: amountText(cashAdjustment),
  markToMarket: markToMarket ? amountText(markToMarket) : null,
  fee: fee ? amountText(fee) : null,
});

export const controlsJson = (controls: readonly Control[]) => controls.map(({ name, status }) => ({ name, status }));

/** `member` is set in a member's own folder. `more` holds what only one mode has. */
export function manifestText(
  plan: Plan,
  run: Run,
  member: string | null,
  fingerprint: string,
  more: object = {},
): string {
  const manifest = {
    formatVersion: FORMAT_VERSION,
    tool: "bax-cra",
    toolVersion: run.version,
    mode: run.mode,
    time: run.time,
    member,
    terms: plan.terms,
    changedTerms: changedTerms(plan.terms),
    options: run.options,
    inputs: run.inputs.map(({ role, name, sha256 }) => ({ role, name: basename(name), sha256 })),
    previousPrices: Object.fromEntries(
      plan.months.flatMap(({ bax, previousPrice }) => (previousPrice ? [[bax.name, priceText(previousPrice)]] : [])),
    ),
    totals: totalsJson(plan.totals),
    controls: controlsJson(plan.controls),
    warnings: run.warnings.map((warning) => problemJson(withoutFolders(warning), WORDING.en)),
    omittedWarnings: Object.fromEntries(run.omittedWarnings),
    ...more,
    fingerprint,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
