import { receipts } from "../../market/columns/receipts.en.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import { bookMessages } from "../inputs/book/problems.en.js";
import { inputMessages } from "../inputs/problems.en.js";
import type { ConversionOpenFacts, OpenCode, OpenMessages } from "./open-points.js";

const { count, date, list, quote, quoted } = ENGLISH_FORMATS;

const points = (open: number): string => `${count(open)} ${open === 1 ? "point is" : "points are"} open`;
export const rowsFrom = (rows: number, line: number): string =>
  rows === 1 ? `The row on line ${line} was` : `${count(rows)} rows, from line ${line}, were`;

const codes: Record<OpenCode, string> = {
  "layout-unconfirmed": "Something in a file was ignored or guessed, and nobody has confirmed it.",
  "rows-left-out": "A row or a sheet that could matter was left out.",
  "book-unconfirmed": "Nothing confirmed the positions.",
  "prices-unconfirmed": "Nothing confirmed the prices.",
  "nothing-to-convert": "The book has no BAX to convert.",
  "not-compared": "Something was not compared.",
  "not-final": "Something that was used is not final.",
  tolerated: "An amount passed only by the tolerance.",
  warning: "A warning stands.",
};

const SHEET_CLUES = {
  future: "names a BAX or CRA",
  "conversion-account": "names the conversion account",
  account: "has an account of the book beside a figure",
  header: "has the header of a sheet that was read",
};

const reasons: OpenMessages<keyof ConversionOpenFacts> = {
  layout: ({ columns, lines, guesses, shapes, knownLayout }) => [
    [
      knownLayout && receipts.knownLayout(knownLayout),
      columns.length > 0 &&
        `${quoted(columns)} ${columns.length === 1 ? "holds values and was" : "hold values and were"} ignored.`,
      lines.length > 0 && `${list(lines.map(quote), 5)} ${lines.length === 1 ? "was" : "were"} set aside unread.`,
      guesses.length > 0 &&
        `What ${quoted(guesses.map(({ header }) => header))} ${guesses.length === 1 ? "holds" : "hold"} was guessed.`,
      ...shapes.map((shape) => receipts.shape[shape]),
    ]
      .filter(Boolean)
      .join(" ") || "Its layout was changed, and has not been confirmed.",
    "If that is right, confirm the file's layout.",
    "If that is right, confirm it: run dry-run or reconcile with --save-profile profile.json, then add --profile profile.json.",
  ],
  filtered: ({ rows, line, header, value }) => [
    `${rowsFrom(rows, line)} left out by a filter, although there are contracts or cash there. ${quote(header)} ${value === "" ? "is empty" : `says ${quote(value)}`}.`,
    "If such rows do not belong, drop them by that value. If they do, change the filter.",
    `If such rows do not belong, state "drop": { ${JSON.stringify(header)}: ${JSON.stringify(value)} } in a profile, as --save-profile does for dry-run and reconcile. If they do, change the filter.`,
  ],
  "sheet-unread": ({ sheet, clue: { shows, value, line } }) => [
    `Sheet ${quote(sheet)} was not read, although ${line === undefined ? "its name" : `line ${line}`} ${SHEET_CLUES[shows]}: ${quote(value)}.`,
    "If it belongs, choose it too. If not, leave it out.",
    `If it belongs, name every sheet to read, by repeating --sheet or with an entry for each in a profile. If not, state "ignoreSheets": [${JSON.stringify(sheet)}] in a profile, as --save-profile does with --sheet for dry-run and reconcile.`,
  ],
  "book-unchecked": ({ isWholeMarket, differsFrom }) =>
    differsFrom
      ? [
          `The book differs from ${differsFrom === "open-interest" ? "the exchange's open interest" : "the positions that the clearing house holds"}.`,
          "Find out which of the two is wrong, and correct it.",
        ]
      : [
          "Nothing shows that these are all the positions, each counted once.",
          isWholeMarket
            ? "Add the exchange's open interest of the day."
            : "Add the positions as the clearing house holds them.",
          isWholeMarket
            ? "Add the exchange's open interest of the day, with --open-interest."
            : "Add the positions as the clearing house holds them, with --cleared.",
        ],
  "book-other-day": ({ date: day, priceDate }) => [
    `These positions are dated ${date(day)}, and the prices are those of ${date(priceDate)}.`,
    "Give the positions of that day.",
  ],
  "lot-after-the-day": bookMessages["lot-after-the-day"],
  "lot-old-price": inputMessages["lot-old-price"],
  "cleared-netted": ({ account }) => [
    `The clearing house holds account ${quote(account)} both long and short, and agrees with the book only if the account is net.`,
    "Give its positions with a column that says which accounts are net.",
  ],
  "prices-unpublished": () => [
    "No published BAX price confirmed the CRA price of some month that is held.",
    "Add the exchange's BAX settlement prices of day T.",
  ],
  "marks-skipped": () => [
    "The mark-to-market was not worked out.",
    "Add the exchange's BAX settlement prices of the day before.",
  ],
  "nothing-to-convert": ({ date: day, isWholeMarket }) => [
    "The book has no BAX that converts, so it may have been exported after the conversion.",
    `Give the book of ${date(day)}${isWholeMarket ? "" : ", with that date in it"}.`,
  ],
  "terms-changed": ({ keys }) => [
    `The terms are not the official ones. Changed: ${list(keys)}.`,
    "Use the official terms.",
    "Leave out --terms.",
  ],
  "prices-estimated": () => ["The prices are estimates.", "Give the published ones."],
  "prices-other-day": ({ date: day }) => [
    `The prices are those of ${date(day)}, and not of the conversion date.`,
    "Run again on the day's own prices.",
    "Run again on the day's own prices, without --price-date.",
  ],
  warnings: ({ count: warnings, codes }) => [
    `${warnings === 1 ? "1 warning stands" : `${count(warnings)} warnings stand`}: ${list(codes)}.`,
    "Do what each says, or accept it if it is harmless.",
    'Do what each says, or list its code under "accept" in a profile if it is harmless.',
  ],
  recorded: ({ code, message }) => [message ?? codes[code], ""],
};

const shortfalls = {
  failed: { label: "FAILED RUN", clause: "the run failed" },
  "roll-call": { label: "ROLL CALL", clause: "this is not a run" },
  "dry-run": { label: "DRY RUN", clause: "this comes from a dry run" },
  reconciliation: { label: "RECONCILIATION", clause: "this is not a live run" },
  "changed-terms": { label: "CHANGED TERMS", clause: "the terms were changed" },
  incomplete: { label: "INCOMPLETE", clause: "the run is incomplete" },
  "no-verdict": { label: "NO VERDICT", clause: "no verdict is recorded" },
  unsigned: { label: "NOT SIGNED", clause: "there is no signature" },
  "signature-not-checked": { label: "SIGNATURE NOT CHECKED", clause: "the signature was not checked" },
};

/** The headlines of `verify`. */
const folder = {
  verified: (isAmendment: boolean) =>
    `VERIFIED. The signature is valid, and this ${isAmendment ? "amendment leads to" : "comes from"} a complete live run.`,
  fallsShort: (label: string, isSigned: boolean, clauses: readonly string[]) =>
    `${label}. ${isSigned ? "The signature is valid" : "The files agree"}, but ${new Intl.ListFormat("en-CA").format(clauses)}.`,
  unsound: "DOES NOT VERIFY. Do not rely on anything in this folder.",
  shortfalls,
};

export const verdict = {
  heading: "Open points",
  complete: (_open: number) => "COMPLETE. The figures agree, and no point is open.",
  incomplete: (open: number) =>
    `INCOMPLETE. The figures agree as far as they go${open > 0 ? `, and ${points(open)}` : ""}.`,
  ready: (open: number) =>
    `READY FOR DAY T. The figures agree, and the ${open === 1 ? "1 open point waits" : `${count(open)} open points wait`} only for that day's prices.`,
  waiting: "Waiting for day T",
  failed: (open: number) => `FAILED. The figures do not agree${open > 0 ? `, and ${points(open)}` : ""}.`,
  folder,
  none: "This folder records no verdict, so it does not say what was left open.",
  ofFolder: "The verdict is that folder's own, and cannot change. For another, convert into a new --out.",
  codes,
  reasons,
};
