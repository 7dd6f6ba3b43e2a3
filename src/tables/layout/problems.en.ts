import { baseName } from "../../shared/inputs.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { MOST_IMPLIED_DECIMALS } from "../profile.js";
import type { Misfit, NearestEntry, ProfileFacts, ProfileForm } from "./problems.js";

const { list, quote, quoted } = ENGLISH_FORMATS;

const FORMS: Record<ProfileForm, string> = {
  json: "is not a JSON object. Check its commas and quotation marks",
  key: "is not a key of a profile. An entry may have match, sheet, ignoreSheets, encoding, separator, columnStarts, table, header, headerRows, columns, set, values, where, drop, ignore, skip, fillDown, heading, across, decimalMark, dateOrder, impliedDecimals, overpunch, totals, trailers, accept and confirmed",
  object: "must be an object, in braces",
  list: "must be a list, in square brackets",
  text: "must be a text, in quotation marks",
  texts: "must be a text in quotation marks, or a list of them",
  number: "must be a whole number from 1",
  mark: 'must be "." or ","',
  encoding: "must name an encoding, such as windows-1252, macintosh or cp850",
  header: 'must be the number of a line, or "none"',
  separator: 'must be ",", ";", "\\t" or "|"',
  order: 'must be "dmy", "mdy" or "ymd"',
  role: 'must be "positions", "prices", "cleared", "received", "accounts" or "open-interest"',
  flag: "must be true or false, with no quotation marks",
  rows: "must be 1 or 2",
  decimals: `must be a whole number from 0 to ${MOST_IMPLIED_DECIMALS}`,
  starts: "must be a list of whole numbers from 1, each larger than the one before",
  heading: 'must have a * where the value stands, as in "Account *"',
  control: "cannot be accepted. Mend what made the control fail",
  field: "is not a field. The fields are",
  joined: "must name one column. Only a member or an account may be joined from several",
  twice: 'is given in "columns" too. Keep one of the two',
};

function misfitText(misfit: Misfit): string {
  switch (misfit.why) {
    case "role":
      return `it is "for" ${misfit.wanted}, and the file was given as ${misfit.given}`;
    case "name":
      return `its "match" does not fit the file's name`;
    case "sheet":
      return `the file has no sheet ${quoted(misfit.sheets)}`;
    case "columns":
      return `the file has no column ${quoted(misfit.absent)}`;
    case "ours":
      return 'the file has a layout of this tool, which only an entry with a "match" changes';
    case "other-table":
      return "it states fields or a layout that the file does not have";
  }
}

export const nearestText = ({ entry, file, misfit }: NearestEntry): string =>
  `The entry ${quote(entry)} comes nearest to ${quote(baseName(file))}, but ${misfitText(misfit)}.`;

export const profileMessages: Messages<ProfileFacts> = {
  "profile-invalid": ({ key, form, fields }) => [
    "",
    `This is not a profile that can be read${key ? `, because of its key ${quote(key)}` : ""}. Remove it, confirm each file here, and save a new one.`,
    `${key ? quote(key) : "The profile"} ${FORMS[form]}${form === "field" ? ` ${fields.join(", ")}` : ""}.`,
  ],
  "profile-wrong-kind": ({ match, fields }) => [
    "",
    "The profile describes another kind of file under this name. Move the file to its own box, or start its reading again.",
    `The profile's entry ${quote(match)} fits this file's name, but gives fields that this kind of file does not have: ${list(fields)}. Narrow its "match", or move those columns to "ignore".`,
  ],
  "profile-column-absent": ({ match, absent, headers }) => [
    "",
    `This file has no column ${quoted(absent)}, which it was said to have. Say above each column what it holds, or start its reading again.`,
    `The profile's entry ${quote(match)} names ${quoted(absent)}, which this file lacks. Its headers are ${quoted(headers)}. Correct the profile, or export the file as before.`,
  ],
  "profile-decimals-unused": ({ match, field }) => [
    "",
    "Decimals were stated for something that is no figure of this file. Take that statement back.",
    `The profile's entry ${quote(match)} gives "impliedDecimals" for ${field}, but no column of figures is read as that field. Name the field as "columns" does.`,
  ],
  "known-layout": ({ name, source }) => [
    `The file was read by the known layout ${quote(name)}, which follows ${source}. No firm's real file has been tried with that layout.`,
    "Check each column before you confirm it.",
    "To check or change it, write it out with --save-profile.",
  ],
  "profile-column-unlisted": ({ match, header }) => [
    "",
    `The column ${quote(header)} is new since this layout was confirmed. Say what it holds, or that it is to be ignored.`,
    `The profile's entry ${quote(match)} does not say what ${quote(header)} is. Put it in "columns" if it is a field or part of the account, in "where" with the values of the rows to keep, or in "ignore" if it does not matter.`,
  ],
  "profile-unused": ({ nearest }) =>
    `No entry of the profile fits a table that was read, so the profile changed nothing.${nearest ? ` ${nearestText(nearest)}` : ""}`,
  "table-absent": ({ table }) => [
    `The profile asks for table ${table}, and the file has fewer.`,
    "Start its reading again.",
    `Correct "table".`,
  ],
  "where-not-found": ({ header }) => `No file has a column headed ${quote(header)}. Correct --where.`,
  "where-ambiguous": ({ header }) => [
    `More than one column is headed ${quote(header)}, so the rows to keep are not clear.`,
    "Start its reading again.",
    "Name the column by its place, such as #3.",
  ],
  "where-value-absent": ({ value, present }) => [
    `No row has ${quote(value)} in this column, which holds ${quoted(present)}.`,
    "Check which values are kept.",
    `Check the spelling in --where, or in the profile's "where".`,
  ],
  "account-unused": () =>
    "--account is for a file with no account column, and every file has one. To keep one account's rows, use --where.",
  "where-cell-error": ({ value }) =>
    `This cell holds ${value === "#FORMULA" ? "a formula that was never calculated" : `the error ${quote(value)}`}, so the filter cannot tell whether its row belongs. Correct the cell, or recalculate the workbook and save it.`,
  "profile-entry-unused": ({ match }) => [
    `The profile's entry ${quote(match)} leaves rows out or gives values a meaning, and fits no file.`,
    "If it was meant for this one, do the same here. Then confirm this file.",
    `If it is meant for this one, which has no entry, correct its headers. If not, give it a "match".`,
  ],
};
