// The contents of a reconcile folder, and the same figures as JSON.
import { basename } from "node:path";
import type { Plan } from "../convert/plan.js";
import { amountText, type Decimal } from "../domain/money.js";
import { type Break, hasFigures, sideText, sourceOf } from "../reconcile/compare/breaks.js";
import type { Tally } from "../reconcile/match.js";
import { moneyAtStake, type Reconciliation } from "../reconcile/reconcile.js";
import { toleratedNet } from "../report/break-tables.js";
import { pageFile } from "../report/pages/page.js";
import { reconciliationPage } from "../report/pages/reconciliation.js";
import type { Run } from "../report/run.js";
import { LANGUAGES, WORDING } from "../wording/languages.js";
import { CsvWriter, line, textCell } from "./csv.js";
import { type Folder, fingerprintOf } from "./folder.js";
import { MANIFEST, manifestText } from "./manifest.js";

export const BREAKS = "breaks.csv";
export const WITHIN_TOLERANCE = "within-tolerance.csv";
const HEADER = "kind,member,account,contract,side,field,expected,received,difference,cause,source\n";

export function breakJson(found: Break) {
  const { kind, member, account, contract, field, expected, received, difference, cause } = found;
  return {
    kind,
    member,
    account,
    contract: contract.name,
    side: sideText(found),
    field,
    expected,
    received,
    difference,
    cause,
    source: sourceOf(found),
  };
}

function writeBreaks(name: string, breaks: readonly Break[], folder: Folder): void {
  const file = folder.create(name);
  const out = new CsvWriter();
  out.into(file.write, () => {
    out.text(HEADER);
    for (const found of breaks) {
      const { kind, member, account, contract, side, field, expected, received, difference, cause, source } =
        breakJson(found);
      const values = hasFigures(found) ? [expected, received] : [expected, received].map(textCell);
      out.text(
        line([
          kind,
          ...[member, account, contract].map(textCell),
          side,
          field,
          ...values,
          difference,
          cause,
          textCell(source),
        ]),
      );
    }
  });
  file.close();
}

const amountJson = (amount: Decimal | undefined): string | null => (amount ? amountText(amount) : null);
const tallyJson = ({ rows, contracts, amount }: Tally) => ({
  rows,
  contracts: contracts ?? null,
  amount: amountJson(amount),
});

/** All but the breaks themselves. */
export function summaryJson(result: Reconciliation) {
  return {
    breakCount: result.breaks.length,
    moneyAtStake: amountJson(moneyAtStake(result.breaks)),
    causes: result.causes.map(({ cause, breaks, contracts, money, wholeFiles }) => ({
      cause,
      breaks: breaks.length,
      contracts,
      moneyAtStake: amountJson(money),
      wholeFiles: wholeFiles.map((file) => basename(file)),
    })),
    compared: result.compared.map(({ kind, expected, received }) => ({
      kind,
      expected: tallyJson(expected),
      received: tallyJson(received),
    })),
    notCompared: result.notCompared,
    skippedFiles: result.skippedFiles.map((file) => basename(file)),
    tolerance: amountJson(result.tolerance),
    toleratedCount: result.tolerated.length,
    toleratedDifference: amountText(toleratedNet(result)),
  };
}

export function writeReconciliation(result: Reconciliation, plan: Plan, run: Run, folder: Folder): void {
  writeBreaks(BREAKS, result.breaks, folder);
  if (result.tolerance) writeBreaks(WITHIN_TOLERANCE, result.tolerated, folder);
  const fingerprint = fingerprintOf(folder.hashes);
  for (const language of LANGUAGES) {
    folder.put(
      pageFile("reconciliation", language),
      reconciliationPage(result, { plan, run, fingerprint, words: WORDING[language] }),
    );
  }
  folder.put(MANIFEST, manifestText(plan, run, null, fingerprint, { reconciliation: summaryJson(result) }));
  folder.seal();
}
