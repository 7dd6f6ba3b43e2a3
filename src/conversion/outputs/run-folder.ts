// The contents of a convert or dry-run folder.

import { LANGUAGES, PAGE_WORDING } from "../../languages/languages.js";
import { required } from "../../shared/collections.js";
import type { Folder } from "../../shared/folder/folder.js";
import { safeNames } from "../../shared/folder/safe-names.js";
import type { Progress } from "../../shared/host.js";
import { type MemberPlan, type Plan, planOf, resultsOf } from "../plan.js";
import type { MemberFolder, Run } from "../run.js";
import type { MemberResults } from "../totals.js";
import { byAccount } from "./accounts.js";
import { writeCsvFiles } from "./csv-files.js";
import { MANIFEST, manifestText } from "./json/manifest.js";
import { accountPage } from "./pages/account.js";
import { PAGE_ROWS, type PageSource, pageFile } from "./pages/page.js";
import { reportPage } from "./pages/report.js";
import { statementPage } from "./pages/statement.js";
import { StatementDigest } from "./statement-digest.js";

export const DRY_RUN_NOTICE = "DRY-RUN.txt";
export const WORKBOOK = "statement.xlsx";
export const ACCOUNTS = "accounts";

export const DRY_RUN_TEXT = LANGUAGES.map((language) => PAGE_WORDING[language].run)
  .map(({ dryRun, dryRunMeans }) => `${dryRun}\n${dryRunMeans}\n`)
  .join("\n");

interface RunContents {
  readonly plan: Plan;
  readonly run: Run;
  /** The run as one member may see it. */
  runFor(member: string): Run;
  readonly withWorkbooks: boolean;
  readonly withAccountStatements: boolean;
}

async function finishMember(
  member: MemberPlan,
  digest: StatementDigest,
  folder: Folder,
  contents: RunContents,
  progress: Progress,
): Promise<void> {
  const { plan, runFor, withWorkbooks, withAccountStatements } = contents;
  // A rehearsal of one member's book is that member's own. Any other run is the operator's, so its statements
  // give each warning without the advice, which only the operator could follow.
  const isSent = plan.isWholeMarket || plan.members.length > 1;
  const own = {
    plan: planOf(member, plan),
    run: { ...runFor(member.member), isSent },
    fingerprint: folder.fingerprint,
  };
  for (const language of LANGUAGES)
    folder.put(
      pageFile("statement", language),
      statementPage(member, digest, { ...own, words: PAGE_WORDING[language] }),
    );
  if (withWorkbooks) {
    const { writeStatementWorkbook } = await import("./workbook.js");
    const file = folder.create(WORKBOOK);
    await writeStatementWorkbook(resultsOf(member, plan), own, (bytes) => file.write(bytes));
    file.close();
  }
  const accountStatements = withAccountStatements
    ? await writeAccountPages(resultsOf(member, plan), own, folder, progress)
    : undefined;
  finish(folder, own.plan, own.run, member.member, { accountStatements });
}

export async function writeRun(contents: RunContents, top: Folder, progress: Progress): Promise<MemberFolder[]> {
  const { plan, run } = contents;
  const members = await writeCsvFiles(plan, top, progress, (member, folder) => {
    const digest = new StatementDigest(plan.months, PAGE_ROWS);
    return { see: (part) => digest.add(part), finish: () => finishMember(member, digest, folder, contents, progress) };
  });
  const fingerprint = top.fingerprint;
  for (const language of LANGUAGES)
    top.put(
      pageFile("report", language),
      reportPage(members, { plan, run, fingerprint, words: PAGE_WORDING[language] }),
    );
  finish(top, plan, run, null, { members });
  return members;
}

/** Gives each account with the name of its pages. */
async function writeAccountPages(
  results: MemberResults,
  sheet: Omit<PageSource, "words">,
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
      folder.put(pageFile(name, language), accountPage(name, account, { ...sheet, words: PAGE_WORDING[language] }));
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
