// The doubts about a received table: columns that were ignored but look as if they should have been compared, and statuses
// that put a compared row in question.

import { CANADA } from "../../market/calendars.js";
import { CURRENCY_WORDS } from "../../market/columns/vocabularies.js";
import { isConversionAccount } from "../../market/counterparty.js";
import { cancellationReader, cancelledRows } from "../../market/doubts/cancelled-rows.js";
import {
  ANY_HEADER,
  isNotZero,
  looksLike,
  ONLY_DIRECTIONS,
  ONLY_SIDES,
  OTHER_QUANTITIES,
} from "../../market/doubts/lookalikes.js";
import { looseId } from "../../market/positions.js";
import { isLikeAPrice } from "../../market/prices/price-checks.js";
import type { Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Doubt, RowFacts } from "../../tables/doubts/runner.js";
import { possibleDays } from "../../tables/values/dates.js";
import type { Field } from "../../tables/values/headers.js";
import { plainAmount, plainCount, possibleSizes } from "../../tables/values/numbers.js";
import { phraseOf } from "../../tables/values/words.js";
import { type Entry, isTrade, type Kind } from "../entries.js";
import { isCancelled } from "../row-state.js";

declare module "../../tables/doubts/runner.js" {
  interface RowFacts {
    /** The entries that are compared, of a received row. */
    readonly entries?: readonly Entry[];
    /** A received row was read to hold a cash adjustment. */
    readonly hasCash?: boolean;
  }
}

/** What the doubts know of the book. */
interface KnownBook {
  readonly member: string | null;
  isAccount(id: string): boolean;
}

export function receivedDoubts(kinds: readonly Kind[], terms: Terms, book: KnownBook): Doubt[] {
  const isNotCancelled = ({ entries }: RowFacts): boolean => !entries?.some(isCancelled);
  const always = [
    ONLY_SIDES,
    cancelledRows("row-cancelled", isNotCancelled),
    { ...cancelledRows("row-cancelled", isNotCancelled), fields: ["status"] as const },
  ];
  if (kinds.includes("price")) return always;
  // Trades or amounts under a header that is not known would pass for positions.
  if (kinds.includes("position")) return [...always, LIKE_AMOUNT, LIKE_PRICE, OTHER_QUANTITIES];
  const hasTrades = kinds.some(isTrade);
  return [
    ...always,
    ...idDoubts(book),
    ...(hasTrades || kinds.includes("cash-adjustment") ? [likeBookingDate(terms)] : []),
    ...(hasTrades ? [likeCounterparty(terms), LIKE_CASH] : []),
    STATUSES,
    ...(kinds.every(isTrade) ? [] : [ONLY_DIRECTIONS, PLAIN_AMOUNT]),
    OTHER_FIGURES,
    LIKE_CURRENCY,
  ];
}

/** One contract is worth more than this, so a smaller amount is not the value of a trade. */
const LEAST_TRADE_VALUE = Amount.of(decimal("200000"));
/** Each distinct figure is parsed once. */
const sizesIn = memoize(possibleSizes);
function mayBeCash(text: string): boolean {
  const plain = plainAmount(text);
  const sizes = plain ? [plain.abs()] : sizesIn(text).map(Amount.of);
  return sizes.some((size) => !size.isZero() && size.lt(LEAST_TRADE_VALUE));
}
const isId = (text: string): boolean => /^\d{3,}[A-Z]?$/i.test(text);

const LIKE_AMOUNT = looksLike(
  "amount",
  /^(?!.*(val|notion|margin|marge)).*(amount|amt|montant|cash|adj|ajust)/,
  isNotZero,
);
const LIKE_PRICE = looksLike(
  "price",
  /^(?!.*(sett|regl|mark|marche|prev|prior|clos|av(g|er)|moyen)).*(pri[cx]|px|cours|rate)/,
  isLikeAPrice,
);
const LIKE_CASH = looksLike(
  "cash_adjustment",
  /^(net|conversion)?(cash|especes)(amt|flow|net)?$|(cash|conv\w*)adj|adj\w*amt|ajustement/,
  mayBeCash,
);

/** A column of another currency than ours. A base or reporting currency is the member's own, and says nothing of the row. */
const LIKE_CURRENCY = looksLike(
  "currency",
  /^(?!.*(base|report|home|functional|account|comm|fee|frais|presentation)).*(currency|ccy|devise|monnaie|curr?$)/,
  (text) => /^[A-Z]{3}$/i.test(text) && !CURRENCY_WORDS.meaningOf(text),
  ({ entries }) => !!entries?.[0] && !isCancelled(entries[0]),
);

const idDoubts = ({ member, isAccount }: KnownBook): Doubt[] => [
  looksLike("account", ANY_HEADER, isAccount),
  looksLike(
    "member",
    /^(clearing|code)?(cm|mbr|member|membre)(id|no|nbr|num|code|#)?$/,
    (text) => isId(text) && looseId(text) !== looseId(member ?? text),
  ),
];

const likeCounterparty = (terms: Terms): Doubt =>
  looksLike(
    "counterparty",
    /opposite|contra(?!c?t)|counterp|cpty|contrepartie/,
    (text) => isId(text) && !isConversionAccount(text, terms),
  );

function likeBookingDate({ conversionDate, nextBusinessDate }: Terms): Doubt {
  const lastDay = CANADA.after(nextBusinessDate);
  return looksLike(
    "date",
    /^(?!.*(last|expir|orig|id$|no$|num|ref)).*(exec|trd|trade|effect|ecriture|book|entry|post|comptab)|^date(time|(et)?heure)$/,
    (text) => possibleDays(text).length > 0 && possibleDays(text).every((day) => day < conversionDate || day > lastDay),
  );
}

/** An `Amount`, `Debit` or `Credit` on a row that was read as something else, and small enough to be a cash adjustment. */
const PLAIN_AMOUNT: Doubt = {
  fields: ["amount", "debit", "credit"],
  start: ({ header }) => ({
    row: (text, { hasCash }, { line }) =>
      !hasCash && mayBeCash(text)
        ? { fault: new Fault("column-ignored", { field: "cash_adjustment", header }), line }
        : undefined,
  }),
};

/** In a header, these say that the column gives the figure that was finally booked. */
const AS_IT_ENDED =
  /\b(cleared|booked|posted|actual|corrected|amended|revised|confirmed|(compense|comptabilise|corrige|revise|confirme|modifie)e?s?|reel(le)?s?)\b/;
/** So do these, except beside a price: there they mean the settlement price, which is another figure. */
const AS_IT_SETTLED = /\b(settled|final(e|es)?|paid|(regle|paye|verse)e?s?)\b/;
const ANOTHER_FIGURE = /\b(notion\w*|value|valeur|margin|marge|mtm|fees?|frais|pos|positions?|total|cum\w*|ytd|mtd)\b/;

/** For each figure that is compared: its field, the words that name it in a header, and where an entry has it. */
const MEASURES: readonly (readonly [Field, RegExp, (entry: Entry) => Decimal | number | undefined])[] = [
  ["price", /\b(price|px|prix|cours)\b/, ({ kind, price }) => (isTrade(kind) ? price : undefined)],
  ["quantity", /\b(qty|quantity|qte|quantite|lots|contracts|contrats)\b/, ({ quantity }) => quantity],
  [
    "cash_adjustment",
    /\b(amount|amt|cash|adjustment|montant|r?ajustement)\b/,
    ({ kind, amount }) => (kind === "cash-adjustment" ? amount?.toDecimal() : undefined),
  ],
];

/** An ignored column such as `Cleared Qty` or `Settled Amount`, whose figure differs from the one that was compared. */
const OTHER_FIGURES: Doubt = {
  start({ header, words }) {
    const [field, , figureOf] = MEASURES.find(([, pattern]) => pattern.test(words)) ?? [];
    const isRival = AS_IT_ENDED.test(words) || (field !== "price" && AS_IT_SETTLED.test(words));
    if (!field || !figureOf || !isRival || ANOTHER_FIGURE.test(words)) return undefined;
    return {
      row(value, { entries = [] }, { line }) {
        const figures = entries.flatMap((entry) => (isCancelled(entry) ? [] : (figureOf(entry) ?? [])));
        if (figures.includes(plainCount(value) ?? Number.NaN)) return undefined;
        const isOne = (size: Decimal): boolean =>
          figures.some((figure) => size.eq(figure) || size.negated().eq(figure));
        const differs = figures.length > 0 && sizesIn(value).length > 0 && !sizesIn(value).some(isOne);
        return differs ? { fault: new Fault("received-other-figure", { header, value, field }), line } : undefined;
      },
    };
  },
};

const startingWith = (...beginnings: string[]): RegExp => new RegExp(`^(${beginnings.join("|")})`);
/** Statuses that say that a row has not gone through, and then those that say that it has. */
const NOT_THROUGH = startingWith(
  "fail|unmatch|unclear|unsettl|unconfirm|pending|suspen|on hold|held|error|not (?!cancel|revers|bust)",
  "echec|echou|en attente|en suspens|en erreur|non (?!annul|contre)",
);
const THROUGH = startingWith(
  "accept|acti|add|affirm|allocat|book|clear|complet|confirm|execut|fill|final|insert|match|normal|original|post|process|settl|valid",
  "appari|compens|comptabilise|nouve|paye|regle|saisi|traite",
  "(ok|new|live|open|paid|done|trade|not|non|n|no|0|false|faux)\\b",
);
export const hasGoneThrough = (status: string): boolean =>
  THROUGH.test(phraseOf(status)) && !NOT_THROUGH.test(phraseOf(status));

/** Past this many different statuses, a new one is noted only if it says that its row has not gone through. */
const MOST_STATUSES = 20;

/** Notes each status that has not gone through. An unknown status is noted too, unless every row has the same. */
const STATUSES: Doubt = {
  fields: ["status"],
  start({ header }) {
    const lines = new Map<string, number>();
    const cancellationIn = cancellationReader(header, true);
    return {
      row(value, _facts, { line }) {
        if (
          !lines.has(value) &&
          !cancellationIn(value) &&
          (lines.size < MOST_STATUSES || NOT_THROUGH.test(phraseOf(value)))
        )
          lines.set(value, line);
        return undefined;
      },
      end: () =>
        [...lines].flatMap(([value, line]) => {
          const words = phraseOf(value);
          const isUnknown = words !== "" && lines.size > 1 && !THROUGH.test(words);
          return isUnknown || NOT_THROUGH.test(words)
            ? { fault: new Fault("received-status", { header, value }), severity: "note", line }
            : [];
        }),
    };
  },
};
