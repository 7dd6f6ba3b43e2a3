// schemas/datapackage.json: a Table Schema for each CSV file, made from the headers that the files are written with.

import { TOTALS_HEADER } from "../../folders/compare/outputs/amendment-folder.js";
import { ENTRY_FILES } from "../../folders/compare/outputs/entry-file.js";
import {
  BREAKS_HEADER,
  ENTRY_HEADERS,
  ESTIMATES_HEADER,
  HEADERS,
  ROLL_CALL_FILE,
  ROLL_CALL_HEADER,
} from "../../market/columns/own-files.js";
import {
  ALLOCATIONS,
  ALLOCATIONS_HEADER,
  CLIENT_ENTRY_FILES,
  CLIENTS,
} from "../../reconcile/clients/clients-folder.js";
import { CORRECTION_FILES, CORRECTIONS } from "../../reconcile/outputs/correction-files.js";
import { BREAKS, REVIEW, REVIEW_HEADER, WITHIN_TOLERANCE } from "../../reconcile/outputs/folder.js";
import { required } from "../../shared/collections.js";
import { COLUMN_FIELDS } from "./columns.js";

type HeadersByPath = Readonly<Record<string, string>>;

const inFolder = (folder: string, files: HeadersByPath): HeadersByPath =>
  Object.fromEntries(Object.entries(files).map(([name, header]) => [`${folder}/${name}`, header]));

/** By what writes them. */
const FILES: Readonly<Record<string, HeadersByPath>> = {
  "Written by convert and dry-run, at the top of the folder and in each member's.": HEADERS,
  "Written by reconcile.": {
    [BREAKS]: BREAKS_HEADER,
    [WITHIN_TOLERANCE]: BREAKS_HEADER,
    ...inFolder(CORRECTIONS, {
      [CORRECTION_FILES.trades]: ENTRY_HEADERS.trades,
      [CORRECTION_FILES.cash]: ENTRY_HEADERS.cash,
    }),
    ...inFolder(REVIEW.folder, { [REVIEW.file]: REVIEW_HEADER }),
  },
  "Written by reconcile --account-statements.": inFolder(CLIENTS, {
    ...Object.fromEntries(CLIENT_ENTRY_FILES.map((name) => [name, HEADERS[name]])),
    [ALLOCATIONS]: ALLOCATIONS_HEADER,
  }),
  // The folder's name keeps its member-totals.csv apart from a run's, which has other columns.
  "Written by compare --out amendment, at the top of the folder and in each member's.": inFolder("amendment", {
    ...ENTRY_FILES,
    "member-totals.csv": TOTALS_HEADER,
  }),
  "Written by roll-call.": { [ROLL_CALL_FILE]: ROLL_CALL_HEADER },
  "Written by daily-settlement --out estimates.csv.": { "estimates.csv": ESTIMATES_HEADER },
};

const resourceOf = (path: string, header: string, description: string) => ({
  name: path.replace(/\.csv$/, "").replace("/", "-"),
  path,
  description,
  profile: "tabular-data-resource",
  format: "csv",
  mediatype: "text/csv",
  encoding: "utf-8",
  dialect: { delimiter: ",", doubleQuote: true, lineTerminator: "\n" },
  schema: {
    fields: header.split(",").map((name) => ({ name, ...required(COLUMN_FIELDS[name], `description of ${name}`) })),
    missingValues: [""],
  },
});

export const dataPackage = () => ({
  name: "bax-cra",
  title: "The CSV files that bax-cra writes",
  description:
    "No one folder holds them all. A cell is empty where its value was not computed or not received. Text that a spreadsheet would run as a formula has a leading apostrophe.",
  profile: "tabular-data-package",
  resources: Object.entries(FILES).flatMap(([description, files]) =>
    Object.entries(files).map(([path, header]) => resourceOf(path, header, description)),
  ),
});
