import { LIMITS } from "../../domain/limits.js";
import { decimal, isDecimalText } from "../../domain/money.js";
import type { ForeignFormat, OptionForm, TermsForm } from "../../domain/problems/facts.js";
import { ENGLISH_FORMATS, printable } from "../common/formats.js";
import { nearestSymbol } from "../common/nearest-symbol.js";
import type { ProblemWording } from "../languages.js";
import { controlNames } from "./results.js";

const { count, date, figures, list, number, price, quote, quoted } = ENGLISH_FORMATS;
const MIB = LIMITS.fileBytes / 2 ** 20;

const OPTION_FORMS: Record<OptionForm, string> = {
  date: "a date such as 2024-04-25",
  amount: "an amount of zero or more, such as 0.25",
  price: "a price from 80 to 105 with at most four decimals, such as 96.575",
  quantity: "a whole number of contracts other than zero, negative for a short position",
  id: "a member's id, such as 0101",
  fingerprint: "the 64 hexadecimal digits that a dry run printed",
  column: 'a field and a header, such as account="No de compte"',
  encoding: "the name of an encoding, such as windows-1252, macintosh or cp850",
};

const TERMS_FORMS: Record<TermsForm, string> = {
  json: "is not a JSON object",
  key: "is not one of the terms",
  decimal: 'must be a decimal in quotes, such as "0.32138" for the spread or "2500" for the multiplier',
  decimals: "must be a whole number from 0 to 8",
  date: 'must be a date such as "2024-04-26"',
  order: "is out of order with conversionDate",
  text: "must be a short text of letters and digits",
  contracts: "must list each BAX month once, with a CRA and both CDCC symbols if it expires after cessation",
};

const FORMATS: Record<ForeignFormat, string> = {
  xls: "an old Excel workbook (.xls) or a password-protected one",
  pdf: "a PDF",
  ods: "an OpenDocument file (.ods)",
  zip: "a ZIP archive, not an .xlsx workbook",
  gzip: "a gzip archive",
  markup: "an HTML or XML document",
  binary: "not text",
};

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "The disk is full",
  EDQUOT: "The disk quota is used up",
  EFBIG: "A file is larger than this system allows",
  EROFS: "The disk is read-only",
  EACCES: "Permission is denied: the folder may be read-only",
  EPERM: "Permission is denied: the folder may be read-only",
};

const compared = ({ subject, expected, found }: { subject: string; expected: string; found: string }): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `, difference ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject}: expected ${figures(expected)}, found ${figures(found) || "nothing"}${gap}`;
};

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " A CRA expires three months after the month in its name." : "";

function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` The nearest valid symbol is ${symbol}.${craReminder(symbol)}`;
}

const naming = (field: string, header: string): string =>
  header ? `add --column ${field}=${quote(header)}` : `head it ${quote(field)}`;

export const reporting = {
  severity: { error: "Error", warning: "Warning" },
  line: (line: number) => `line ${line}`,
  column: (header: string) => `column ${quote(header)}`,
  omitted: (more: number, code: string) => `… and ${count(more)} more of the kind [${code}]`,
  moreRows: (more: number) => `… and ${count(more)} more, which the files written by --out list.`,
  standardInput: "standard input",
  nothingWritten: "Nothing was written.",
};

export const problems: ProblemWording = {
  usage: ({ detail }) => `${printable(detail)}. Run bax-cra --help for the commands and their options.`,
  "option-missing": ({ option }) => `--${option} is required. Run the command with --help for an example.`,
  "option-repeated": ({ option }) => `--${option} was given more than once. Give it once.`,
  "option-empty": ({ option }) => `--${option} needs a value after it.`,
  "option-invalid": ({ option, value, form }) =>
    `--${option} cannot be ${quote(value)}. ${typeof form === "string" ? `Give ${OPTION_FORMS[form]}` : form.length > 0 ? `Give one of: ${form.map(quote).join(", ")}` : "It takes no value"}.`,
  "terms-invalid": ({ key, form }) =>
    `${key ? quote(key) : "The file"} ${TERMS_FORMS[form]}. Start from what bax-cra terms --json prints.`,
  "not-convertible": ({ value }) =>
    `${quote(value)} is not converted: only BAX months that expire after cessation are. bax-cra terms lists them.`,
  "strict-warnings": (facts) =>
    `--strict stops the run on any warning, and there ${facts.count === 1 ? "is 1" : `are ${count(facts.count)}`}. Mend the input, or leave --strict out.`,

  "file-missing": () => "There is no such file or folder. Check the name.",
  "file-is-folder": () => "This is a folder. Name a file in it.",
  "file-unreadable": ({ cause }) =>
    `The file cannot be opened (${cause}). Check its permissions, and close it in any other program.`,
  "file-empty": () => "The file is empty. Export it again.",
  "file-twice": ({ first }) =>
    `The same file was given twice: this is ${quote(first)} again, and its positions would be doubled. Give it once.`,
  "file-format": ({ format }) => `This file is ${FORMATS[format]}. Save the table as CSV or as a plain .xlsx workbook.`,
  "file-too-large": () =>
    `The file is over the limit of ${MIB} MiB. Remove the columns that are not needed, or split it.`,
  "encoding-invalid": ({ encoding }) =>
    `The file is not valid ${encoding}: it is damaged or cut short. Export it again.`,
  "encoding-guessed": ({ value }) =>
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${quote(value)}. If that is wrong, name the encoding with --encoding.`,
  "workbook-damaged": () => "The workbook is damaged or cut short. Save it again, or export it as CSV.",
  "workbook-too-large": () =>
    `Unpacked, the workbook is over the limit of ${MIB} MiB or ${count(LIMITS.workbookCells)} cells. Export the sheet as CSV.`,
  "sheet-missing": ({ wanted, present }) =>
    `No workbook has a sheet ${quoted(wanted)} with the columns needed. ${present.length > 0 ? `The sheets are ${quoted(present)}. Correct` : "Leave out"} --sheet.`,
  "sheet-ignored": ({ sheet }) =>
    `Sheet ${quote(sheet)} seems to hold BAX rows, but lacks the columns needed and was not read. If it belongs, copy its rows under the other sheet's header; if not, name the right sheet with --sheet.`,
  "sheet-ambiguous": ({ sheets }) =>
    `Several sheets have the columns needed: ${quoted(sheets)}. Choose one with --sheet.`,

  "quote-unclosed": () =>
    "A quotation mark on this row is never closed, or closes on a later row. Remove it, or double it inside a quoted cell.",
  "line-too-long": () =>
    "This line is over the limit of 1 MiB for a line or a cell. Check that the file is a table, and export it again.",
  "too-many-rows": () =>
    `There are more rows than the limit of ${count(LIMITS.rows)} a run. Sum the rows of each lot, or run one member at a time.`,
  "too-many-columns": () =>
    `There are more columns than the limit of ${count(LIMITS.columns)}. Keep only those that are needed.`,
  "column-missing": ({ fields, headers }) =>
    `No column was found for: ${list(fields.map((field) => (field === "quantity" ? "quantity (or long and short)" : field)))}. The headers are ${quoted(headers)}. Rename one, or name it with --column ${fields[0]}="HEADER"${fields[0] === "quantity" ? " (or long= and short=)" : ""}${fields.includes("member") ? "; for one member's file, --member ID will do" : ""}.`,
  "column-twice": ({ field, headers }) =>
    `More than one column could be the field ${field}: ${quoted(headers)}. Remove or rename one${new Set(headers).size > 1 ? `, or choose with --column ${field}="HEADER"` : ""}.`,
  "column-not-found": ({ field, header }) =>
    `No file with the field ${field} has a column headed ${quote(header)}. Correct --column.`,
  "column-ignored": ({ field, header }) =>
    `This column was ignored, but looks like the field ${field}, and would change the result. If it is, ${naming(field, header)}; if not, remove it.`,
  "column-of-sides": ({ header }) =>
    `This column holds only words like long and short. Ignored, it would turn shorts into longs. If it is the side, ${naming("side", header)}; if not, remove it.`,
  "column-of-directions": ({ header }) =>
    `This column holds only words like pay and receive. If it gives the amounts their sign, ${naming("direction", header)}; if not, remove it.`,
  "row-above-header": ({ value }) =>
    `This row, for ${quote(value)}, is above the header, where only titles belong. Move the header to the top.`,
  "title-date": ({ value, date: day }) =>
    `The title says ${quote(value)}, but the rows have no date and were taken as those of ${day}. Check that this is the right day's file.`,
  "row-width": ({ expected, found, value }) =>
    `The header has ${expected} cells and this row ${found}: ${quote(value)}. ${found > expected ? "A comma in a number or a name may have split a cell: put that cell in quotes, or save with semicolons" : "Complete the row, or remove it if it is not data"}.`,
  "total-disagrees": ({ stated, counted }) =>
    `The total says ${number(stated.toFixed())}, but the rows above it add up to ${number(counted.toFixed())}. Rows may have been lost or filtered out: export the file again, or remove the row if it totals something else.`,
  "total-or-holding": ({ value }) =>
    `${quote(value)} could be an id or a total: its row has a contract, and its figures are the sums of rows above it. Remove the row if it is a total; if not, move it to the top.`,

  "cell-empty": ({ field }) => `The field ${field} is empty. Fill it in on every row; merged cells count as empty.`,
  "id-invalid": ({ value }) =>
    `${quote(value)} holds a control character, or is a spreadsheet's error or date. Type the id again, as text.`,
  "id-scientific": ({ value }) =>
    `${quote(value)} is a long id that Excel turned into scientific notation, and its digits are lost. Export again with the column as text.`,
  "id-too-long": ({ value }) =>
    `${quote(value)} is over the limit of ${LIMITS.idLength} characters. Check that this is the right column.`,
  "id-lookalike": ({ value, other }) =>
    `${quote(value)} and ${quote(other)} differ only by leading zeros, case or a kind of space, and are kept apart. If they are one, write them alike.`,
  "id-like-total": ({ value }) =>
    `${quote(value)} was read as an id, since its row has a contract. If it is a total, remove the row.`,
  "number-invalid": ({ value }) => `${quote(value)} is not a number. Write it in plain digits, such as 1250 or 95.395.`,
  "number-ambiguous": ({ value }) =>
    `In ${quote(value)} the mark could be for decimals or for thousands, and the file does not settle it. Give --decimal-mark . or --decimal-mark , or write the number with no mark.`,
  "date-invalid": ({ value }) => `${quote(value)} is not a date. Write it as 2024-04-26.`,
  "date-ambiguous": ({ value }) =>
    `In ${quote(value)} the order of day, month and year is not clear, and the column does not settle it. Write the dates as 2024-04-26.`,
  "word-invalid": ({ value, allowed }) => `${quote(value)} is not understood here. Write one of: ${list(allowed)}.`,

  "contract-unreadable": ({ value, valid }) =>
    `${quote(value)} looks like a BAX or CRA contract, but its month cannot be read.${suggestion(value, valid)} If the month has a column of its own, name it with --column month="HEADER".`,
  "contract-unlisted": ({ value, name, valid }) =>
    `${quote(value)}${value === name ? "" : `, read as ${name},`} is not a listed month in the conversion terms. The nearest valid symbol is ${nearestSymbol(name, valid)}.`,
  "contract-expired": ({ value, name, expiry, valid }) =>
    `${quote(value)} expired on ${date(expiry)}, before the price date. Check the year: the nearest valid symbol is ${nearestSymbol(name, valid)}.`,
  "contract-unknown": ({ value }) =>
    `${quote(value)} is not a contract this tool knows. Correct it, or add --allow-unknown to list it as not converted.`,
  "contract-like-future": ({ value }) =>
    `${quote(value)} was listed as unknown and not converted, although it mentions BAX or CRA. If it is one of those futures, write it like BAXU24.`,
  "contract-conflict": ({ value, first, second }) =>
    `${quote(value)} makes this row ${printable(second)}, but another column makes it ${printable(first)}. Correct one.${craReminder(second)}`,
  "month-invalid": ({ value }) => `${quote(value)} is not a contract month. Write it as 2024-09 or Sep 2024.`,
  "month-ambiguous": ({ value }) =>
    `${quote(value)} could be a day or a month and year: Excel does this to months like Mar-25. Write the month as text, in the form YYYY-MM; if the column holds expiry dates, name it with --column expiry="HEADER".`,
  "expiry-bare-month": ({ value }) =>
    `${quote(value)} is a bare month, and a CRA expires three months after the month in its name. Give the full expiry date, or add --column month="HEADER" if this is the contract month.`,
  "expiry-invalid": ({ value, product }) =>
    `No ${product} expires on ${quote(value)}. Give the expiry date, or the symbol.`,
  "cdor-swap-future": ({ value }) =>
    `${quote(value)} is a swap future that references CDOR too. It is not converted here: follow the exchange's own notice for it.`,

  "no-positions": () => "The file has a header but no positions. Export it again.",
  "member-absent": ({ member, present }) =>
    `The positions have no row for member ${quote(member)}. They are for ${quoted(present)}. Correct --member, and mind leading zeros.`,
  "too-many-members": () =>
    `There are more members than the limit of ${count(LIMITS.members)}. Check that the member and account columns are not swapped.`,
  "quantity-fraction": ({ value }) =>
    `${quote(value)} is not a whole number of contracts. Correct it; if its mark is for thousands, remove the mark.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} is over the limit of ${count(LIMITS.contractsPerRow)} contracts a row. Check that this column is a quantity, not an amount.`,
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} is negative on the long side. Write it as a short, or remove the sign.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `The short ${quote(value)} has the opposite sign to the one on line ${otherLine}. Write all shorts as positives, or all as negatives.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contradicts the row's long and short. Correct the wrong figure, or remove the columns that are not the position.`,
  "netting-conflict": ({ account, otherFile, otherLine }) =>
    `Account ${quote(account)} has another netting on line ${otherLine} of ${quote(otherFile)}. An account is gross or net throughout: correct one.`,
  "netting-unstated": ({ account, contract }) =>
    `Account ${quote(account)} holds ${contract} both long and short, and was taken as gross. Say which it is, in a netting column or with --netting.`,
  "row-repeated": ({ otherFile, otherLine }) =>
    `This row repeats line ${otherLine} of ${quote(otherFile)} exactly. Both were counted: remove one if it is a duplicate.`,
  "trade-price-ignored": ({ date: day }) =>
    `This lot was traded on ${day}, and its price was not read, so any mark-to-market starts from the previous settlement. Put the trade price of that day's lots, and of those only, in a previous_price column.`,
  "book-dates": ({ date: day, other }) =>
    `The book has rows of ${other} and of ${day}. Keep one day's; if these are trade dates, head the column "trade date".`,
  "book-date-wrong": ({ date: day, expected }) =>
    `The book is dated ${day}, and the conversion is of ${expected}. Export that day's book, or rehearse with dry-run.`,

  "no-prices": () => "The file has no prices. Export it again.",
  "price-date-absent": ({ date: day, present }) =>
    `There are no prices for ${day}. The dates present are ${list(present.toReversed())}. Add that day's prices, or rehearse on one of these with --price-date.`,
  "price-undated": ({ date: day }) =>
    `These prices have no date, and were taken as those of ${day}. Add a date column to be sure.`,
  "price-missing": ({ cra, bax, date: day }) =>
    `There is no settlement price for ${cra} on ${day}, and ${bax} is held. Add it to the prices.`,
  "price-conflict": ({ contract, price: found, other, otherFile, otherLine }) =>
    `${contract} is ${price(found)} here, but ${price(other)} for the same day on line ${otherLine} of ${quote(otherFile)}. Remove the wrong one.`,
  "price-range": ({ value }) =>
    `${quote(value)} is not a price between 80 and 105. Check the column and the decimal mark.`,
  "price-like-rate": ({ value, price: meant }) =>
    `${quote(value)} looks like a rate, not a price between 80 and 105. A price is 100 less the rate, here ${price(meant)}: export the settlement prices.`,
  "price-decimals": ({ value }) =>
    `${quote(value)} has more than four decimals. Use the price as it was published or traded.`,
  "price-off-grid": ({ value, tick }) =>
    `${quote(value)} is not a multiple of the ${number(tick.toFixed())} tick. Check it against the exchange's price.`,
  "price-jump": ({ contract, price: found, previous }) =>
    `${contract} comes to ${price(found)}, more than 0.25 from its previous settlement of ${price(previous)}. Check that BAX prices were not given as CRA prices.`,
  "previous-date-stale": ({ date: day, expected }) =>
    `The latest earlier BAX prices are of ${day}, not of the weekday before, ${expected}. Add that day's prices.`,
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} has no previous price for ${count(lots)} ${lots === 1 ? "lot" : "lots"}, first in account ${quote(account)} of member ${quote(member)}, while other lots have one. Add the day before's BAX settlement prices, or remove every previous price to skip the mark-to-market.`,

  "risk-not-span": () =>
    "This is not a SPAN risk-array file: it does not begin with a record 0. Give the daily file as received, unzipped.",
  "risk-format": ({ format }) =>
    `This risk-array file is in SPAN's ${quote(format)} format. Only the expanded unpacked format, U2, is read: ask for that one.`,
  "risk-intraday": () =>
    "This is an intraday risk-array file, and its prices are not settlement prices. Use the end-of-day file.",
  "risk-record-short": ({ record, from, to }) =>
    `Record ${record} is cut short of columns ${from}–${to}. Download the file again.`,
  "risk-record-malformed": ({ record, from, to, value }) =>
    `Record ${printable(record)} cannot have ${quote(value)} in columns ${from}–${to}. Download the file again, and do not save it from an editor.`,
  "risk-record-missing": ({ record, subject }) =>
    `${subject} has no record ${record}, so its scale, month or price cannot be trusted. The file may be cut short: download it again.`,
  "risk-record-conflict": ({ record, subject, otherLine }) =>
    `Record ${`${printable(record)} ${subject}`.trim()} contradicts the one on line ${otherLine}. Give each day's file by itself, as received.`,
  "risk-prices-differ": ({ contract, first, second }) =>
    `${contract} is ${price(first)} in record 81 and ${price(second)} in record 82. Ask CDCC which holds, and give the prices as a table.`,
  "risk-no-bax": () => "The file has no BAX futures. Check that it is CDCC's.",
  "risk-months-absent": ({ contracts }) =>
    `The file has nothing on ${list(contracts)}, nor on the matching CRA, so those months were not checked. Make sure that it is whole.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Raise it with CDCC before loading this file.`,

  "received-no-kind": ({ headers }) =>
    `The columns ${quoted(headers)} are not those of trades, cash adjustments, marks, positions or prices. Rename them, or name them with --column.`,
  "received-not-comparable": () =>
    "This file of a run holds nothing to compare. Give the trades, cash adjustments, marks, positions-after or prices, or the whole folder.",
  "received-nothing": () =>
    "No received row could be compared, so nothing is proved. Check --received; marks can be compared only when there are previous prices.",
  "marks-not-computed": () =>
    "--kinds requires the marks, but there is no previous price to work them out from. Add the day before's BAX settlement prices, or leave mark-to-market out of --kinds.",
  "received-one-trade-kind": ({ absent }) =>
    `No ${absent} trades were received, so they were not compared. Add them, or require them with --kinds.`,
  "received-other-members": ({ rows, member }) =>
    `${count(rows)} ${rows === 1 ? "row is" : "rows are"} not member ${quote(member)}'s, and ${rows === 1 ? "was" : "were"} left out. Leave out --member to see them as breaks.`,
  "amount-contradiction": ({ value, direction }) =>
    `${quote(value)} marked ${quote(direction)} contradicts itself. Correct one, or check --received-sign: credit is for a file in which positive means received.`,
  "amount-mixed-signs": ({ value, otherLine }) =>
    `${quote(value)} and the amount on line ${otherLine} go the same way with opposite signs. Sign all the amounts, or none.`,

  "control-failed": (facts) =>
    `${controlNames[facts.control]}: not so for ${
      facts.control === "market-balanced"
        ? `${facts.subject}, with ${number(facts.expected)} long and ${number(facts.found)} short, difference ${number(decimal(facts.found).minus(facts.expected).abs().toFixed())}. Check that every member's positions are there; for part of the market, use dry-run`
        : `${compared(facts)}${facts.control === "published-price" ? ". Check the CRA and BAX prices against the exchange's" : ""}`
    }.`,
  "fingerprint-differs": ({ expected, found }) =>
    `The fingerprint is ${found}, not the expected ${expected}. The inputs or options differ from those signed off: repeat the dry run and compare.`,
  "breaks-found": (facts) =>
    `What was received differs from the book: ${count(facts.count)} ${facts.count === 1 ? "break" : "breaks"}. The summary gives each cause and what to do.`,
  "folder-occupied": () =>
    "Something is already there, and it is not this run's own finished folder. It is never written over: give --out a new folder.",
  "folder-touched": () =>
    "An earlier run's folder is there, and files in it were changed, added or removed. It is never written over: move it away, or give --out a new folder.",
  "folder-not-ours": () =>
    "This is not a run's folder or a member's: it has neither manifest.json nor SHA256SUMS. Name the folder that holds them.",
  "format-newer": ({ version }) =>
    `The folder is in format ${version}, from a later release. Upgrade bax-cra to verify it.`,
  "verify-changed": () => "The file has changed since it was written. Get the folder again from its source.",
  "verify-missing": () => "The file is missing. Get the folder again from its source.",
  "verify-added": () => "This was added after the run. Move it out of the folder.",
  "verify-malformed": () =>
    "This is not as bax-cra writes it: the file was edited. Get the folder again from its source.",
  "verify-manifest": ({ key }) =>
    `The manifest's ${quote(key)} does not agree with the files. Get the folder again from its source.`,
  "verify-figures": () =>
    "The file is not what the folder's own positions, prices and terms give: something was edited. Get the folder again from its source.",

  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "The system failed"} (${printable(detail)}). Mend the cause and run the same command again.`,
  interrupted: () => "Interrupted. Nothing was written: run the same command again.",
  "internal-error": ({ detail }) =>
    `bax-cra failed, through a defect of its own (${printable(detail)}). Please report it with the command and its input files.`,
};
