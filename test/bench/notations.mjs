// The varied book and its cash, as other systems write them, against the same in plain digits. All must reconcile.
import fs from "node:fs";
import { join } from "node:path";
import { BAX_CRA, bookOf, cleared, head, inputs, inTurns, measure, row, scratch } from "./measure.mjs";

const ROWS = 266_000;
const CASH_COLUMNS = ["member", "account", "contract", "side", "quantity", "cash_adjustment"];
const FIGURES = ["long", "short", "quantity", "cash_adjustment"];

const asItIs = (text) => text;
const quoted = (text) => `"${text}"`;
const inThousands = (figure, gap) => figure.replace(/\B(?=(\d{3})+(?!\d))/g, gap);

/** Each has its separator, how it writes a figure, and how it then writes any cell. */
const NOTATIONS = {
  "Every cell in quotes": [",", asItIs, quoted],
  "`(1,250.40)`": [",", (figure) => quoted(inThousands(figure, ",").replace(/^-(.*)/, "($1)")), asItIs],
  "`-1 250,40`": [";", (figure) => inThousands(figure, "\u00a0").replace(".", ","), asItIs],
  "Cells padded with spaces": [",", asItIs, (cell) => cell.padEnd(12)],
};

function rewritten(path, to, [separator, figure, cell], columns) {
  const lines = fs.readFileSync(path, "utf8").trimEnd().split("\n");
  const [header, ...rows] = lines.map((line) => line.split(","));
  const names = columns ?? header;
  const written = (cells) =>
    names.map((name) => (FIGURES.includes(name) ? figure : asItIs)(cells[header.indexOf(name)]));
  const table = [names, ...rows.map(written)];
  fs.writeFileSync(scratch(to), table.map((cells) => `${cells.map(cell).join(separator)}\n`).join(""));
  return scratch(to);
}

export function benchNotations() {
  const book = bookOf(ROWS, "varied");
  measure([BAX_CRA, "convert", ...inputs(book), "--out", cleared("ours")]);
  const reconciling = (name, notation) => {
    const cash = rewritten(join(scratch("ours"), "cash-adjustments.csv"), `${name}-cash.csv`, notation, CASH_COLUMNS);
    const args = [BAX_CRA, "reconcile", ...inputs(rewritten(book, `${name}-book.csv`, notation)), "--received", cash];
    return () => measure(args);
  };
  const plain = reconciling("plain", [",", asItIs, asItIs]);
  head("Notation", "Ratio", "Time", "Peak", "Plain digits", "Peak");
  for (const [name, notation] of Object.entries(NOTATIONS))
    row(name, ...inTurns(3, reconciling("other", notation), plain));
}
