import type { Proposal } from "../../domain/problems/table-facts.js";
import { ENGLISH_FORMATS } from "../common/formats.js";
import { word } from "./results.js";

const { count, list, quote } = ENGLISH_FORMATS;

const noColumnFor = ({ fields }: { fields: readonly string[] }): string =>
  fields.includes("kind")
    ? "The columns do not show what this file holds. Say below what each is to be read as."
    : `No column was found for: ${list(fields)}. Pick from the lists below.`;

/** A name, and a line of help. */
type Labelled = readonly [string, string];
const labelled = (name: string, help = ""): Labelled => [name, help];

export const web = {
  languageName: word.languageName,
  title: "Check your BAX to CRA conversion",
  private: "Nothing leaves this machine.",
  privateMeans:
    "Your files are read here, in your browser. The page is forbidden to make any request, and works with no network.",
  task: "What do you want to do?",
  tasks: { run: "Rehearse or reconcile", verify: "Verify a folder" },
  slots: {
    positions: labelled("Positions", "Your book, as CSV or an Excel workbook."),
    prices: labelled("Prices", "The exchange’s settlement prices, or risk-array files."),
    received: labelled("Received", "Optional. Trades and cash to reconcile with your book."),
    accounts: labelled("Clearing accounts", "A table that rolls your clients into clearing accounts."),
    profile: labelled("Profile", "How your files are laid out, as saved here or by the command."),
    terms: labelled("Terms", "A file that changes the official terms."),
    folder: labelled("The folder that you were sent", "The whole folder, or a zip archive of it."),
    key: labelled("The sender’s public key", "Optional. With it, the folder must have been signed by that sender."),
  },
  chooseFiles: "Choose files",
  chooseFile: "Choose a file",
  chooseZip: "Choose a zip",
  chooseFolder: "Choose a folder",
  orDrop: "or drop here",
  remove: "Remove",
  folderOf: (name: string, files: number) => `${name} (${count(files)} ${files === 1 ? "file" : "files"})`,
  onlyOne: "Only one file can be given here.",
  notAFolder: "Give files here, not a folder.",
  emptyFolder:
    "That folder holds no file, or the browser cannot read it. If you dropped it, choose it with the button.",
  moreOptions: "More options",
  options: {
    member: labelled("Member", "If your book has no member column, or has several members."),
    "price-date": labelled("Day of the prices", "YYYY-MM-DD, to rehearse before the conversion date."),
    fee: labelled("Fee", "In dollars for each contract converted."),
    netting: labelled("Netting", "For accounts that do not say. They are gross unless stated."),
    account: labelled("Account", "If a file has no account column."),
    encoding: labelled("Encoding", "If a file is neither Unicode nor Windows-1252."),
    "decimal-mark": labelled("Decimal mark", "If 1,000 could be a thousand or one."),
    kinds: labelled("Kinds that must be received", "Such as liquidation, opening, cash-adjustment."),
    tolerance: labelled("Tolerance", "In dollars, on each amount received."),
    "received-sign": labelled("A positive amount received is"),
    "reporting-threshold": labelled("Reporting threshold", "A rehearsal lists accounts with more CRA than this."),
    "allow-unknown": labelled("List unknown contracts as not converted"),
    strict: labelled("Stop on any warning"),
    "account-statements": labelled("Add a statement for each account to a rehearsal"),
    xlsx: labelled("Add an Excel statement to a rehearsal"),
  },
  values: {
    "": "Not stated",
    gross: "Gross",
    net: "Net",
    ".": "Point",
    ",": "Comma",
    debit: "Paid by the member",
    credit: "Received by the member",
  },
  start: { rehearse: "Rehearse", reconcile: "Reconcile", verify: "Verify" },
  samples: { market: "Load the sample", member: "Load a reconciliation example" },
  clear: "Start again",
  stop: "Stop",
  needs: {
    run: "Give your positions and the prices. This page only rehearses: it never makes the live run.",
    verify: "Give the folder to verify.",
  },
  status: {
    working: "Working…",
    stopped: "Stopped.",
    done: "Done.",
    warned: "Done, but read the warnings before you trust the figures.",
    disagreed: "Done, and something disagrees. See below.",
    refused: "There is no result until the errors below are mended.",
    read: "The files were read. Both positions and prices are needed for a result.",
  },
  failed: (detail: string) =>
    `The browser could not finish the work (${detail}). It may be too old, or short of memory. Try a recent Edge, Chrome or Firefox, or use the command.`,
  stage: { ...word.stage, packing: "Packing the archive" },
  rows: word.rows,
  problems: "Problems",
  optionsInMessages:
    "Messages name the command’s options. Here, use the field that bears that name, or for --column, --where, --sheet and profiles, the lists below.",
  /** In place of the command's messages, which say to use an option or to edit a profile. */
  mendedByLists: {
    "column-missing": ({ proposals }: { proposals: readonly Proposal[] }) =>
      noColumnFor({ fields: proposals.map(({ field }) => field) }),
    "profile-field-missing": noColumnFor,
    "column-twice": ({ field }: { field: string }) => `Several columns could hold the field ${field}. Pick one below.`,
    "profile-column-unlisted": ({ header }: { header: string }) =>
      `The column ${quote(header)} may matter. Say below what to do with it.`,
  },
  questions: "How to read your files",
  saveProfile: "Save these choices as a profile",
  forget: "Forget them",
  profileMeans: "Next time, give the profile under “More options”, or to the command with --profile.",
  lists: {
    choose: "Choose…",
    asFound: "As it was found",
    ignore: "Ignore it",
    keep: (value: string) => `Keep only the rows with ${value}`,
    keepEmpty: "Keep only the rows where it is empty",
    readAs: (field: string) => `Read it as ${field}`,
    whichColumn: (field: string) => `Which column holds the field ${field}?`,
    whatToDo: (header: string) => `What should be done with the column ${header}?`,
    whichSheet: (role: string) => `Which sheet is to be read as ${role}?`,
    otherwise: {
      member: "If there is none, type your member number in the field “Member”.",
      account: "If there is none, type the account under “More options”.",
      quantity: "If longs and shorts have a column each, choose those in the file’s receipt below.",
    } as Partial<Record<string, string>>,
  },
  result: "Result",
  download: "Download the result (zip)",
  show: "Show",
  pages: {
    report: "Conversion report",
    reconciliation: "Reconciliation",
    statement: (member: string) => `Statement for member ${member}`,
  },
  madeBy: (version: string) => `bax-cra ${version}. The layouts are this tool’s own, not CDCC’s.`,
  licences: "Licences of the libraries in this page",
};
