// Every spelling of a contract that fits in one cell.
import { required } from "../../shared/collections.js";
import { addDays, calendarMonth, isoDate, type Month, thirdWednesday, yearOf } from "../../shared/dates.js";
import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";
import { monthNamed, withoutAccents } from "../../shared/spelling.js";
import { wordsOf } from "../../tables/values/words.js";
import { type Contract, type Future, future, futureNamed, monthCode, type Product } from "../contracts.js";
import type { Terms } from "../terms.js";
import { compact, isMangledMonth, parseMonth } from "./months.js";
import { SIDE_WORDS } from "./vocabularies.js";

/** A product with no month: another column has to give it. */
export interface Root {
  readonly root: string;
  readonly kind: Contract["kind"];
}

const ROOTS: readonly (readonly [RegExp, Contract["kind"]])[] = [
  [/^BAX/, "BAX"],
  [/^CRA/, "CRA"],
  [/^BA(?=[FGHJKMNQUVZ]\d|.*COMDTY$)/, "BAX"], // Bloomberg's roots
  [/^COR(?=[FGHJKMNQUVXZ]\d|.*COMDTY$)/, "CRA"],
  [/^(OBX|OBW|OBY|OBZ|OCR|OGB|SXO)/, "option"],
  [/^R\d[A-Z]/, "cdor-swap-future"],
  [/^(COA|ONX|OIS|CGZ|CGF|CGB|LGB|SXF|SXM|SCF)/, "other-product"],
];

const CDCC_MONTHS = ["JA", "FE", "MR", "AL", "MA", "JN", "JL", "AU", "SP", "OC", "NO", "DC"];
/** How we name an option whose strike or type came in columns of their own, so that our files read back. */
const OUR_OPTION = /^\S.* (C|P|OPT)( [\d.]+)?$/;

/** Text that mentions BAX or CRA, as `SEP 24 BAX` does, whether or not it can be read. */
export const NAMES_A_FUTURE = /(?<![A-Z])(BAX|CRA)(?![A-Z])|(?<![A-Z])(BAX|CRA)[FGHJKMNQUVXZ]\d/i;

const THREE_MONTHS = String.raw`\b(3|three|trois)[ -]?(m|mo|mth|months?|mois)\b`;
const IN_OTHER_WORDS = new RegExp(
  `(BAX|CRA)[FGHJKMNQUVXZ]\\d|${THREE_MONTHS}.*CORRA|CORRA.*${THREE_MONTHS}|bankers.{0,2}accept|acceptations? banc`,
  "i",
);

/** A symbol that could not be read may also name one of them behind a vendor's prefix, or by its full name. */
export const mayBeAFuture = (symbol: string): boolean => NAMES_A_FUTURE.test(symbol) || IN_OTHER_WORDS.test(symbol);

/** Whether a cell of any column mentions one of them, in any spelling. */
export const mentionsFuture = (cell: string): boolean =>
  /BA|CRA|COR/i.test(cell) && (mayBeAFuture(cell) || /^\W*(BA|COR)[FGHJKMNQUVXZ]\d/i.test(cell));

/** Whether a line names one with its month, as `BAXU24` and `BAX SEP 24` do, and `BAX futures` does not. */
export const NAMES_A_MONTH =
  /(BAX|CRA|\bBA|\bCOR)\W?[FGHJKMNQUVXZ]\d|\b(BAX|CRA)\W{0,3}(\d\d|(jan|f[eé]|ma[riy]|a[pv]r|ju|a[uo]|sep|oct|nov|d[eé]c)\p{L}*\W*\d\d)/iu;

const EXCHANGE = "MX|XMOD|TMX|MSE|CDE|MON|MTL|BDM|ME";
/** The Montréal Exchange, as vendors write it before or after a symbol: `MX:BAXU2024`, `BAXU4.MX`. */
const AROUND_SYMBOL = new RegExp(`^(${EXCHANGE})[\\s:./_|-]+|^/|[\\s:./@_|([-]+(${EXCHANGE})[)\\]]?$`, "gi");
/** A share's symbol may start like one of ours, as Brookfield's BAM does. A whole date and a strike make it an option. */
const SHARE_OPTION = /^(BA|COR|CRA)[A-Z]{0,2}(\d{6}|\d{8}|\d\d?[A-Z]{3}\d{2,4})([CP]\d+|\d+[CP])$/;

/** Whether a text starts as one of the exchange's symbols does, with a root and a month or a date. */
export const hasKnownRoot = (text: string): boolean =>
  /\d/.test(text) && ROOTS.some(([root]) => root.test(compact(text)));

export const validSymbols = (terms: Terms): string[] =>
  terms.contracts.flatMap(({ bax, cra }) => (cra ? [bax, cra] : [bax]));

export const contractOf = ({ root, kind }: Root, month: Month): Contract =>
  kind === "BAX" || kind === "CRA" ? future(kind, month) : { kind, name: root + monthCode(month) };

export function parseSymbol(value: string, terms: Terms): Contract | Root | Fault {
  const symbol = wholeSymbol(value, terms);
  const isUnread = symbol instanceof Fault ? symbol.code === "contract-unreadable" : symbol.kind === "unknown";
  return (isUnread && (describedFuture(value, terms) ?? monthFirst(value, terms))) || symbol;
}

const MONTH_FIRST = new RegExp(
  String.raw`^((?:CALL|PUT) )?(\p{L}{3,9}\.?[ -]?(?:20)?\d\d) (?:(?:${EXCHANGE}) )?([A-Z]{3})(?: FUT(?:URES?)?)?( [\d.]+)?$`,
  "u",
);

/** A back office's description, as in `JUN 25 BAX`, `SEP 24 MX BAX` and `CALL SEP 24 MX OBX 9525`. */
function monthFirst(value: string, terms: Terms): Contract | undefined {
  const name = value.normalize("NFC").replace(/\s+/g, " ").toUpperCase();
  const [, right, monthText = "", root = "", strike] = MONTH_FIRST.exec(name) ?? [];
  const [month, product] = [parseMonth(monthText, terms.conversionDate), wholeSymbol(root, terms)];
  if (month === undefined || product instanceof Fault || !("root" in product)) return undefined;
  if (right || (strike && product.kind === "option")) return { kind: "option", name };
  return strike ? undefined : contractOf(product, month);
}

function wholeSymbol(value: string, terms: Terms): Contract | Root | Fault {
  if (value.length > LIMITS.idLength) return new Fault("id-too-long", { value });
  const name = value.normalize("NFC").replace(/\s+/g, " ");
  const plain = compact(name.replace(AROUND_SYMBOL, ""));
  if (SHARE_OPTION.test(plain) && !OUR_OPTION.test(name)) return { kind: "option", name: name.toUpperCase() };
  const [pattern, kind = "unknown"] = ROOTS.find(([root]) => root.test(plain)) ?? [];
  const [root = ""] = pattern?.exec(plain) ?? [];
  const rest = plain.slice(root.length).replace(/(COMB|ELEC)?COMDTY$/, "");
  if (OUR_OPTION.test(name) && (kind !== "unknown" || /\d/.test(name))) return { kind: "option", name };
  if (kind === "unknown") return { kind, name };
  if (rest === "") return { root, kind };

  const month = parseMonth(rest, terms.conversionDate);
  if (month !== undefined) return contractOf({ root, kind }, month);
  if (kind !== "BAX" && kind !== "CRA") {
    // COAL is no COA: after one of the exchange's roots comes a month or a date.
    return kind === "other-product" && !/^[A-Z]?\d/.test(rest)
      ? { kind: "unknown", name }
      : { kind, name: name.toUpperCase() };
  }
  if (/^[FGHJKMNQUVXZ]\d\d?[CP]\d+$/.test(rest)) return { kind: "option", name: name.toUpperCase() };
  // No month is the 13th or later, so in `09-24` the year comes last.
  const [, monthOfYear, year] = /^(0[1-9]|1[0-2])([23]\d)$/.exec(rest) ?? [];
  if (year) return future(kind, calendarMonth(2000 + Number(year), Number(monthOfYear)));
  if (isMangledMonth(rest)) return new Fault("month-ambiguous", { value });
  return cdccFuture(kind, rest, terms) ?? new Fault("contract-unreadable", { value, valid: validSymbols(terms) });
}

const SYMBOL_IN_TEXT = /(?<![\p{L}\d])(BAX|CRA)([FGHJKMNQUVXZ](?:\d\d?|20\d\d))(?![\p{L}\d])/giu;
const MONTH_IN_TEXT = /(?:\b\d\d?[ -]?)?(\p{L}+)\.?[ '/-]*((?:20)?\d\d\b)?/gu;
const NOT_A_FUTURE =
  /\b(opt|options?|calls?|puts?|strike|exercice|spreads?|ecart|calendar|calendrier|butterfly|fly|strip|bande|pack|bundle|roll|vs|c|p)\b/;

/** The one symbol in a description, as in `Three-month BA (BAXU24)`, unless the rest could make it something else. */
function describedFuture(value: string, { conversionDate }: Terms): Future | undefined {
  const [first, ...others] = Array.from(value.matchAll(SYMBOL_IN_TEXT), ([, kind = "", code = ""]) =>
    future(kind.toUpperCase() as Product, required(parseMonth(code, conversionDate), "month")),
  );
  if (!first || others.some((other) => other !== first)) return undefined;
  const rest = value
    .replace(SYMBOL_IN_TEXT, " ")
    .replace(new RegExp(`${THREE_MONTHS}|\\b90[ -]?(days?|jours)`, "gi"), " ");
  // The symbol's own month may also be spelled out. Any other month or figure stays in the text, and rules the symbol
  // out.
  const leftOver = rest.replace(MONTH_IN_TEXT, (text, name: string, year = `${yearOf(first.month)}`) =>
    monthNamed(withoutAccents(name)) ? (parseMonth(name + year, conversionDate) === first.month ? " " : "0") : text,
  );
  const words = wordsOf(leftOver);
  const saysMore = /\d/.test(leftOver) || NOT_A_FUTURE.test(words.join(" "));
  return saysMore || words.some((word) => word.length > 2 && SIDE_WORDS.meaningOf(word)) ? undefined : first;
}

/** `24SP16`: the year, month and day of the month's third Wednesday or the Monday before. A CRA's is its start. */
function cdccFuture(kind: Product, rest: string, terms: Terms): Future | undefined {
  for (const { bax, baxSymbol, cra, craSymbol } of terms.contracts) {
    if (kind + rest === baxSymbol) return futureNamed(bax);
    if (kind + rest === craSymbol) return futureNamed(cra ?? "");
  }
  const [, digits, code = "", day] = /^(\d\d)([A-Z]{2})(\d\d)$/.exec(rest) ?? [];
  const [year, monthOfYear] = [2000 + Number(digits), CDCC_MONTHS.indexOf(code) + 1];
  const date = isoDate(year, monthOfYear, Number(day));
  if (!date) return undefined;
  const month = calendarMonth(year, monthOfYear);
  const wednesday = thirdWednesday(month);
  return date === wednesday || date === addDays(wednesday, -2) ? future(kind, month) : undefined;
}
