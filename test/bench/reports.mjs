// The real event's book as a printed report, against the same rows as a plain table.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { BAX_CRA, bookOf, head, inputs, inTurns, measure, row, scratch } from "./measure.mjs";

const ROWS_A_PAGE = 60;

/** Each account has a heading row and a total. Each page has a title and the header, and the last has a footer. */
function reportOf(header, holdings) {
  const accounts = new Map();
  for (const [member, account, ...cells] of holdings.map((line) => line.split(","))) {
    const id = `${member},${account}`;
    accounts.set(id, [...(accounts.get(id) ?? []), cells]);
  }
  const body = [...accounts].flatMap(([id, rows]) => {
    const sum = (column) => rows.reduce((total, cells) => total + Number(cells[column]), 0);
    return [`${id},,,`, ...rows.map((cells) => `,,${cells}`), `,,Total,${sum(1)},${sum(2)}`];
  });
  const count = Math.ceil(body.length / ROWS_A_PAGE);
  const pages = Array.from({ length: count }, (_, page) => [
    "Open positions by account",
    header,
    ...body.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE),
    `Page ${page + 1} of ${count}`,
  ]);
  return [...pages.flat(), "Please report any difference at once."];
}

export function benchReports() {
  const [header, ...holdings] = fs.readFileSync(bookOf(266_000), "utf8").trimEnd().split("\n");
  const [report, plain] = [scratch("report.csv"), bookOf(266_000)];
  fs.writeFileSync(report, `${reportOf(header, holdings).join("\n")}\n`);
  const dryRun = (path) => [BAX_CRA, "dry-run", ...inputs(path)];
  const fingerprintOf = (path) => JSON.parse(execFileSync(process.execPath, [...dryRun(path), "--json"])).fingerprint;
  if (fingerprintOf(report) !== fingerprintOf(plain)) throw new Error("The report gives other figures than the table");
  head("266,000 rows", "Ratio", "Report", "Peak", "Plain table", "Peak");
  row("`dry-run`", ...inTurns(5, ...[report, plain].map((path) => () => measure(dryRun(path)))));
}
