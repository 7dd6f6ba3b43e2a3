import { label, word } from "../../conversion/outputs/words.en.js";
import { verdict } from "../../conversion/verdict/words.en.js";
import { receipts } from "../../market/columns/receipts.en.js";
import { fieldLabel } from "../../market/columns/words.en.js";
import { reconciliation } from "../../reconcile/outputs/words.en.js";
import { reporting } from "../../shared/problems/words.en.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";

const { count, quote, quoted } = ENGLISH_FORMATS;

/** A name, and a line of help. */
const labelled = (name: string, help = ""): readonly [string, string] => [name, help];
type Labels = Readonly<Record<string, string>>;
const choices = (name: string, labels: Labels): readonly [string, Labels] => [name, labels];
const being = (value: string): string => (value === "" ? "is empty" : `is ${quote(value)}`);

const theForm = {
  languageName: word.languageName,
  title: "Check your BAX to CRA conversion",
  private: "Nothing leaves this machine.",
  privateMeans: "Your files are read in your browser, with no network.",
  task: "What do you want to do?",
  tasks: { run: "Rehearse or reconcile", verify: "Verify a folder" },
  steps: { 1: "Give your files", 2: "Check how each was read", 3: "The result" },
  dropFiles: "Drop each file on its box, as it was exported. A profile that you saved can be dropped anywhere.",
  boxes: {
    positions: labelled(
      "Your positions",
      "Your book before the conversion: a CSV file, a workbook, a printed report, FIX or FIXML.",
    ),
    prices: labelled("Prices", "The exchange’s settlement prices, or its risk-array files."),
    cleared: labelled("Positions at CDCC", "Optional. They show that your book is whole, before anything is received."),
    received: labelled("Received", "Optional. The trades and the cash that were booked, to reconcile with your book."),
    accounts: labelled("Clearing accounts", "Optional. A table that rolls your clients into clearing accounts."),
    profile: labelled("Profile", "How your files are laid out, as you saved it."),
    terms: labelled("Terms", "A file that changes the official terms."),
    folder: labelled("The folder that you were sent", "The whole folder, or a zip archive of it."),
    key: labelled("The sender’s public key", "Optional. With it, the folder must have been signed by that sender."),
  },
  chooseFiles: "Choose files",
  chooseFile: "Choose a file",
  chooseZip: "Choose a zip",
  chooseFolder: "Choose a folder",
  paste: "Paste cells",
  pasteHere: "Copy the cells in your spreadsheet, and paste them here.",
  pastedName: (nth: number) => `pasted cells ${nth}.txt`,
  add: "Add",
  remove: "Remove",
  folderOf: (name: string, files: number) => `${name} (${count(files)} ${files === 1 ? "file" : "files"})`,
  complaints: {
    onlyOne: "Only one file can be given here.",
    notAFolder: "Give files here, not a folder.",
    noBox: "That was dropped beside the boxes. Drop it on its own box.",
    emptyFolder:
      "That folder holds no file, or the browser cannot read it. If you dropped it, choose it with the button.",
  },
  replacedNamesake: (names: readonly string[]) =>
    `${quoted(names)} replaced what was here under ${names.length === 1 ? "that name" : "those names"}.`,
  replacedOther: (names: readonly string[], gone: readonly string[]) => `${quoted(names)} replaced ${quoted(gone)}.`,
  keepBoth: "Keep both",
  unread: (name: string) => `Nothing in ${quote(name)} was read.`,
  leaveOut: "It holds no trades or cash: leave it out",
  clearedUnused: "These are not used now, since the received files are the evidence.",
  profileGiven: (name: string) => `Your files are read under the profile ${quote(name)}.`,
  profileUnused: (name: string) => `The profile ${quote(name)} fits none of these files, so it changes nothing.`,
  removeProfile: "Remove the profile",
  moreOptions: "More options",
  options: {
    member: labelled("Member number", "If your book has no member column, or has several members."),
    "price-date": labelled("Day of the prices", "YYYY-MM-DD, to rehearse before the conversion date."),
    fee: labelled("Fee", "In dollars for each contract converted."),
    netting: labelled("Gross or net", "For accounts that do not say."),
    kinds: labelled("What must have been received", "With none ticked, whatever was received is compared."),
    tolerance: labelled("Tolerance", "In dollars, on each amount received."),
    "received-sign": labelled("A positive amount received is"),
    "reporting-threshold": labelled("Reporting threshold", "A rehearsal lists accounts with more CRA than this."),
    "allow-unknown": labelled("List unknown contracts as not converted"),
    "account-statements": labelled("Add a statement for each account"),
    xlsx: labelled("Add a workbook for each member"),
  },
  netting: { "": "Not stated, so gross", gross: "Gross", net: "Net" },
  receivedSign: { "": "Paid by the member", credit: "Received by the member" },
  kind: reconciliation.kind,
  samples: {
    market: "Try a sample rehearsal",
    member: "Try a sample reconciliation",
    clients: "Try a firm with clients",
  },
  beforeSample: {
    question: "The sample takes the place of your files. Any layout that you have not saved in a profile will be lost.",
    no: "Keep my files",
    yes: "Load the sample",
  },
  runAgain: "Run again",
  clear: "Clear the page",
  madeBy: (version: string) => `bax-cra ${version}. The layouts are this tool’s own, not CDCC’s.`,
  licences: "Licences of the libraries in this page",
};

const theBar = {
  needs: {
    run: "Give your positions and the prices. This page only rehearses: it never makes the live run.",
    positions: "Now give your positions.",
    prices: "Now give the prices.",
    verify: "Give the folder to verify.",
  },
  status: {
    working: "Working…",
    stopped: "Stopped.",
    refused: "There is no result yet. An error must be mended first.",
  },
  failed: (detail: string) =>
    `The browser could not finish the work (${detail}). It may be too old, or short of memory. Try a recent Edge, Chrome or Firefox.`,
  verdict,
  stage: { ...word.stage, packing: "Packing the archive" },
  rows: word.rows,
  stop: "Stop",
  firstError: "Go to the first error",
  seeResult: "See the result",
  seeOpenPoints: "See what is open",
};

const theReading = {
  noFilesYet: "Each file will be shown here, as it was read.",
  fileState: {
    refused: "Needs mending",
    unconfirmed: "To confirm",
    warned: "Has a warning",
    unread: "Has an unread sheet",
    confirmed: "Confirmed",
    plain: "Read",
  },
  rowsUsed: receipts.rowsUsed,
  belongsIn: {
    positions: "This looks like a file of positions.",
    prices: "This looks like a file of prices.",
    cleared: "This looks like the positions at CDCC.",
    received: "This looks like trades or cash that you received.",
    accounts: "This looks like a table of clearing accounts.",
  },
  moveTo: (box: string) => `Move it to ${quote(box)}`,
  keepHere: "Keep it here, and see how it was read",
  offer: (name: string | undefined) =>
    name === undefined ? "A layout of your profile fits this file." : `The layout of ${quote(name)} fits this file.`,
  takeOffer: (accounts: readonly string[]) =>
    `This file has the same layout${accounts.length > 0 ? `, with account ${quoted(accounts)}` : ""}`,
  otherAccount: "Use it with another account",
  sheets: {
    heading: "The sheets of this workbook",
    read: "Read",
    leaveOut: "Leave out",
    named: (read: readonly string[], all: number) => `${quoted(read)}, of ${count(all)} sheets`,
    otherDays: (names: readonly string[]) =>
      `Your profile names the sheet of one day, and this workbook also has ${quoted(names)}. Check that the right day is read.`,
    daysTogether: (names: readonly string[]) =>
      `${quoted(names)} are read together. If they hold the same figures on different days, keep only one.`,
    fate: {
      read: "",
      ignored: "",
      "read-as-other": "It is read in another box.",
      ours: "This tool wrote it, and it is not needed.",
      "nothing-relevant": "Not read: it names no BAX or CRA.",
      "could-matter": "Not read, and it could change the result. Read it or leave it out.",
      undecided: "Not read yet.",
    },
  },
  fieldLabel,
  /** What these fields are beside a price. */
  tradeFields: { long: "quantity bought", short: "quantity sold" } as Labels,
  count,
  fate: { ...receipts.fate, skipped: "Set aside" },
  grid: {
    help: "Say above each column what it holds. If the header is another row, click that row’s number.",
    line: "Line",
    fate: "Remark",
    readAs: (header: string) => `Read the column ${quote(header)} as`,
    choose: "Choose…",
    ignored: "Ignore",
    filterOnly: "Only to choose rows",
    across: "Contracts of this month",
    likely: "Likely",
    others: "Others",
    values: "Values",
    ignoredColumns: (headers: readonly string[]) => `Ignored: ${quoted(headers)}.`,
    part: (nth: number) => `Part ${nth}`,
    makeHeader: (line: number) => `Line ${line} is the header`,
    gap: (from: number, to: number) =>
      from === to ? `… line ${count(from)}` : `… lines ${count(from)} to ${count(to)}`,
    moreColumns: "There are more columns to the right",
    moreRows: "Show more rows",
    fewerRows: "Show fewer rows",
    atFault: "at fault",
    setAside: "Set it aside",
    namesAccount: "It names the account",
  },
  panel: {
    title: (header: string) => `The values of ${quote(header)}`,
    close: "Close",
    fillDown: "An empty cell takes the value above it",
    impliedDecimals: (field: string) => `Implied decimals of the ${fieldLabel(field)}`,
    overpunch: "A figure’s last character carries its sign, as in 0012N for −125",
    joinTo: (field: string) => `Join this column to the ${fieldLabel(field)}`,
    value: "Value",
    rows: "Rows",
    drop: "Leave out",
    where: "Keep only",
    means: "Stands for",
    meaningOf: (value: string) => `What ${value === "" ? "an empty cell" : quote(value)} stands for`,
    asWritten: "What it says",
    empty: "(empty)",
    containing: "Or set aside every line that contains",
    otherValue: "The column has more values. Type another to add it to the list",
  },
  /** By field, each word that a cell can be said to stand for. `trade` is the side of a trade. */
  meanings: {
    side: { long: "Long", short: "Short" },
    trade: { buy: "Buy", sell: "Sell" },
    netting: { gross: "Gross", net: "Net" },
    direction: { pay: "Paid by the member", receive: "Received by the member" },
    effect: { open: "Opening", close: "Closing" },
    entry: { BOOK: "Booking", REVERSE: "Reversal" },
    status: { cleared: "Gone through", cancelled: "Cancelled" },
    put_call: { call: "Call", put: "Put", future: "Future" },
  } as Readonly<Record<string, Labels>>,
  meaningExamples: { contract: "BAXU24", product: "BAX", currency: "CAD" } as Labels,
  cuts: {
    heading: "Move the cuts between the columns",
    help: "Click in the text to add a cut, or on a cut to remove it. Each number is the character at which a column starts.",
    start: (nth: number) => `Column ${nth} starts at character`,
    add: "Add a cut",
  },
  settings: {
    heading: "More about this file’s layout",
    sheet: "Sheet",
    table: "Table",
    tableOf: (nth: number, sheet: string) => `Table ${nth}${sheet && ` of the sheet ${quote(sheet)}`}`,
    noHeader: "There is no header",
    asFound: "As the file shows",
    lists: {
      decimalMark: choices("Decimal mark", { ".": "A point, as in 95.395", ",": "A comma, as in 95,395" }),
      dateOrder: choices("Order of dates", {
        dmy: "Day, month, year",
        mdy: "Month, day, year",
        ymd: "Year, month, day",
      }),
      separator: choices("Between the columns", {
        ",": "Commas",
        ";": "Semicolons",
        "\t": "Tabs",
        "|": "Bars",
        aligned: "Spaces that align them, or fixed widths",
      }),
      encoding: choices("Encoding", {
        "utf-8": "UTF-8",
        "windows-1252": "Windows-1252",
        macintosh: "Mac Roman",
        cp850: "DOS (850)",
        cp863: "DOS, Canadian French (863)",
      }),
    },
    headerRows: "The header takes two rows",
    across: "The contracts stand across the top",
    totals: "There are no total rows",
    trailers: "There is no closing count of rows",
    field: "Something that has no column",
    given: {
      set: (field: string) => labelled(`The ${fieldLabel(field)} of every row`, "If it is the same on every row."),
      heading: (field: string) =>
        labelled(`The line that gives the ${fieldLabel(field)}`, "With * in place of the value, as in Account *."),
    },
    skip: labelled("A line to set aside", "With * for any text."),
  },
  stated: {
    set: (field: string, value: string) => `The ${fieldLabel(field)} of every row is ${quote(value)}`,
    heading: (field: string, line: string) => `Lines like ${quote(line)} give the ${fieldLabel(field)}`,
    where: (header: string, value: string) => `Keep only the rows where ${quote(header)} ${being(value)}`,
    drop: (header: string, value: string) => `Leave out the rows where ${quote(header)} ${being(value)}`,
    means: (value: string, meaning: string) => `${value === "" ? "An empty cell" : quote(value)} means ${meaning}`,
    impliedDecimals: (field: string, count: number) =>
      `The ${fieldLabel(field)} has ${count} implied ${count === 1 ? "decimal" : "decimals"}`,
    fillDown: (field: string) => `The ${fieldLabel(field)} is filled down`,
    skip: (line: string) => `Set aside ${quote(line)}`,
    accept: (code: string) => `The warning ${code} is accepted`,
  },
  figures: { heading: "To check against your source", otherContracts: "Other products", totalAmount: "Total" },
  severity: reporting.severity,
  moreLikeIt: reporting.moreLikeIt,
  line: reporting.line,
  column: reporting.column,
  colon: ": ",
  remedies: {
    cutIntoColumns: "Cut it into columns",
    encodingIsRight: "The accents are right",
    typeMember: "Type the member number",
    fillDown: "Fill the column down",
    ignore: "Ignore this column",
    filter: "Choose rows by this column",
    setAside: "Set this line aside",
    accept: "It is harmless: accept it",
    listUnknown: "List unknown contracts as not converted",
    goToField: "Go to the field",
  },
  confirm: "This is right",
  beforeConfirming: {
    refused: "Mend the errors above, and then confirm.",
    unconfirmed: "Confirm once the columns and the figures agree with your source.",
    confirmed: "You have confirmed this layout.",
    plain: "This file needs no confirming.",
  },
  decideFirst: (headers: readonly string[]) => `First say what to do with ${quoted(headers)}.`,
  undo: "Undo",
  readAfresh: "Start its reading again",
  saveProfile: "Save the layouts as a profile",
  profileMeans: "Drop it on this page with your next files, whatever their names.",
};

const theResult = {
  noResultYet: "The result will appear here by itself, once the positions and the prices are read.",
  goTo: {
    named: (name: string) => `Go to ${quote(name)}`,
    file: "Check the file",
    values: "Choose the rows",
    status: "Say what the status means",
    warning: "See the warning",
    tolerated: "See what was tolerated",
  },
  downloadWorkbook: "Download the workbook",
  download: "Download the folder (zip)",
  reply:
    'If CDCC asks for your rehearsal, send it the zip from "Download the folder", as it is. It shows your positions by account, so if your book is by client, first add a table under "Clearing accounts" to roll the clients up.',
  noFolder: "There is nothing to download until each error is mended.",
  print: "Print",
  fingerprint: label.fingerprint,
  breaks: {
    causes: "What went wrong",
    nextStep: reconciliation.nextStep,
    heading: "Every break",
    filters: {
      cause: labelled("Cause", "All causes"),
      account: labelled("Account", "All accounts"),
      month: labelled("Month", "All months"),
    },
    shown: (from: number, to: number, all: number) =>
      to - from + 1 >= all
        ? reconciliation.breaks(all)
        : `${count(from)} to ${count(to)} of ${reconciliation.breaks(all)}`,
    previous: "Previous",
    next: "Next",
    convention: reconciliation.convention,
    corrections: reconciliation.corrections,
    downloadCorrections: "Download the corrections (zip)",
    howToCheck: (box: string, hasReview: boolean) =>
      `To check them before you book them, add that zip to ${quote(box)}, and leave the other files there. ${hasReview ? "Only the breaks of the rows for review" : "No break"} should remain. Once they are booked, remove all those files, and give a new export of the trades and the cash.`,
    review: reconciliation.review,
    tolerated: reconciliation.withinTolerance,
    noTolerance: "Remove the tolerance",
    noToleranceMeans: "Each of these amounts is then a break, with its cause and its next step.",
    entriesOf: (title: string) => `${title}: the list`,
    restInWorkbook: (shown: number, all: number) =>
      `These are the first ${count(shown)} of ${count(all)}. The workbook has them all.`,
  },
  fullReport: "The full report",
  show: "Show",
  clients: {
    heading: "Your clients",
    possible: "What you received agrees with your book, so you can now book each client and confirm to it.",
    prepare: "Prepare the clients' confirmations",
    written:
      "The zip holds the entries to book for each client, and each client's confirmation in both languages. Send a client only its own page.",
    download: "Download the clients' files (zip)",
  },
  pages: {
    report: "Conversion report",
    reconciliation: "Reconciliation",
    statement: (member: string) => `Statement for member ${member}`,
  },
};

export const web = { ...theForm, ...theBar, ...theReading, ...theResult };
