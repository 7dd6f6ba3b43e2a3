// npm run bench [race] [checks] [compare] [roll-call] [scale] [breaks] [shapes] [notations] [risk] [reports] [workbooks] [fixml] [capture] [clients] [limits]: the named parts, or all. Prints Markdown tables.
// npm run bench -- --against FOLDER|COMMIT: races this build against another, before any parts that are named.
// --turns N sets the turns of that race and of the parts `race` and `roll-call`.
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { zipSync } from "fflate";
import { optionLines, riskFile } from "../support/risk-files.mjs";
import { benchCapture } from "./capture.mjs";
import { benchClients } from "./clients.mjs";
import { benchFixml } from "./fixml.mjs";
import {
  BAX_CRA,
  bookOf,
  cleared,
  head,
  here,
  inputs,
  inTurns,
  measure,
  NAMED_PARTS,
  OPTIONS,
  PRICES,
  RACES,
  receivedIn,
  repeated,
  row,
  scratch,
  shown,
  turnsFor,
} from "./measure.mjs";
import { benchNotations } from "./notations.mjs";
import { benchAgainst } from "./other-build.mjs";
import { benchReports } from "./reports.mjs";
import { benchRollCall } from "./roll-call.mjs";
import { benchShapes } from "./shapes.mjs";
import { workbookOf, workbookWith } from "./workbook.mjs";

const convert = (rows, kind) =>
  measure([BAX_CRA, "convert", ...inputs(bookOf(rows, kind)), "--out", cleared("ours", rows)]);
const reconcile = (book, from) => measure([BAX_CRA, "reconcile", ...inputs(book), "--received", ...receivedIn(from)]);

function installDuckDb() {
  if (!fs.existsSync(here("node_modules")))
    execSync("npm ci", { cwd: here("."), stdio: ["ignore", "ignore", "inherit"] });
}

/** convert and reconcile against the DuckDB scripts. The answers must agree. */
function race() {
  installDuckDb();
  head("Command", "Rows", "Book", "Ours ÷ DuckDB", "Ours", "Peak", "DuckDB", "Peak");
  for (const { rows, kind } of RACES) {
    const [book, folder, turns] = [bookOf(rows, kind), scratch("ours"), turnsFor(rows)];
    const converting = () => measure([here("duckdb.mjs"), book, PRICES, cleared("theirs", rows)]);
    row("convert", rows, kind, ...inTurns(turns, () => convert(rows, kind), converting));
    requireIdenticalFiles();
    const reconciling = [here("duckdb-reconcile.mjs"), book, PRICES, folder];
    if (execFileSync(process.execPath, reconciling, { encoding: "utf8" }).trim() !== "0")
      throw new Error("DuckDB finds breaks");
    row(
      "reconcile",
      rows,
      kind,
      ...inTurns(
        turns,
        () => reconcile(book, folder),
        () => measure(reconciling),
      ),
    );
  }
}

/** At the real event's size: reconcile of files with another's headers against ours, and verify against convert. */
function checks() {
  const [rows, folder] = [266_000, scratch("ours")];
  convert(rows);
  head("266,000 rows", "Ratio", "Ours", "Peak", "The other", "Peak");
  const reconciling = (from) => () => reconcile(bookOf(rows), from);
  row("reconcile, another's headers ÷ ours", ...inTurns(5, reconciling(withOtherHeaders(folder)), reconciling(folder)));
  row(
    "verify ÷ convert",
    ...inTurns(
      9,
      () => measure([BAX_CRA, "verify", folder]),
      () => convert(rows),
    ),
  );
}

/** The received files with their headers in capitals. They are then not known as ours, and their trade ids are kept. */
function withOtherHeaders(folder) {
  const copy = cleared("register");
  fs.mkdirSync(copy);
  for (const path of receivedIn(folder))
    fs.writeFileSync(
      join(copy, basename(path)),
      fs.readFileSync(path, "utf8").replace(/.*/, (header) => header.toUpperCase()),
    );
  return copy;
}

/** At the real event's size: compare against verify of one folder, after a corrected position and after new prices. */
function compare() {
  const [rows, old] = [266_000, scratch("ours")];
  convert(rows);
  const [book, prices] = [bookOf(rows), PRICES].map((path) => fs.readFileSync(path, "utf8"));
  const changes = {
    "One position": { book: book.replace(/\n(\w+),\w+,/, "\n$1,MOVED,"), prices },
    "Every price": { book, prices: prices.replace(/(2024-04-26,\w+),9/g, "$1,8") },
  };
  head("Changed", "`compare` ÷ `verify`", "`compare`", "Peak", "`verify`", "Peak");
  for (const [name, changed] of Object.entries(changes)) {
    for (const [file, text] of Object.entries(changed)) fs.writeFileSync(scratch(`${file}.csv`), text);
    const newInputs = ["--positions", scratch("book.csv"), "--prices", scratch("prices.csv")];
    measure([BAX_CRA, "convert", ...newInputs, "--out", cleared("new")]);
    const verify = () => measure([BAX_CRA, "verify", old]);
    const comparing = (...more) => measure([BAX_CRA, "compare", old, scratch("new"), ...more], 1);
    row(name, ...inTurns(5, comparing, verify));
    row(`${name}, with \`--out\``, ...inTurns(5, () => comparing("--out", cleared("amendment")), verify));
  }
}

/**
 * Throws unless each of DuckDB's six files has the bytes of ours, and each of its members' files the same lines.
 * When it splits by member, DuckDB does not always keep the rows in order.
 */
function requireIdenticalFiles() {
  const paths = fs.readdirSync(scratch("theirs"), { recursive: true }).filter((path) => path.endsWith(".csv"));
  for (const path of paths) {
    const ourPath = path.replace(/^(.+)\/member=(.+)\/.+$/, "members/$2/$1.csv");
    const [ours, theirs] = [join(scratch("ours"), ourPath), join(scratch("theirs"), path)].map((file) =>
      fs.readFileSync(file),
    );
    const sorted = (bytes) => bytes.toString().split("\n").sort().join("\n");
    if (!ours.equals(theirs) && (path === ourPath || sorted(ours) !== sorted(theirs)))
      throw new Error(`${ourPath} differs from DuckDB's`);
  }
  if (paths.length !== 6 * 31) throw new Error(`DuckDB wrote ${paths.length} files`);
}

/** Ten times the rows, then the row limit. All are on a heap of 1 GiB. */
function scale() {
  const run = (...args) => measure(["--max-old-space-size=1024", BAX_CRA, ...args]);
  const commands = {
    convert: (rows) => run("convert", ...inputs(bookOf(rows)), "--out", cleared("ours")),
    verify: () => run("verify", scratch("ours")),
    reconcile: (rows) => run("reconcile", ...inputs(bookOf(rows)), "--received", scratch("ours")),
  };
  const sizes = [100_000, 1_000_000, 2_000_000].map((rows) => Object.values(commands).map((command) => command(rows)));
  head("Command", "100,000 rows", "Peak", "1,000,000", "Peak", "2,000,000", "Peak");
  Object.keys(commands).forEach((name, at) => {
    row(name, ...sizes.flatMap((results) => shown(results[at])));
  });
}

/** The opening trades of a book, as they should be and with every row wrong. */
function breaks() {
  const mistakes = {
    None: (line) => line,
    "Every quantity": (line) => line.replace(/OPEN,/, "OPEN,1"),
    "Every price": (line) => line.replace(/,0961F/, "7,0961F"),
    "Every account": (line) => line.replace(/,([AB]\d{7}),/, ",X$1,"),
    "Every month": (line) => line.replace(/,CRA(.)(\d\d),/, (_, code, year) => `,CRA${code}${Number(year) + 2},`),
  };
  const results = [10_000, 100_000].map((rows) => {
    convert(rows);
    const [header, ...lines] = fs
      .readFileSync(join(scratch("ours"), "opening-trades.csv"), "utf8")
      .trimEnd()
      .split("\n");
    return Object.entries(mistakes).map(([name, change]) => {
      fs.writeFileSync(scratch("received.csv"), [header, ...lines.map(change)].join("\n"));
      const args = () => [
        BAX_CRA,
        "reconcile",
        ...inputs(bookOf(rows)),
        "--received",
        scratch("received.csv"),
        "--out",
        cleared("breaks"),
      ];
      const result = repeated(3, () => measure(args(), Number(name !== "None")));
      return {
        ...result,
        breaks: JSON.parse(fs.readFileSync(join(scratch("breaks"), "manifest.json"))).reconciliation.breakCount,
      };
    });
  });
  head("Wrong", "10,000 rows", "100,000 rows", "Peak", "Breaks");
  Object.keys(mistakes).forEach((name, at) => {
    row(name, shown(results[0][at])[0], ...shown(results[1][at]), results[1][at].breaks);
  });
}

function risk() {
  const path = scratch("risk.pa2");
  const options = Array.from(
    { length: 4000 },
    (_, strike) => `${optionLines(`${strike}`.padStart(7, "0")).join("\n")}\n`,
  ).join("");
  fs.writeFileSync(path, riskFile("20240426"));
  while (fs.statSync(path).size < 200e6) fs.appendFileSync(path, options);
  head("A 200 MB risk-array file", "Time", "Peak");
  row("check-risk-file", ...shown(repeated(3, () => measure([BAX_CRA, "check-risk-file", path]))));
  row(
    "--prices",
    ...shown(
      repeated(3, () =>
        measure([BAX_CRA, "dry-run", "--positions", here("../cases/awkward/positions.csv"), "--prices", path]),
      ),
    ),
  );
}

/** The real event read from a workbook, and written with `--xlsx`, each in turns with the same run on CSV alone. */
function workbooks() {
  const book = bookOf(266_000);
  const dryRun = (path) => () => [BAX_CRA, "dry-run", ...inputs(path)];
  const live = (more) => () => [BAX_CRA, "convert", ...inputs(book), "--out", cleared("ours"), ...more];
  const fingerprintOf = (path) => JSON.parse(execFileSync(process.execPath, [...dryRun(path)(), "--json"])).fingerprint;
  const fromWorkbook = (sharesStrings) => {
    const path = scratch(`book-${sharesStrings}.xlsx`);
    fs.writeFileSync(path, workbookOf(fs.readFileSync(book, "utf8"), { sharesStrings }));
    if (fingerprintOf(path) !== fingerprintOf(book)) throw new Error("The workbook gives other figures than the CSV");
    return [dryRun(path), dryRun(book)];
  };
  const comparisons = {
    "`dry-run` from a workbook with shared strings": fromWorkbook(true),
    "`dry-run` from a workbook with text in each cell": fromWorkbook(false),
    "`convert --xlsx`": [live(["--xlsx"]), live([])],
  };
  head("266,000 rows", "Ratio", "Time", "Peak", "CSV alone", "Peak");
  for (const [name, sides] of Object.entries(comparisons))
    row(name, ...inTurns(3, ...sides.map((args) => () => measure(args()))));
  const cellAt = (address) => `<row><c r="${address}"><v>1</v></c></row>`;
  refusals({
    "A workbook that unpacks to 300 MiB": () =>
      zipSync({ "xl/workbook.xml": new Uint8Array(300 * 2 ** 20) }, { level: 1 }),
    "A cell in column XFD": () => workbookWith(cellAt("XFD1")),
    "A cell at ZZ1000000": () => workbookWith(cellAt("ZZ1000000")),
    "A cell of 200 MB": () => workbookWith(`<row><c t="str"><v>${"x".repeat(200e6)}</v></c></row>`),
    "A sheet of 2,000,001 rows": () => workbookWith("<row><c><v>1</v></c></row>".repeat(2_000_001)),
    "A table of 50 million empty strings": () => workbookWith("", "<si/>".repeat(50e6)),
  });
}

function refusals(files) {
  head("Refused on a 768 MiB heap", "Time", "Peak");
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(scratch("refused"), content());
    row(name, ...shown(measure(["--max-old-space-size=768", BAX_CRA, "dry-run", ...inputs(scratch("refused"))], 2)));
  }
}

function limits() {
  const HEADER = "member,account,contract,long,short\n";
  refusals({
    "A file of 257 MiB": () => Buffer.alloc(257 * 2 ** 20, "x"),
    "2,000,001 rows": () => `${fs.readFileSync(bookOf(2_000_000))}1,A,BAXU24,1,0\n`,
    "1,001 columns": () => `x${",x".repeat(1000)}\n`,
    "1,001 members": () => HEADER + Array.from({ length: 1001 }, (_, member) => `${member},A,BAXU24,1,0\n`).join(""),
    "One cell of 200 MB": () => `${HEADER}1,"${"x".repeat(200e6)}",BAXU24,1,0\n`,
    "A million bad rows": () =>
      HEADER + Array.from({ length: 1e6 }, (_, at) => `1,A${at},BAXQ${at},x${at},0\n`).join(""),
    "A million ragged rows": () =>
      HEADER + Array.from({ length: 1e6 }, (_, at) => `1,A,BAXU24${",0".repeat(at % 2 ? 1 : 3)}\n`).join(""),
  });
}

const PARTS = {
  race,
  checks,
  compare,
  "roll-call": benchRollCall,
  scale,
  breaks,
  shapes: benchShapes,
  notations: benchNotations,
  risk,
  reports: benchReports,
  workbooks,
  fixml: benchFixml,
  capture: benchCapture,
  clients: benchClients,
  limits,
};
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
if (OPTIONS.against) benchAgainst(OPTIONS.against);
for (const name of OPTIONS.against || NAMED_PARTS.length > 0 ? NAMED_PARTS : Object.keys(PARTS)) PARTS[name]();
