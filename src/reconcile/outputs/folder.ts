// The contents of a reconcile folder.

import { MANIFEST, manifestText } from "../../conversion/outputs/json/manifest.js";
import { pageFile } from "../../conversion/outputs/pages/page.js";
import { LANGUAGES, PAGE_WORDING } from "../../languages/languages.js";
import { BREAKS_HEADER } from "../../market/columns/own-files.js";
import { amountText } from "../../shared/amount.js";
import { line, textCell, writeCsvFile } from "../../shared/folder/csv.js";
import type { Folder } from "../../shared/folder/folder.js";
import type { Progress } from "../../shared/host.js";
import { priceText } from "../../shared/money.js";
import { writeClients } from "../clients/clients-folder.js";
import type { Entry } from "../entries.js";
import { type Break, hasFigures, sideText } from "../model/breaks.js";
import type { ReconciliationContents } from "./contents.js";
import { writeCorrections } from "./correction-files.js";
import { breakJson, reconciliationSummaryJson } from "./json.js";
import { reconciliationPage } from "./page.js";

export const BREAKS = "breaks.csv";
export const RECONCILIATION_WORKBOOK = "reconciliation.xlsx";
export const WITHIN_TOLERANCE = "within-tolerance.csv";

function breakLine(found: Break): string {
  const { kind, member, account, contract, side, field, expected, received, difference, cause, source } =
    breakJson(found);
  const values = hasFigures(found) ? [expected, received] : [expected, received].map(textCell);
  return line(
    kind,
    ...[member, account, contract].map(textCell),
    side,
    field,
    ...values,
    difference,
    cause,
    textCell(source),
  );
}

/** The rows for review have a folder of their own, so that nobody loads them with the corrections. */
export const REVIEW = { folder: "review", file: "rows.csv" };
export const REVIEW_HEADER = "kind,date,member,account,contract,side,quantity,price,amount,source";

function reviewLine(row: Entry): string {
  const { kind, date = "", member, account, contract, quantity = "", price, amount, file = "" } = row;
  const figures = [quantity, price ? priceText(price) : "", amount ? amountText(amount) : ""];
  return line(
    kind,
    date,
    ...[member, account, contract.name].map(textCell),
    sideText(row),
    ...figures,
    textCell(`${file}:${row.line}`),
  );
}

export async function writeReconciliation(
  { reconciliation: result, plan, run, clients, confirmsClients }: ReconciliationContents,
  folder: Folder,
  progress: Progress,
): Promise<void> {
  writeCsvFile(folder, BREAKS, BREAKS_HEADER, result.breaks.map(breakLine));
  if (result.tolerance) writeCsvFile(folder, WITHIN_TOLERANCE, BREAKS_HEADER, result.tolerated.map(breakLine));
  writeCorrections(result.corrections, plan, folder);
  if (result.review.length > 0)
    writeCsvFile(folder.folder(REVIEW.folder), REVIEW.file, REVIEW_HEADER, result.review.map(reviewLine));
  const written = clients && confirmsClients ? await writeClients(clients, run, folder, progress) : undefined;
  const fingerprint = folder.fingerprint;
  for (const language of LANGUAGES) {
    folder.put(
      pageFile("reconciliation", language),
      reconciliationPage(result, clients, { plan, run, fingerprint, words: PAGE_WORDING[language] }, folder.newHash),
    );
  }
  if (run.options.xlsx) {
    const { writeReconciliationWorkbook } = await import("./workbook.js");
    const file = folder.create(RECONCILIATION_WORKBOOK);
    await writeReconciliationWorkbook(result, { plan, run, fingerprint }, (bytes) => file.write(bytes));
    file.close();
  }
  folder.put(
    MANIFEST,
    manifestText(plan, run, null, fingerprint, { reconciliation: reconciliationSummaryJson(result), clients: written }),
  );
  folder.seal(run.signer);
}
