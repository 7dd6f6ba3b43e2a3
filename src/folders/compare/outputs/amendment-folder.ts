// The contents of an amendment: what must be booked on top of an old run to reach a new one.

import { MEMBERS } from "../../../conversion/outputs/csv-files.js";
import { MANIFEST } from "../../../conversion/outputs/json/manifest.js";
import { PAGE_ROWS, pageFile, WORKLIST_ROWS } from "../../../conversion/outputs/pages/page.js";
import { DRY_RUN_NOTICE, DRY_RUN_TEXT } from "../../../conversion/outputs/run-folder.js";
import type { MemberFolder } from "../../../conversion/run.js";
import { LANGUAGES, PAGE_WORDING } from "../../../languages/languages.js";
import { amountText } from "../../../shared/amount.js";
import { keysOf } from "../../../shared/collections.js";
import { line, textCell, writeCsvFile } from "../../../shared/folder/csv.js";
import type { Folder } from "../../../shared/folder/folder.js";
import type { Progress } from "../../../shared/host.js";
import type { AmendedFile, Issuer, MemberChange, RunComparison } from "../comparison.js";
import { amendmentPage } from "./amendment-page.js";
import { ENTRY_FILES, EntryFile } from "./entry-file.js";
import { amendmentManifest } from "./json.js";
import { withComparison } from "./words.js";

const TOTALS = "member-totals.csv";
export const TOTALS_HEADER = "member,cash_adjustment,mark_to_market,fee";

export const AMENDMENT_FILES = [...keysOf(ENTRY_FILES), TOTALS];

export interface MemberAmendment {
  readonly comparison: RunComparison;
  readonly id: string;
  /** The name of the member's folder under `members/`. Only the amendment of two top folders has those. */
  readonly folderName: string;
  /** The lines of that file, each with its line end. */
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
  const whole = openEntryFiles(top, comparison);
  // An empty folder would not verify.
  const inner = comparison.member === null && members.length > 0 ? top.folder(MEMBERS) : undefined;
  const written: MemberFolder[] = [];
  for (const member of members) {
    const folder = inner?.folder(member.folderName);
    const own = folder && openEntryFiles(folder, member.comparison);
    for (const file of keysOf(ENTRY_FILES)) {
      const lines = member.entriesFor(file);
      for (const files of [whole, own]) files?.get(file)?.add(lines);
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

type EntryFiles = ReadonlyMap<AmendedFile, EntryFile>;

/** A member books from its page, while the whole market's only gives a sample. */
function openEntryFiles(folder: Folder, { member }: RunComparison): EntryFiles {
  const shown = member === null ? PAGE_ROWS : WORKLIST_ROWS;
  return new Map(keysOf(ENTRY_FILES).map((file) => [file, new EntryFile(folder, file, shown)]));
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
  for (const file of entryFiles.values()) file.close();
  writeCsvFile(folder, TOTALS, TOTALS_HEADER, comparison.members.map(totalsLine));
  const amendment = { comparison, issuer, entries: entryFiles, fingerprint: folder.fingerprint, members };
  const name = members ? "report" : "statement";
  for (const language of LANGUAGES)
    folder.put(pageFile(name, language), amendmentPage(name, amendment, withComparison(PAGE_WORDING[language])));
  if (comparison.isDryRun) folder.put(DRY_RUN_NOTICE, DRY_RUN_TEXT);
  folder.put(MANIFEST, amendmentManifest(amendment, folder.newHash));
  folder.seal(issuer.signer);
}
