// The contents of a convert or dry-run folder.

import { type Plan, planOf } from "../convert/plan.js";
import type { MemberResults } from "../convert/totals.js";
import { utf8Bytes } from "../domain/bytes.js";
import { keysOf, required } from "../domain/collections.js";
import type { Progress } from "../domain/host.js";
import { MANIFEST, manifestText } from "../report/json/manifest.js";
import { pageFile } from "../report/pages/page.js";
import { reportPage } from "../report/pages/report.js";
import { statementPage } from "../report/pages/statement.js";
import type { Run } from "../report/run.js";
import { LANGUAGES, WORDING } from "../wording/languages.js";
import { line, writeLines } from "./csv.js";
import type { Folder } from "./folder.js";
import { HEADERS, layouts } from "./layouts.js";
import { MEMBERS, memberFolderNames } from "./member-folders.js";

export const DRY_RUN_NOTICE = "DRY-RUN.txt";
export const WORKBOOK = "statement.xlsx";

/** Writes the ten files, whole and cut by member, from one encoding of each row. `then` finishes a member's folder. */
export async function writeCsvFiles(
  plan: Plan,
  top: Folder,
  progress: Progress,
  then?: (results: MemberResults, folder: Folder) => Promise<void>,
): Promise<void> {
  const layoutOf = layouts(plan);
  const files = keysOf(HEADERS).map((name) => {
    const layout = layoutOf[name];
    const start = utf8Bytes([line(HEADERS[name]), ...(typeof layout === "function" ? [] : layout)].join(""));
    const whole = top.create(name);
    whole.write(start);
    return { name, layout, start, whole };
  });
  const members = top.folder(MEMBERS);
  const folderNames = memberFolderNames(
    plan.members.map(({ member }) => member),
    top.newHash,
  );
  let rows = 0;
  for (const results of plan.members) {
    const folder = members.folder(required(folderNames.get(results.member), "folder name"));
    for (const { name, layout, start, whole } of files) {
      const own = folder.create(name);
      own.write(start);
      const toBoth = (bytes: Uint8Array): void => {
        own.write(bytes);
        whole.write(bytes);
      };
      if (typeof layout === "function") writeLines(layout(results), toBoth);
      own.close();
    }
    await then?.(results, folder);
    rows += results.before.length;
    await top.destination.keepUp();
    await progress("writing", rows);
  }
  for (const { whole } of files) whole.close();
}

export interface RunContents {
  readonly plan: Plan;
  readonly run: Run;
  /** The run as one member may see it. */
  runFor(member: string): Run;
  readonly withWorkbooks: boolean;
}

export async function writeRun(
  { plan, run, runFor, withWorkbooks }: RunContents,
  top: Folder,
  progress: Progress,
): Promise<void> {
  const writeWorkbook = withWorkbooks && (await import("../report/workbook/statement.js")).writeStatementWorkbook;
  await writeCsvFiles(plan, top, progress, async (results, folder) => {
    const own = { plan: planOf(results, plan), run: runFor(results.member), fingerprint: folder.fingerprint };
    for (const language of LANGUAGES)
      folder.put(pageFile("statement", language), statementPage(results, { ...own, words: WORDING[language] }));
    if (writeWorkbook) {
      const file = folder.create(WORKBOOK);
      await writeWorkbook(results, own, (bytes) => file.write(bytes));
      file.close();
    }
    finish(folder, own.plan, own.run, results.member);
  });
  const fingerprint = top.fingerprint;
  for (const language of LANGUAGES)
    top.put(pageFile("report", language), reportPage({ plan, run, fingerprint, words: WORDING[language] }));
  finish(top, plan, run, null);
}

function finish(folder: Folder, plan: Plan, run: Run, member: string | null): void {
  if (run.mode === "dry-run") {
    folder.put(
      DRY_RUN_NOTICE,
      LANGUAGES.map((language) => `${WORDING[language].run.dryRun}\n${WORDING[language].run.dryRunMeans}\n`).join("\n"),
    );
  }
  folder.put(MANIFEST, manifestText(plan, run, member, folder.fingerprint));
  folder.seal();
}
