// The ten CSV files of a run, whole and cut by member.

import { type CsvFile, HEADERS } from "../../market/columns/own-files.js";
import { inParts } from "../../market/positions.js";
import { utf8Bytes } from "../../shared/bytes.js";
import { keysOf, required } from "../../shared/collections.js";
import { line } from "../../shared/folder/csv.js";
import type { Folder } from "../../shared/folder/folder.js";
import { RowWriter } from "../../shared/folder/row-writer.js";
import { safeNames } from "../../shared/folder/safe-names.js";
import type { Progress } from "../../shared/host.js";
import type { MemberPlan, Plan } from "../plan.js";
import type { Results } from "../results.js";
import type { MemberFolder } from "../run.js";
import { type CsvLayout, layouts, type ResultsPart } from "./csv-layouts.js";

export const MEMBERS = "members";

/** What a member's folder holds beside its CSV files. It sees the results as they are written. */
interface RestOfFolder {
  see(part: Results): void;
  finish(): Promise<void>;
}

function* partsToWrite({ member, book, totals }: MemberPlan, plan: Plan): Generator<ResultsPart> {
  let [holdingsBefore, tradesBefore] = [0, 0];
  for (const part of inParts(book)) {
    const results = plan.resultsFor(part);
    yield { member, totals, holdingsBefore, tradesBefore, ...results };
    holdingsBefore += part.length;
    tradesBefore += results.liquidations.length;
  }
}

/** The header, and the rows of a file that is the same for everyone. */
const startOf = (name: CsvFile, layout: CsvLayout): Uint8Array =>
  utf8Bytes([line(HEADERS[name]), ...(typeof layout === "function" ? [] : layout)].join(""));

/** Some of the files, with no folder for each member. */
export function writeCsvFilesNamed(names: readonly CsvFile[], plan: Plan, folder: Folder): void {
  const layoutOf = layouts(plan);
  const writer = new RowWriter();
  for (const name of names) {
    const layout = layoutOf[name];
    const file = folder.create(name);
    file.write(startOf(name, layout));
    if (typeof layout === "function")
      writer.writeTo(file.write, () => {
        for (const member of plan.members) for (const part of partsToWrite(member, plan)) layout(part, writer);
      });
    file.close();
  }
}

/** Each row is encoded once, for both of the files that have it. */
export async function writeCsvFiles(
  plan: Plan,
  top: Folder,
  progress: Progress,
  begin?: (member: MemberPlan, folder: Folder) => RestOfFolder,
): Promise<MemberFolder[]> {
  const layoutOf = layouts(plan);
  const files = keysOf(HEADERS).map((name) => {
    const layout = layoutOf[name];
    const start = startOf(name, layout);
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
    const folderName = required(folderNames.get(member.member), "folder name");
    const folder = members.folder(folderName);
    const rest = begin?.(member, folder);
    const sinks = files.map(({ name, layout, start, whole }) => {
      const own = folder.create(name);
      own.write(start);
      const toBoth = (bytes: Uint8Array): void => {
        own.write(bytes);
        whole.write(bytes);
      };
      return { layout, own, toBoth };
    });
    for (const part of partsToWrite(member, plan)) {
      for (const { layout, toBoth } of sinks)
        if (typeof layout === "function") writer.writeTo(toBoth, () => layout(part, writer));
      rest?.see(part);
      rows += part.before.length;
      await top.destination.keepUp();
      await progress("writing", rows);
    }
    for (const { own } of sinks) own.close();
    written.push({ member: member.member, folder: folderName, fingerprint: folder.fingerprint });
    await rest?.finish();
  }
  for (const { whole } of files) whole.close();
  return written;
}
