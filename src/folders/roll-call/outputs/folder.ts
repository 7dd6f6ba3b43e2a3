// The contents of a roll call's folder.

import { MEMBERS } from "../../../conversion/outputs/csv-files.js";
import { MANIFEST } from "../../../conversion/outputs/json/manifest.js";
import { pageFile } from "../../../conversion/outputs/pages/page.js";
import { DRY_RUN_NOTICE, DRY_RUN_TEXT } from "../../../conversion/outputs/run-folder.js";
import type { MemberFolder } from "../../../conversion/run.js";
import { LANGUAGES, PAGE_WORDING } from "../../../languages/languages.js";
import { ROLL_CALL_FILE, ROLL_CALL_HEADER } from "../../../market/columns/own-files.js";
import { required } from "../../../shared/collections.js";
import { line, textCell, writeCsvFile } from "../../../shared/folder/csv.js";
import type { Folder } from "../../../shared/folder/folder.js";
import { safeNames } from "../../../shared/folder/safe-names.js";
import type { Host } from "../../../shared/host.js";
import { type Roll, withStatus } from "../roll.js";
import { rollCallManifest, rowJson } from "./json.js";
import { frameOf, memberPage, type RollFrame, rollCallPage } from "./pages.js";
import { withRollCall } from "./words.js";

type RollRow = ReturnType<typeof rowJson>;

const csvLine = ({ member, status, long, short, file, time, verdict }: RollRow): string =>
  line(textCell(member), status, long, short, textCell(file ?? ""), time ?? "", verdict ?? "");

interface Contents {
  /** Null for the top folder. */
  readonly member: string | null;
  readonly rows: readonly RollRow[];
  pageIn(frame: RollFrame): string;
  readonly inManifest: object;
}

export async function writeRollCall(roll: Roll, top: Folder, host: Host): Promise<MemberFolder[]> {
  const issuer = { version: host.version, time: host.now(), signer: undefined };
  function fill(folder: Folder, { member, rows, pageIn, inManifest }: Contents): void {
    writeCsvFile(folder, ROLL_CALL_FILE, ROLL_CALL_HEADER, rows.map(csvLine));
    for (const language of LANGUAGES)
      folder.put(pageFile("roll-call", language), pageIn(frameOf(roll, issuer, withRollCall(PAGE_WORDING[language]))));
    if (roll.run.isDryRun) folder.put(DRY_RUN_NOTICE, DRY_RUN_TEXT);
    folder.put(MANIFEST, rollCallManifest(roll, issuer, member, folder.fingerprint, inManifest));
    folder.seal(undefined);
  }

  const differing = withStatus(roll, "differs");
  const names = safeNames(
    differing.map(({ member }) => member),
    host.newHash,
  );
  // An empty folder would not verify.
  const inner = differing.length > 0 ? top.folder(MEMBERS) : top;
  const members: MemberFolder[] = [];
  for (const called of differing) {
    const { member, fingerprint = null } = called;
    const name = required(names.get(member), "folder name");
    const folder = inner.folder(name);
    fill(folder, {
      member,
      // The reply's path is the operator's own, and could name another member.
      rows: [{ ...rowJson(called), file: null }],
      pageIn: (frame) => memberPage(called, required(called.answer, "answer"), frame),
      inManifest: { runFingerprint: fingerprint },
    });
    members.push({ member, folder: name, fingerprint: folder.fingerprint });
    await top.destination.keepUp();
    await host.progress("writing", 0);
  }
  fill(top, {
    member: null,
    rows: roll.members.map(rowJson),
    pageIn: (frame) => rollCallPage(roll, names, frame),
    inManifest: { runFingerprint: roll.run.fingerprint, members },
  });
  return members;
}
