// A row's contract, from a symbol, or a product with a month or an expiry. Where several columns name it, they must
// agree.

import { addDays, type IsoDate, type Month, monthOfDate, partsOf, thirdWednesday } from "../../shared/dates.js";
import { Memo } from "../../shared/memo.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Cells, Reader } from "../../tables/rows/cells.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { isNoNumber } from "../../tables/values/numbers.js";
import { parseId } from "../../tables/values/text.js";
import { type Contract, CRA_MONTHS_TO_EXPIRY, future, isFuture, type Product } from "../contracts.js";
import { baxLastTradingDay } from "../expiries.js";
import { isMangledMonth, parseMonth } from "./months.js";
import { contractOf, parseSymbol, type Root, validSymbols } from "./symbols.js";
import { PUT_CALL_WORDS } from "./vocabularies.js";

export const CONTRACT_FIELDS: readonly Field[] = [
  "contract",
  "product",
  "month",
  "year",
  "expiry",
  "strike",
  "put_call",
];

export const namesContract = (has: (field: Field) => boolean): boolean => has("contract") || has("product");

/** A fault, and the column that it is in. */
class ColumnFault {
  constructor(
    readonly field: Field,
    readonly fault: Fault,
    readonly dispute?: Dispute,
  ) {}
}

/** A row whose symbol names one future, and whose month or expiry names another. */
interface Dispute {
  readonly contract: Contract;
  readonly rival: Contract;
}

export function contractReader(cells: Cells): Reader<Contract> {
  const find = contractFinder(cells);
  return (row) => {
    const found = find(row);
    return found instanceof ColumnFault ? cells.refuse(found.fault, row, found.field) : found;
  };
}

/** Undefined for a row whose contract cannot be read. No problem is reported. */
export function quietContractReader(cells: Cells): (row: Row) => Contract | undefined {
  const find = contractFinder(cells);
  return (row) => {
    const found = find(row);
    return found instanceof ColumnFault ? undefined : found;
  };
}

/** For a file in which two months on one row are a finding, and not a reason to refuse it. */
export function disputedContractReader(cells: Cells): Reader<Contract | Dispute> {
  const find = contractFinder(cells);
  return (row) => {
    const found = find(row);
    return found instanceof ColumnFault ? (found.dispute ?? cells.refuse(found.fault, row, found.field)) : found;
  };
}

/** A table names few contracts, so each is worked out once. */
function contractFinder(cells: Cells): (row: Row) => Contract | ColumnFault {
  const indexes = CONTRACT_FIELDS.flatMap((field) => cells.table.columns.get(field) ?? []);
  const known = new Memo<Contract | ColumnFault>();
  return (row) => {
    let branch = known.root;
    for (const index of indexes) branch = branch.child(row.cells[index]);
    return branch.value ?? known.keep(branch, resolve(cells, row));
  };
}

/** The column that names the product, for a message about the contract as a whole. */
export const symbolField = (cells: Cells, row: Row): Field =>
  cells.has("product") && cells.text(row, "contract") === "" ? "product" : "contract";

export const contractAsTyped = (cells: Cells, row: Row): string =>
  (["product", "contract", "month", "year", "expiry"] as const)
    .map((field) => cells.text(row, field))
    .filter(Boolean)
    .join(" ");

function resolve(cells: Cells, row: Row): Contract | ColumnFault {
  const suffix = optionSuffix(cells, row);
  if (suffix instanceof ColumnFault) return suffix;
  const contract = underlying(cells, row);
  if (suffix === "") return contract;
  // An option is only listed, so whatever names it will do. Its strike keeps it apart from the future of the same symbol.
  const name = contract instanceof ColumnFault ? parseId(contractAsTyped(cells, row), "contract") : contract.name;
  return name instanceof Fault
    ? new ColumnFault(symbolField(cells, row), name)
    : { kind: "option", name: name + suffix };
}

/** Like ` C 95.25`, or empty for a future, which often carries 0 in both columns. */
function optionSuffix(cells: Cells, row: Row): string | ColumnFault {
  const strikeText = cells.text(row, "strike");
  const hasNoStrike = isNoNumber(strikeText) || PUT_CALL_WORDS.meaningOf(strikeText) === "future";
  const strike = hasNoStrike
    ? undefined
    : cells.notation.number("strike", strikeText, cells.isExactNumber(row, "strike"));
  if (strike instanceof Fault) return new ColumnFault("strike", strike);
  const type = PUT_CALL_WORDS.parse(cells.text(row, "put_call"));
  const letter = type === "C" || type === "P" ? type : undefined;
  if (strike && !strike.isZero()) return ` ${letter ?? "OPT"} ${strike.abs().toFixed()}`;
  if (type instanceof Fault) return new ColumnFault("put_call", type);
  return letter ? ` ${letter}` : "";
}

function underlying(cells: Cells, row: Row): Contract | ColumnFault {
  const { terms } = cells.context;
  // Beside a product, a column called "contract" may hold only the month.
  const isContractAMonth =
    cells.text(row, "product") !== "" && isMonthLike(cells.text(row, "contract"), terms.conversionDate);
  const field = isContractAMonth ? "product" : symbolField(cells, row);
  const value = cells.text(row, field);
  const text = parseId(value.replace(/\s+/g, " "), field);
  const symbol = text instanceof Fault ? text : parseSymbol(value, terms);
  if (symbol instanceof Fault) return new ColumnFault(field, symbol);

  const product = parseSymbol(cells.text(row, "product"), terms);
  if (!(product instanceof Fault) && product.kind !== "unknown" && product.kind !== symbol.kind) {
    return conflict(cells, row, "product", value, cells.text(row, "product"));
  }
  const monthFields: Field[] = isContractAMonth ? ["contract", "month", "expiry"] : ["month", "expiry"];
  const filled = monthFields.filter((other) => cells.text(row, other) !== "");
  if (symbol.kind !== "BAX" && symbol.kind !== "CRA") return otherContract(symbol, filled[0], cells, row);

  let contract = "root" in symbol ? undefined : symbol;
  for (const other of filled) {
    const month =
      other === "expiry" ? monthByExpiry(symbol.kind, cells, row) : namedMonth(symbol.kind, other, cells, row);
    if (month instanceof Fault) return new ColumnFault(other, month);
    if (month === undefined) continue;
    const named = future(symbol.kind, month);
    if (contract && contract !== named)
      return conflict(cells, row, other, contract.name, named.name, { contract, rival: named });
    contract = named;
  }
  if (contract && isFuture(contract)) return contract;
  return new ColumnFault(
    field,
    new Fault("contract-unreadable", { value: contractAsTyped(cells, row), valid: validSymbols(terms) }),
  );
}

const isMonthLike = (text: string, conversionDate: IsoDate): boolean =>
  parseMonth(text, conversionDate) !== undefined || isMangledMonth(text) || /^\d{4}-\d\d-\d\d$/.test(text);

const conflict = (
  cells: Cells,
  row: Row,
  field: Field,
  first: string,
  second: string,
  dispute?: Dispute,
): ColumnFault =>
  new ColumnFault(field, new Fault("contract-conflict", { value: cells.text(row, field), first, second }), dispute);

/** Other products are only listed, so their month is for the name alone, and is never a reason to refuse a row. */
function otherContract(symbol: Contract | Root, field: Field | undefined, cells: Cells, row: Row): Contract {
  if (!("root" in symbol)) return symbol;
  const text = field ? monthText(cells, row, field) : "";
  const date = field && cells.notation.date(field, text);
  const month = typeof date === "string" ? monthOfDate(date) : parseMonth(text, cells.context.terms.conversionDate);
  if (month !== undefined) return contractOf(symbol, month);
  return {
    kind: symbol.kind,
    name: `${symbol.root} ${text.replace(/[^\w./-]+/g, " ").slice(0, 20)}`.trim(),
  } as Contract;
}

/** A month alone (`SEP`, `9`, `U`) takes its year from a column of years. */
function monthText(cells: Cells, row: Row, field: Field): string {
  const [month, year] = [cells.text(row, field), cells.text(row, "year")];
  if (!/^(20)?\d\d$/.test(year)) return month;
  if (/^\d\d?$/.test(month)) return `20${year.slice(-2)}-${month.padStart(2, "0")}`;
  return /^\D+$/.test(month) ? `${month} ${year}` : month;
}

/** Last trading days and expiries fall from the Monday to the Wednesday, or some days off when those are holidays. */
function isExpiryDay(date: IsoDate): boolean {
  const wednesday = thirdWednesday(monthOfDate(date));
  return (
    (date >= addDays(wednesday, -5) && date <= addDays(wednesday, 1)) || date === baxLastTradingDay(monthOfDate(date))
  );
}

function namedMonth(product: Product, field: Field, cells: Cells, row: Row): Month | Fault {
  const value = monthText(cells, row, field);
  const month = parseMonth(value, cells.context.terms.conversionDate);
  if (month !== undefined) return month;
  const date = cells.notation.date(field, value);
  if (date instanceof Fault) {
    return new Fault(isMangledMonth(value) || date.code === "date-ambiguous" ? "month-ambiguous" : "month-invalid", {
      value,
    });
  }
  // A spreadsheet stores a month as its first day. Any other day is a misread `Mar-25`, or a CRA's expiry.
  const isSure = partsOf(date).day === 1 || (product === "BAX" && isExpiryDay(date));
  return isSure ? monthOfDate(date) : new Fault("month-ambiguous", { value });
}

/**
 * The month that an expiry date stands for. Undefined for T+1, since step 8 moves every converted BAX's expiry there.
 */
function monthByExpiry(product: Product, cells: Cells, row: Row): Month | undefined | Fault {
  const { terms } = cells.context;
  const value = cells.text(row, "expiry");
  if (isMangledMonth(value)) return new Fault("month-ambiguous", { value });
  const bareMonth = parseMonth(value, terms.conversionDate);
  const date = bareMonth === undefined ? cells.notation.date("expiry", value) : undefined;
  if (date instanceof Fault) return date;
  if (!date || partsOf(date).day === 1) {
    return product === "CRA" ? new Fault("expiry-bare-month", { value }) : date ? monthOfDate(date) : bareMonth;
  }
  if (product === "BAX" && date === terms.nextBusinessDate) return undefined;
  if (!isExpiryDay(date)) return new Fault("expiry-invalid", { value, product });
  return monthOfDate(date) - (product === "CRA" ? CRA_MONTHS_TO_EXPIRY : 0);
}
