// The contents of an amendment: what must be booked on top of an old run to reach a new one.

import { utf8Bytes } from "../domain/bytes.js";
import { keysOf } from "../domain/collections.js";
import type { Progress } from "../domain/host.js";
import { amountText } from "../domain/money.js";
import { ENTRY_HEADERS, HEADERS } from "../domain/own-files.js";
import type { Issuer, MemberChange, RunComparison } from "../report/comparison.js";
import { amendmentManifest } from "../report/json/comparison.js";
import { MANIFEST } from "../report/json/manifest.js";
import { amendmentPage } from "../report/pages/amendment.js";
import { pageFile } from "../report/pages/page.js";
import type { MemberFolder } from "../report/run.js";
import { withComparison } from "../wording/comparison.js";
import { LANGUAGES, PAGE_WORDING } from "../wording/languages.js";
import { line, textCell, writeCsvFile } from "./csv.js";
import { MEMBERS } from "./csv-files.js";
import type { Folder, Sink } from "./folder.js";
import { DRY_RUN_NOTICE, DRY_RUN_TEXT } from "./run-folder.js";

const ENTRY_FILES = {
  "trades.csv": ENTRY_HEADERS.trades,
  "cash.csv": ENTRY_HEADERS.cash,
  "marks.csv": `${HEADERS["mark-to-market.csv"]},entry`,
};
const TOTALS = "member-totals.csv";
const TOTALS_HEADER = "member,cash_adjustment,mark_to_market,fee";

export type AmendedFile = keyof typeof ENTRY_FILES;
export const AMENDMENT_FILES = [...keysOf(ENTRY_FILES), TOTALS];

export interface MemberAmendment {
  readonly comparison: RunComparison;
  readonly id: string;
  /** Under `members/`, which only the amendment of two top folders has. */
  readonly folderName: string;
  /** Whole lines. */
  entriesFor(file: AmendedFile): readonly string[];
}

export interface Amendment {
  readonly comparison: RunComparison;
  readonly members: readonly MemberAmendment[];
}

export async function writeAmendment(
  { comparison, members }: Amendment,
  issuer: Issuer,
  top: Folder,
  progress: Progress,
): Promise<MemberFolder[]> {
  const whole = openEntryFiles(top);
  // An empty folder would not verify.
  const inner = comparison.member === null && members.length > 0 ? top.folder(MEMBERS) : undefined;
  const written: MemberFolder[] = [];
  for (const member of members) {
    const folder = inner?.folder(member.folderName);
    const own = folder && openEntryFiles(folder);
    for (const file of keysOf(ENTRY_FILES)) {
      const entries = utf8Bytes(member.entriesFor(file).join(""));
      for (const sinks of [whole, own]) sinks?.get(file)?.write(entries);
    }
    if (folder && own) {
      finish(folder, own, member.comparison, issuer, undefined);
      written.push({ member: member.id, folder: member.folderName, fingerprint: folder.fingerprint });
    }
    await top.destination.keepUp();
    await progress("writing", 0);
  }
  finish(top, whole, comparison, issuer, comparison.member === null ? written : undefined);
  return written;
}

type EntryFiles = ReadonlyMap<AmendedFile, Sink>;

function openEntryFiles(folder: Folder): EntryFiles {
  const sinks = new Map(keysOf(ENTRY_FILES).map((file) => [file, folder.create(file)]));
  for (const [file, sink] of sinks) sink.write(utf8Bytes(line(ENTRY_FILES[file])));
  return sinks;
}

const totalsLine = ({ member, cashAdjustment, markToMarket, fee }: MemberChange): string =>
  line(textCell(member), amountText(cashAdjustment), markToMarket ? amountText(markToMarket) : "", amountText(fee));

/** `members` is undefined for a member's own folder. */
function finish(
  folder: Folder,
  entryFiles: EntryFiles,
  comparison: RunComparison,
  issuer: Issuer,
  members: readonly MemberFolder[] | undefined,
): void {
  for (const sink of entryFiles.values()) sink.close();
  writeCsvFile(folder, TOTALS, TOTALS_HEADER, comparison.members.map(totalsLine));
  const amendment = { comparison, issuer, fingerprint: folder.fingerprint, members };
  const name = members ? "report" : "statement";
  for (const language of LANGUAGES)
    folder.put(pageFile(name, language), amendmentPage(name, amendment, withComparison(PAGE_WORDING[language])));
  if (comparison.isDryRun) folder.put(DRY_RUN_NOTICE, DRY_RUN_TEXT);
  folder.put(MANIFEST, amendmentManifest(amendment));
  folder.seal(issuer.signer);
}
