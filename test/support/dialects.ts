// A book, written as any of many systems might.
import fc from "fast-check";
import iconv from "iconv-lite";
import { MONTHS } from "./model.js";
import { number, workbook } from "./workbooks.js";

const NAMES = {
  H: ["Mar", "mars", "03"],
  M: ["Jun", "juin", "06"],
  U: ["Sep", "sept.", "09"],
  Z: ["Dec", "déc.", "12"],
};
const EXPIRIES = [...MONTHS.map((month) => month[3]), "2026-06-17"];

/** Each gives the headers, then a row's cells. */
const CONTRACTS = [
  [["Contract"], ({ root, code }) => [root + code]],
  [["Symbole"], ({ root, code }) => [`${root} ${NAMES[code[0]][1]} 20${code.slice(1)}`]],
  [["Ticker"], ({ root, code }) => [`${root === "BAX" ? "BA" : "COR"}${code[0]}${code[2]} Comdty`]],
  [["symbol"], ({ root, month }) => [MONTHS[month][root === "BAX" ? 1 : 2]]],
  [["Product", "Contract Month"], ({ root, code }) => [root, `${NAMES[code[0]][0]}-${code.slice(1)}`]],
  [["Produit", "Mois"], ({ root, code }) => [root, `20${code.slice(1)}${NAMES[code[0]][2]}`]],
  [
    ["Produit", "Échéance"],
    ({ root, month }) => [root, EXPIRIES[month + Number(root === "CRA")].split("-").reverse().join("/")],
  ],
];
const QUANTITIES = [
  [["Long", "Short"], (q, write) => (q > 0 ? [write(q), ""] : ["0", write(-q)])],
  [["Acheteur", "Vendeur"], (q, write) => (q > 0 ? [write(q), "0"] : ["", write(q)])],
  [["Qty"], (q, write) => [write(q)]],
  [["Sens", "Quantité"], (q, write) => [q > 0 ? "Achat" : "Vente", write(Math.abs(q))]],
];
const grouped = (q, mark) => String(Math.abs(q)).replace(/\B(?=(\d{3})+$)/g, mark);
const NUMBERS = [
  String,
  (q) => (q < 0 ? `(${grouped(q, ",")}.00)` : `${grouped(q, ",")}.00`),
  (q) => `${q < 0 ? "-" : "+"}${grouped(q, "\u00a0")}`,
  (q) => `${grouped(q, ".")},0${q < 0 ? "-" : ""}`,
];

export const row = fc.record({
  account: fc.constantFrom("004417", "Société, Exemple", 'The "Firm"', "a;b|c", "Œuvre"),
  root: fc.constantFrom("BAX", "CRA"),
  month: fc.nat(6),
  q: fc.integer({ min: -9_999_999, max: 9_999_999 }).filter(Boolean),
});
export const dialect = fc.record({
  contract: fc.constantFrom(...CONTRACTS),
  quantity: fc.constantFrom(...QUANTITIES),
  write: fc.constantFrom(...NUMBERS),
  container: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252", "xlsx"),
  separator: fc.constantFrom(",", ";", "\t", "|"),
  lineEnds: fc.array(fc.constantFrom("\n", "\r\n", "\r"), { minLength: 1, maxLength: 3 }),
  rotation: fc.nat(5),
  flags: fc.subarray(["mark", "title", "blank", "repeat", "padding", "quote all"]),
});

/** The rows of the file, as cells. Each of `rows` may have a `member`, and `extra` cells under `extraHeaders`. */
export function tableOf(rows, { contract, quantity, write, container, rotation, flags }, extraHeaders = []) {
  const has = (flag) => flags.includes(flag);
  const arranged = (cells) => [
    ...cells.slice(rotation),
    ...cells.slice(0, rotation),
    ...(has("padding") ? ["", ""] : []),
  ];
  const header = arranged(["Membre", "Account No.", ...contract[0], ...quantity[0], ...extraHeaders]);
  const data = rows.map((each) =>
    arranged([
      each.member ?? "0101",
      each.account,
      ...contract[1]({ ...each, code: MONTHS[each.month][0] }),
      ...quantity[1](each.q, container === "xlsx" ? number : write),
      ...(each.extra ?? []),
    ]),
  );
  return [
    ...(has("title") ? [["Positions au 26 avril"]] : []),
    header,
    data[0],
    ...(has("blank") ? [[""]] : []),
    ...(has("repeat") ? [header] : []),
    ...data.slice(1),
  ];
}

export function written(table, { container, separator, lineEnds, flags }) {
  const has = (flag) => flags.includes(flag);
  if (container === "xlsx") return workbook({ Book: table });
  const quoted = (cell) =>
    has("quote all") || cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = table
    .map((cells, index) => cells.map(quoted).join(separator) + lineEnds[index % lineEnds.length])
    .join("");
  return iconv.encode(text, container, { addBOM: has("mark") });
}
