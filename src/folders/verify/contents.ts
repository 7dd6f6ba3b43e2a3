// What a folder must hold, by its manifest.

import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { type PageName, pageFile } from "../../conversion/outputs/pages/page.js";
import { ACCOUNTS, DRY_RUN_NOTICE, DRY_RUN_TEXT, WORKBOOK } from "../../conversion/outputs/run-folder.js";
import { LANGUAGES, WORDING } from "../../languages/languages.js";
import { HEADERS, ROLL_CALL_FILE } from "../../market/columns/own-files.js";
import { CLIENT_CSV_FILES, CLIENTS } from "../../reconcile/clients/clients-folder.js";
import { CORRECTION_FILES, CORRECTIONS } from "../../reconcile/outputs/correction-files.js";
import { BREAKS, RECONCILIATION_WORKBOOK, REVIEW, WITHIN_TOLERANCE } from "../../reconcile/outputs/folder.js";
import { utf8Text } from "../../shared/bytes.js";
import { keysOf } from "../../shared/collections.js";
import { CHECKSUMS, SIGNATURE } from "../../shared/folder/folder.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import { AMENDMENT_FILES } from "../compare/outputs/amendment-folder.js";
import type { StoredManifest } from "./stored-manifest.js";
import { isOfDryRun } from "./verification.js";

const OWN_PAGES: Partial<Record<StoredManifest["mode"], PageName>> = {
  reconcile: "reconciliation",
  "roll-call": "roll-call",
};

const pageOf = ({ mode, member }: StoredManifest): PageName =>
  OWN_PAGES[mode] ?? (member === null ? "report" : "statement");

const pagesNamed = (name: string): string[] => LANGUAGES.map((language) => pageFile(name, language));

const CSV_FILES: Record<StoredManifest["mode"], readonly string[]> = {
  convert: keysOf(HEADERS),
  "dry-run": keysOf(HEADERS),
  reconcile: [BREAKS],
  amendment: AMENDMENT_FILES,
  "roll-call": [ROLL_CALL_FILE],
};

/** The paths that the folder must have, apart from the members' folders. */
export function filesOf(manifest: StoredManifest): string[] {
  const { mode, member, options, signedBy, accountStatements = [], reconciliation, clients } = manifest;
  const hasCorrections = reconciliation?.corrections !== undefined;
  return [
    ...CSV_FILES[mode],
    ...(options.tolerance ? [WITHIN_TOLERANCE] : []),
    ...(hasCorrections ? Object.values(CORRECTION_FILES).map((file) => `${CORRECTIONS}/${file}`) : []),
    ...(reconciliation?.rowsForReview ? [`${REVIEW.folder}/${REVIEW.file}`] : []),
    ...(isOfDryRun(manifest) ? [DRY_RUN_NOTICE] : []),
    ...pagesNamed(pageOf(manifest)),
    ...(options.xlsx && mode === "reconcile" ? [RECONCILIATION_WORKBOOK] : []),
    ...(options.xlsx && member !== null ? [WORKBOOK] : []),
    ...accountStatements.flatMap(({ name }) => pagesNamed(`${ACCOUNTS}/${name}`)),
    ...(clients ? CLIENT_CSV_FILES.map((file) => `${CLIENTS}/${file}`) : []),
    ...(clients?.confirmations ?? []).flatMap(({ name }) => pagesNamed(`${CLIENTS}/${name}`)),
    MANIFEST,
    CHECKSUMS,
    ...(signedBy ? [SIGNATURE] : []),
  ];
}

/** Every text that a release has given to the notice. */
const DRY_RUN_TEXTS = [
  DRY_RUN_TEXT,
  "DRY RUN\nThis is a rehearsal. Nothing here is to be booked or paid.\n\nSIMULATION\nCeci est une répétition. Rien n’y est à comptabiliser ni à payer.\n",
];

/** The files that disagree with the manifest on whether this is a dry run: its notice, or its pages. */
export function wrongNotices(
  top: StoredFolder,
  prefix: string,
  manifest: StoredManifest,
  isThere: (name: string) => boolean,
): string[] {
  if (manifest.mode === "reconcile") return [];
  const isDryRun = isOfDryRun(manifest);
  const pages = LANGUAGES.flatMap((language) => {
    const name = pageFile(pageOf(manifest), language);
    const mark = `<title>${WORDING[language].run.dryRun}`;
    return isThere(name) && startOf(top, prefix + name).includes(mark) !== isDryRun ? name : [];
  });
  const isEdited =
    isDryRun && isThere(DRY_RUN_NOTICE) && !DRY_RUN_TEXTS.includes(startOf(top, prefix + DRY_RUN_NOTICE));
  return isEdited ? [DRY_RUN_NOTICE, ...pages] : pages;
}

function startOf(top: StoredFolder, path: string): string {
  for (const chunk of top.chunks(path)) return utf8Text(chunk.subarray(0, 1024));
  return "";
}
