// The contents of a convert or dry-run folder.

import { byAccount } from "../convert/accounts.js";
import { type Plan, planOf, resultsOf } from "../convert/plan.js";
import type { MemberResults } from "../convert/totals.js";
import { utf8Bytes } from "../domain/bytes.js";
import { keysOf, required } from "../domain/collections.js";
import type { Progress } from "../domain/host.js";
import { MANIFEST, manifestText } from "../report/json/manifest.js";
import { accountPage } from "../report/pages/account.js";
import { pageFile, type Sheet } from "../report/pages/page.js";
import { reportPage } from "../report/pages/report.js";
import { statementPages } from "../report/pages/statement.js";
import type { MemberFolder, Run } from "../report/run.js";
import { LANGUAGES, WORDING } from "../wording/languages.js";
import { line, RowWriter } from "./csv.js";
import type { Folder } from "./folder.js";
import { HEADERS, layouts } from "./layouts.js";
import { safeNames } from "./safe-names.js";

export const DRY_RUN_NOTICE = "DRY-RUN.txt";
export const WORKBOOK = "statement.xlsx";
export const MEMBERS = "members";
export const ACCOUNTS = "accounts";

export const DRY_RUN_TEXT = LANGUAGES.map((language) => WORDING[language].run)
  .map(({ dryRun, dryRunMeans }) => `${dryRun}\n${dryRunMeans}\n`)
  .join("\n");

/** Writes the ten files, whole and cut by member, from one encoding of each row. `then` finishes a member's folder. */
export async function writeCsvFiles(
  plan: Plan,
  top: Folder,
  progress: Progress,
  then?: (results: MemberResults, ownPlan: Plan, folder: Folder) => Promise<void>,
): Promise<MemberFolder[]> {
  const layoutOf = layouts(plan);
  const files = keysOf(HEADERS).map((name) => {
    const layout = layoutOf[name];
    const start = utf8Bytes([line(HEADERS[name]), ...(typeof layout === "function" ? [] : layout)].join(""));
    const whole = top.create(name);
    whole.write(start);
    return { name, layout, start, whole };
  });
  const members = top.folder(MEMBERS);
  const folderNames = safeNames(
    plan.members.map(({ member }) => member),
    top.newHash,
  );
  const written: MemberFolder[] = [];
  const writer = new RowWriter();
  let rows = 0;
  for (const member of plan.members) {
    const results = resultsOf(member, plan);
    const folderName = required(folderNames.get(results.member), "folder name");
    const folder = members.folder(folderName);
    for (const { name, layout, start, whole } of files) {
      const own = folder.create(name);
      own.write(start);
      const toBoth = (bytes: Uint8Array): void => {
        own.write(bytes);
        whole.write(bytes);
      };
      if (typeof layout === "function") writer.writeTo(toBoth, () => layout(results, writer));
      own.close();
    }
    written.push({ member: results.member, folder: folderName, fingerprint: folder.fingerprint });
    await then?.(results, planOf(member, plan), folder);
    rows += results.before.length;
    await top.destination.keepUp();
    await progress("writing", rows);
  }
  for (const { whole } of files) whole.close();
  return written;
}

export interface RunContents {
  readonly plan: Plan;
  readonly run: Run;
  /** The run as one member may see it. */
  runFor(member: string): Run;
  readonly withWorkbooks: boolean;
  readonly withAccountStatements: boolean;
}

export async function writeRun(contents: RunContents, top: Folder, progress: Progress): Promise<MemberFolder[]> {
  const { plan, run, runFor, withWorkbooks, withAccountStatements } = contents;
  const writeWorkbook = withWorkbooks && (await import("../report/workbook/statement.js")).writeStatementWorkbook;
  const members = await writeCsvFiles(plan, top, progress, async (results, ownPlan, folder) => {
    const own = { plan: ownPlan, run: runFor(results.member), fingerprint: folder.fingerprint };
    const statementIn = statementPages(results, own);
    for (const language of LANGUAGES) folder.put(pageFile("statement", language), statementIn(WORDING[language]));
    if (writeWorkbook) {
      const file = folder.create(WORKBOOK);
      await writeWorkbook(results, own, (bytes) => file.write(bytes));
      file.close();
    }
    const accountStatements = withAccountStatements
      ? await writeAccountPages(results, own, folder, progress)
      : undefined;
    finish(folder, own.plan, own.run, results.member, { accountStatements });
  });
  const fingerprint = top.fingerprint;
  for (const language of LANGUAGES)
    top.put(pageFile("report", language), reportPage(members, { plan, run, fingerprint, words: WORDING[language] }));
  finish(top, plan, run, null, { members });
  return members;
}

/** Gives each account with the name of its pages. */
async function writeAccountPages(
  results: MemberResults,
  sheet: Omit<Sheet, "words">,
  own: Folder,
  progress: Progress,
): Promise<{ account: string; name: string }[]> {
  const folder = own.folder(ACCOUNTS);
  const accounts = byAccount(results);
  const names = safeNames(
    accounts.map(({ account }) => account.id),
    own.newHash,
  );
  for (const account of accounts) {
    const name = required(names.get(account.account.id), "page name");
    for (const language of LANGUAGES)
      folder.put(pageFile(name, language), accountPage(name, account, { ...sheet, words: WORDING[language] }));
    await own.destination.keepUp();
    await progress("writing", 0);
  }
  return [...names].map(([account, name]) => ({ account, name }));
}

function finish(folder: Folder, plan: Plan, run: Run, member: string | null, more: object): void {
  if (run.mode === "dry-run") folder.put(DRY_RUN_NOTICE, DRY_RUN_TEXT);
  folder.put(MANIFEST, manifestText(plan, run, member, folder.fingerprint, more));
  folder.seal(run.signer);
}
