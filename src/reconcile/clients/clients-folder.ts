// clients/, in a reconciliation's folder: what the member books for each client, and what it sends to each.

import { byAccount } from "../../conversion/outputs/accounts.js";
import { writeCsvFilesNamed } from "../../conversion/outputs/csv-files.js";
import { pageFile } from "../../conversion/outputs/pages/page.js";
import type { Run } from "../../conversion/run.js";
import { LANGUAGES, PAGE_WORDING } from "../../languages/languages.js";
import { inParts } from "../../market/positions.js";
import { amountText, directionOf } from "../../shared/amount.js";
import { line, textCell, writeCsvFile } from "../../shared/folder/csv.js";
import type { Folder } from "../../shared/folder/folder.js";
import { safeNames } from "../../shared/folder/safe-names.js";
import type { Progress } from "../../shared/host.js";
import type { Allocation, Clients } from "./allocations.js";
import { confirmationPage } from "./confirmation.js";

export const CLIENTS = "clients";
export const CLIENT_ENTRY_FILES = ["liquidation-trades.csv", "opening-trades.csv", "cash-adjustments.csv"] as const;
export const ALLOCATIONS = "allocations.csv";
export const ALLOCATIONS_HEADER = "member,account,clearing_account,long,short,cash_adjustment,direction,fee";
export const CLIENT_CSV_FILES = [...CLIENT_ENTRY_FILES, ALLOCATIONS];

/** What the manifest records of the folder. */
export interface ClientsWritten {
  /** The fingerprint of the CSV files in clients/. The reconciliation's own fingerprint does not cover them. */
  readonly fingerprint: string;
  /** Each account, with the name of its pages. */
  readonly confirmations: readonly { readonly account: string; readonly name: string }[];
}

const allocationLine = ({ account, clearingAccount, long, short, cashAdjustment, fee }: Allocation): string =>
  line(
    ...[account.member, account.id, clearingAccount].map(textCell),
    long,
    short,
    amountText(cashAdjustment),
    directionOf(cashAdjustment),
    fee ? amountText(fee) : "",
  );

/** The clients are all one member's. */
export async function writeClients(
  { plan, allocations }: Clients,
  run: Run,
  top: Folder,
  progress: Progress,
): Promise<ClientsWritten> {
  const folder = top.folder(CLIENTS);
  writeCsvFilesNamed(CLIENT_ENTRY_FILES, plan, folder);
  writeCsvFile(folder, ALLOCATIONS, ALLOCATIONS_HEADER, allocations.map(allocationLine));
  const { fingerprint } = folder;
  const names = safeNames(
    allocations.map(({ account }) => account.id),
    folder.newHash,
  );
  for (const part of inParts(plan.members[0]?.book ?? [])) {
    for (const results of byAccount(plan.resultsFor(part))) {
      const name = names.get(results.account.id);
      if (name === undefined) continue; // The account nets to nothing.
      for (const language of LANGUAGES) {
        const sheet = { plan, run, fingerprint, words: PAGE_WORDING[language] };
        folder.put(pageFile(name, language), confirmationPage(name, results, sheet));
      }
      await folder.destination.keepUp();
      await progress("writing", 0);
    }
  }
  return { fingerprint, confirmations: [...names].map(([account, name]) => ({ account, name })) };
}
