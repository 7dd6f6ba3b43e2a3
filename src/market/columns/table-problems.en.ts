// The table reader's problems, where their messages speak of fields, positions or contracts.

import { LIMITS } from "../../shared/limits.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import { GROUPING_FIELDS, type Messages } from "../../shared/wording/messages.js";
import type { GlossaryFacts } from "../../tables/problems.js";
import { askForColumns, columnsSeen, draftAdvice, fieldList, naming } from "./phrases.en.js";
import { fieldLabel } from "./words.en.js";

const { count, quote, quoted } = ENGLISH_FORMATS;

const GUESSED_BY = {
  word: "since one of its words names that field",
  values: "by what it holds",
  fit: "since no other column of that name holds such values",
};

export const glossaryMessages: Messages<GlossaryFacts> = {
  "file-twice": ({ first }) =>
    `The same file was given twice: this is ${quote(first)} again, and its positions would be doubled. Give it once.`,
  "sheet-ignored": ({ sheet }) => [
    `Sheet ${quote(sheet)} seems to hold BAX rows, but lacks the columns needed and was not read.`,
    "If it belongs, choose it too and say what its columns hold. If not, leave it out.",
    'If it belongs, give it an entry of its own in a profile. If not, list it there under "ignoreSheets".',
  ],
  "column-missing": (lacking) => {
    const { fields, isWholeMarket, columns, role } = lacking;
    const forOneMember = isWholeMarket
      ? "One member's file is not the whole market: rehearse it with a plain bax-cra dry-run."
      : "For one member's file, --member ID will do.";
    const inTerminal = [
      `No column was found for: ${fieldList(fields)}.`,
      columnsSeen(lacking),
      fields.includes("member") && forOneMember,
      fields.includes("account") && "For one account's file, --account ID will do.",
      fields.includes("price") &&
        role === "received" &&
        'If its amounts are cash, and not the value of its trades, name them with --column cash_adjustment="HEADER".',
      columns.length > 1 && `For this run alone, name a column as in --column ${fields.at(-1)}="HEADER".`,
      draftAdvice(lacking),
    ];
    return ["", askForColumns(lacking), inTerminal.filter(Boolean).join(" ")];
  },
  "column-twice": ({ field, headers }) => [
    "",
    `More than one column could be the ${fieldLabel(field)}, and they differ: ${quoted(headers)}. Choose one, in the list above it.`,
    `More than one column could be the field ${field}, and they differ: ${quoted(headers)}. Choose with ${headers
      .slice(0, 4)
      .map((header) => `--column ${field}=${quote(header)}`)
      .join(" or ")}.`,
  ],
  "column-not-found": ({ field, header }) =>
    `No file with the field ${field} has a column headed ${quote(header)}. Correct --column.`,
  "column-guessed": ({ field, header, by }) => [
    "",
    `${quote(header)} was read as the ${fieldLabel(field)}, ${GUESSED_BY[by]}.`,
    `${quote(header)} was read as the field ${field}, ${GUESSED_BY[by]}. To confirm it, ${naming(field, header)}.`,
  ],
  "row-contradicts": ({ field, header, other, value }) => [
    "",
    `${quote(header)} was read as the ${fieldLabel(field)} because of what the first rows hold in ${quote(other)}. This row holds ${quote(value)} there, which contradicts them. Say above each of the two columns what it holds.`,
    `${quote(header)} was read as the field ${field} because of what the first rows hold in ${quote(other)}. This row holds ${quote(value)} there, which contradicts them. Say which column it is with --column ${field}="HEADER".`,
  ],
  "cell-empty": ({ field }) => [
    "",
    `The ${fieldLabel(field)} is empty. ${GROUPING_FIELDS.includes(field) ? "If it is written only on the first row of each group, fill the column down. If the row is a total with no label, leave out the rows where it is empty" : "Fill it in on every row, or set the line aside if it is not data"}.`,
    `The field ${field} is empty. ${GROUPING_FIELDS.includes(field) ? 'If it is written only on the first row of each group, list it under "fillDown" in a profile. If the row is a total with no label, leave it out there with "drop": { "HEADER": "" }' : 'Fill it in on every row, or list the line under "skip" in a profile if it is not data'}.`,
  ],
  "total-or-holding": ({ value }) => [
    `${quote(value)} could be an id or a total: its row has a contract, and its figures are the sums of other rows.`,
    "If it is a total, leave out the rows with that value. If not, say that the file has no total rows.",
    `If it is a total, list it under "drop" in a profile; if not, state "totals": false there.`,
  ],
  "id-like-total": ({ value }) =>
    `${quote(value)} was read as an id, since its row has a contract. If it is a total, remove the row.`,
  "quantity-fraction": ({ value }) =>
    `${quote(value)} is not a whole number of contracts. Correct it; if its mark is for thousands, remove the mark.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} is over the limit of ${count(LIMITS.contractsPerRow)} contracts a row. Check that this column is a quantity, not an amount.`,
  "quantity-is-money": ({ value }) => [
    `${quote(value)} is marked as money, so it is not a number of contracts.`,
    "Choose the column that holds the contracts.",
    `Name the column that holds the contracts with --column quantity="HEADER".`,
  ],
  "profile-field-missing": (lacking) => [
    "",
    askForColumns(lacking),
    `The profile's entry ${quote(lacking.match)} gives no column for: ${fieldList(lacking.fields)}. In its "columns", write the header beside the field, as in "${lacking.fields[0]}": "HEADER"; or give every row one value in its "set". ${columnsSeen(lacking)}`,
  ],
  "skip-names-future": ({ value }) => [
    "",
    `${quote(value)} was set aside, but names a BAX or CRA month. Take the line back, and leave the row out by one of its values.`,
    `A line of the profile's "skip" fits ${quote(value)}, which names a BAX or CRA month. Narrow that line, or leave the row out with "drop".`,
  ],
};
