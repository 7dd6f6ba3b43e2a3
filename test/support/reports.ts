// Lays one book, register or price list out as a report, in a random mix of shapes, and knows the profile that reads it.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { CONTAINERS } from "./containers.js";
import { zipped } from "./workbooks.js";

const MONTHS = [
  ["U24", "SEP 24", "95.395"],
  ["Z24", "DEC 24", "95.565"],
  ["H25", "MAR 25", "95.705"],
];
const ACCOUNTS = ["K100", "M200", "QC-17", "9999", "Z5"];
const SHEETS = ["xlsx", "xls", "xlsb", "ods", "xml", "html"];
/** Each holds the report with commas. */
const ARCHIVES = { gz: gzipSync, zip: (text) => zipped({ "report.csv": text }) };

// biome-ignore format: a table
const HEADERS = {
  en: { account: "Account", contract: "Contract", quantity: "Quantity", long: "Long", short: "Short", side: "Side", price: "Price", settlement_price: "Settle" },
  fr: { account: "Compte", contract: "Contrat", quantity: "Quantité", long: "Acheteur", short: "Vendeur", side: "Sens", price: "Prix", settlement_price: "Règlement" },
  other: { account: "Account label", contract: "Item", quantity: "Size", long: "Held long", short: "Held short", side: "Action", price: "Done at", settlement_price: "Level" },
};

/** Each account holds one signed quantity in some months. */
const holdings = fc
  .array(fc.array(fc.integer({ min: -2500, max: 2500 }), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
    maxLength: 5,
  })
  .map((table) =>
    table.flatMap((quantities, a) =>
      quantities.flatMap((quantity, m) =>
        m > 0 && quantity % 4 === 0 ? [] : { account: ACCOUNTS[a], month: m, quantity: quantity || 1 },
      ),
    ),
  );

export const report = fc.record({
  holdings,
  kind: fc.constantFrom("book", "book", "book", "register", "prices"),
  language: fc.constantFrom("en", "fr", "other"),
  container: fc.constantFrom(",", ";", "\t", "|", "ruled", "aligned", ...SHEETS, ...Object.keys(ARCHIVES)),
  accounts: fc.constantFrom("column", "column", "first-row", "heading-row", "tables"),
  figures: fc.constantFrom("signed", "signed", "two-columns", "two-rows", "across"),
  hasTotals: fc.boolean(),
  hasProductRow: fc.boolean(),
  hasEnvelope: fc.boolean(),
  hasCashRow: fc.boolean(),
  spellsMonths: fc.boolean(),
  pageRows: fc.constantFrom(0, 0, 2, 5),
  titleLines: fc.nat(3),
  footerLines: fc.nat(2),
  ignoredColumns: fc.nat(2),
});

/** The plain files that say the same: the book, and the prices. */
export const plainFiles = ({ holdings }) => ({
  "book.csv": `account,contract,quantity\n${holdings.map(({ account, month, quantity }) => `${account},BAX${MONTHS[month][0]},${quantity}\n`).join("")}`,
  "prices.csv": `contract,settlement_price\n${MONTHS.map(([code, , price]) => `CRA${code},${price}\n`).join("")}`,
});

const sum = (rows, of) => `${rows.reduce((total, row) => total + of(row), 0)}`;

/** The columns of figures: each has its field, its header, and its cell for some rows. */
function figureColumns({ kind, figures }, names, symbolOf) {
  const column = (field, cell, header = names[field]) => ({ field, header, cell });
  const orEmpty = (text) => (text === "0" ? "" : text);
  if (kind === "prices") return [column("settlement_price", ([row]) => MONTHS[row.month][2])];
  if (kind === "register")
    return [
      column("side", ([row], isTotal) => (isTotal ? "" : row.quantity > 0 ? "Buy" : "Sell")),
      column("quantity", (rows) => sum(rows, ({ quantity }) => Math.abs(quantity))),
      column("price", ([row], isTotal) => (isTotal ? "" : MONTHS[row.month][2])),
    ];
  if (figures === "signed") return [column("quantity", (rows) => sum(rows, ({ quantity }) => quantity))];
  if (figures === "across")
    return MONTHS.map((_, m) =>
      column(undefined, (rows) => orEmpty(sum(rows, (row) => (row.month === m ? row.quantity : 0))), symbolOf(m)),
    );
  return [
    column("long", (rows) => orEmpty(sum(rows, ({ quantity }) => Math.max(quantity, 0)))),
    column("short", (rows) => orEmpty(sum(rows, ({ quantity }) => Math.max(-quantity, 0)))),
  ];
}

/** The report's lines, as text or as cells, and its entry in a profile. */
function layOut(given) {
  const { kind, language, pageRows, titleLines, footerLines, ignoredColumns, spellsMonths } = given;
  const isAcross = kind === "book" && given.figures === "across";
  const accounts = kind === "prices" ? "none" : isAcross ? "column" : given.accounts;
  const hasTwoRows = kind === "book" && given.figures === "two-rows";
  const hasTotals = kind !== "prices" && (given.hasTotals || accounts === "first-row");
  const hasEnvelope =
    given.hasEnvelope &&
    accounts === "column" &&
    !hasTotals &&
    !hasTwoRows &&
    !isAcross &&
    given.container.length === 1;
  const names = HEADERS[language];
  const root = kind === "book" ? "BAX" : "CRA";
  const symbolOf = (month) => (spellsMonths ? `${root} ${MONTHS[month][1]}` : root + MONTHS[month][0]);
  const ids = [...(accounts === "none" || accounts === "tables" ? [] : ["account"]), ...(isAcross ? [] : ["contract"])];
  const figures = figureColumns(given, names, symbolOf);
  const ignored = ["Desk", "Memo", "Region", "Channel", "Unit"].slice(0, ignoredColumns);
  const line = (idCells, rows, isTotal = false, type = "DATA") => [
    ...(hasEnvelope ? [type] : []),
    ...ids.map((id) => idCells[id] ?? ""),
    ...figures.map(({ cell }) => (rows.length > 0 ? cell(rows, isTotal) : "")),
    ...ignored.map(() => (isTotal || rows.length === 0 ? "" : "Rates")),
  ];
  const lower = figures.map(({ header }) => header);
  const header = hasTwoRows
    ? [
        [...ids.map((id) => names[id]), "Open", "", ...ignored],
        [...ids.map(() => ""), ...lower, ...ignored.map(() => "")],
      ]
    : [[...(hasEnvelope ? ["Record"] : []), ...ids.map((id) => names[id]), ...lower, ...ignored]];
  const titles = Array.from(
    { length: titleLines },
    (_, n) => `Invented statement ${"of the Futures Department ".repeat(n % 7)}part ${n + 1}`,
  );
  const footers = ["For information only, and not a confirmation", "Prepared on 2024-04-27 by the back office"].slice(
    0,
    footerLines,
  );

  const rows = kind === "prices" ? MONTHS.map((_, month) => ({ month })) : given.holdings;
  const groups = [...new Set(rows.map(({ account }) => account))].map((account) =>
    rows.filter((row) => row.account === account),
  );
  const lines = [...titles, ...(accounts === "tables" ? [] : header)];
  let [count, page] = [0, 1];
  for (const group of groups) {
    const [{ account }] = group;
    if (accounts === "tables") lines.push(`Account ${account}`, ...header);
    if (accounts === "heading-row") lines.push(line({ account }, []));
    const own = accounts === "column" ? account : "";
    if (given.hasProductRow && kind === "book" && !isAcross && accounts !== "first-row")
      lines.push(
        line({ account: own, contract: "BAX" }, group, true).map((cell, at, all) =>
          figures.length === 1 && at === all.length - ignored.length - 1 ? cell || "0" : cell,
        ),
      );
    for (const [at, part] of (isAcross ? [group] : group.map((row) => [row])).entries()) {
      if (pageRows > 0 && count > 0 && count % pageRows === 0) lines.push(`Page ${page++}`, "", ...titles, ...header);
      count++;
      lines.push(
        line(
          { account: accounts === "first-row" && at === 0 ? account : own, contract: symbolOf(part[0].month) },
          part,
        ),
      );
    }
    if (given.hasCashRow && kind === "book" && accounts === "column" && !isAcross)
      lines.push(line({ account, contract: "CASH" }, []));
    if (hasTotals && !isAcross) lines.push(line({ [ids[0]]: `Total ${account}` }, group, true));
    if (hasEnvelope) lines.push(["EOA", account]);
  }
  if (hasTotals && isAcross) lines.push(line({ account: "Total" }, rows, true));
  lines.push(...(footers.length > 0 ? ["", ...footers] : []));

  const fields = [
    ...ids.map((id) => [id, names[id]]),
    ...figures.flatMap(({ field, header }) => (field ? [[field, hasTwoRows ? `Open ${header}` : header]] : [])),
  ];
  const entry = {
    match: "report*",
    headerRows: hasTwoRows ? 2 : undefined,
    columns: Object.fromEntries(fields),
    ignore: ignored,
    where: hasEnvelope ? { Record: "DATA" } : undefined,
    skip: ["Invented statement *", "Page *", ...footers],
    fillDown: ["first-row", "heading-row"].includes(accounts) ? ["account"] : undefined,
    heading: accounts === "tables" ? { account: "Account *" } : undefined,
    across: isAcross || undefined,
  };
  return { lines, entry, headerRows: header, options: hasEnvelope ? ["--where", "Record=DATA"] : [] };
}

/** The report's bytes, its entry in a profile, and the options that a user would give without one. */
export function reportFile(given) {
  const { container } = given;
  if (ARCHIVES[container]) {
    const unpacked = reportFile({ ...given, container: "," });
    return { ...unpacked, bytes: ARCHIVES[container](unpacked.bytes) };
  }
  const { lines, entry, headerRows, options } = layOut(given);
  if (SHEETS.includes(container))
    return { bytes: CONTAINERS[container](lines.map((line) => [line].flat())), entry, options };
  if (container.length === 1) {
    const quoted = (cell) => (cell.includes(container) ? `"${cell}"` : cell);
    const bytes = lines.map((line) => `${[line].flat().map(quoted).join(container)}\n`).join("");
    return { bytes, entry: { ...entry, separator: container }, options };
  }
  const rows = lines.filter(Array.isArray);
  const widths = rows[0].map((_, at) => Math.max(2, ...rows.map((cells) => cells[at].length)) + 2);
  const aligned = (cells) =>
    cells
      .map((cell, at) => (/^-?[\d.]+$/.test(cell) && at > 0 ? cell.padStart(widths[at] - 2) : cell).padEnd(widths[at]))
      .join("")
      .trimEnd();
  const rule = (line) =>
    container === "ruled" && line === headerRows.at(-1)
      ? `${aligned(widths.map((width) => "-".repeat(width - 2)))}\n`
      : "";
  const columnStarts = widths.map((_, at) => 1 + widths.slice(0, at).reduce((a, b) => a + b, 0));
  return {
    bytes: lines.map((line) => `${Array.isArray(line) ? aligned(line) : line}\n${rule(line)}`).join(""),
    entry: { ...entry, columnStarts },
    options,
  };
}
