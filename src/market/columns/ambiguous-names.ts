// Names that mean one thing or another, by what stands beside them and below them.

import type { Column, Columns } from "../../tables/schema/columns.js";
import type { Schema } from "../../tables/schema/schema.js";
import { isStatusHeader } from "../../tables/values/cancellations.js";
import { type Field, isNamed } from "../../tables/values/headers.js";
import type { Vocabulary } from "../../tables/values/words.js";
import { isLikeAPrice } from "../prices/price-checks.js";
import { AMOUNT_FIELDS } from "./fields.js";
import { NAMES, TRADE_DATE } from "./header-names.js";
import { DIRECTION_WORDS, ENTRY_WORDS, SIDE_WORDS } from "./vocabularies.js";

/** A rule changes the fields of some columns. It leaves alone those that the user chose. */
type NameRule = (columns: Columns) => void;

function readAs(field: Field | undefined, columns: readonly Column[]): void {
  for (const column of columns) if (!column.isChosen) column.field = field;
}

const holds = (column: Column, words: Vocabulary<string>): boolean => column.texts().some(words.meaningOf);

const DAYS_TRADES = /^(qty|qte|quantite)?(buy|bought|sell|sold|achats?|ventes?|achetee|vendue)(qty)?$/;
const LIKE_A_POSITION =
  /^(?!.*(date|type|id$|price|prix|val|limit)).*(pos(ition|$)|solde|balance|closing|final|[se]od(qty)?$|held|detenu|open(qty|quantity))/;

/** Beside a column that looks like the position, Bought and Sold are the day's trades and not what is held. */
const daysTrades: NameRule = (columns) => {
  if (columns.all.some(({ key, named }) => !named && LIKE_A_POSITION.test(key)))
    readAs(
      undefined,
      columns.all.filter(({ key }) => DAYS_TRADES.test(key)),
    );
};

/** A bare Price is the settlement price only where no other column may be it, or may say that it is not. */
const barePrice: NameRule = (columns) => {
  const mayBeSettlement = ({ key, texts }: Column): boolean =>
    /sett|reglement|compensation|pricetype/.test(key) || texts().some(isLikeAPrice);
  const bare = columns.of("settlement_price").filter(({ key }) => /^(price|prix)$/.test(key));
  if (bare.length > 0 && columns.unknown.some(mayBeSettlement)) readAs(undefined, bare);
};

/** Debits and credits are amounts only as a pair, and only where no amount is named. */
const debitsAndCredits: NameRule = (columns) => {
  const { has } = columns;
  if (!has("debit") || !has("credit") || has("cash_adjustment") || has("mark_to_market"))
    readAs(undefined, columns.of("debit", "credit"));
};

/** Direction and Sens head a column of sides as often as one of pay and receive. With no amount, it must be the side. */
const direction: NameRule = (columns) => {
  const isOnlySide = !([...AMOUNT_FIELDS, "side", "long"] as const).some(columns.has);
  const isSide = (column: Column): boolean =>
    holds(column, SIDE_WORDS) || (isOnlySide && isNamed(column.header, NAMES.side));
  readAs("side", columns.of("direction").filter(isSide));
  if (!columns.has("direction"))
    readAs(
      "direction",
      columns.unknown.filter((column) => /^(paiement|payment)$/.test(column.key) && holds(column, DIRECTION_WORDS)),
    );
};

/** Beside Long and Short a price is what the position is marked at. Beside Buy and Sell it is a trade's. */
const markPrice: NameRule = (columns) => {
  if (columns.of("long").some(({ key }) => /long|acheteur/.test(key)) && !columns.has("quantity"))
    readAs(undefined, columns.of("price"));
};

/** Only our corrections have a column of entries. */
const entry: NameRule = (columns) =>
  readAs(
    undefined,
    columns.of("entry").filter(({ texts }) => texts().some((text) => text && !ENTRY_WORDS.meaningOf(text))),
  );

const PAYMENT_DATES = `value date, value dt, val dt, val date, payment date, pay date, due date, settlement date, settle date,
  posting date, date de valeur, date de paiement, date de versement, date de règlement`;

/** A register is dated by its report too. A trade's own date is the one compared, and cash's is the day it is paid. */
const ownDate: NameRule = (columns) => {
  const dates = columns.of("date");
  const hasPrice = columns.all.some(({ field, named }) => (field ?? named) === "price");
  const paid = columns.unknown.find(
    ({ header, texts }) => !hasPrice && isNamed(header, PAYMENT_DATES) && texts().some(Boolean),
  );
  const own = paid ? [paid] : dates.filter(({ header }) => isNamed(header, TRADE_DATE));
  if (own.length === 0 || dates.some(({ isChosen }) => isChosen)) return;
  readAs(undefined, dates);
  readAs("date", own);
};

/** Action may say what became of a row, unless it gives the side. */
const status: NameRule = (columns) => {
  const isOfSides = ({ texts }: Column): boolean =>
    texts().length > 0 && texts().every((text) => text.length > 1 && SIDE_WORDS.meaningOf(text));
  if (!columns.has("status"))
    readAs(
      "status",
      columns.unknown.filter((column) => isStatusHeader(column.header) && !isOfSides(column)).slice(0, 1),
    );
};

/** The Bank's download has other figures about CORRA, and the Bank publishes other rates. */
const NOT_CORRA =
  /date|volume|submit|trim|percentile|centile|status|statut|method|index|indice|compound|compos|term|target|cible|bank|banque|prime|policy|directeur|cdor|sofr/;

const corra: NameRule = (columns) => {
  if (!columns.has("rate"))
    readAs(
      "rate",
      columns.unknown.filter(({ key }) => /corra|rate|taux|fixing|^(value|valeur)$/.test(key) && !NOT_CORRA.test(key)),
    );
};

type RulesByRole = Partial<Record<Schema["role"], readonly NameRule[]>>;

/** The rules that come before any field is guessed, and those that depend on all the other fields. */
export const FIRST_RULES: RulesByRole = {
  positions: [daysTrades],
  prices: [barePrice],
  received: [debitsAndCredits, direction, markPrice, entry],
  fixings: [corra],
};
export const LAST_RULES: RulesByRole = { received: [ownDate, status] };
