// The columns of a file of positions.

import { CONTRACT_FIELDS, namesContract } from "../../table/contract-columns.js";
import type { Shape } from "../../table/match-header.js";
import { missingQuantity, QUANTITY_FIELDS } from "../../table/quantity-columns.js";
import { LESSER_DATES } from "../../values/header-names.js";
import type { Field } from "../../values/headers.js";
import { fieldFinder, namesFor } from "../../values/headers.js";

const FIELDS: readonly Field[] = [
  "member",
  "account",
  ...CONTRACT_FIELDS,
  ...QUANTITY_FIELDS,
  "previous_price",
  "netting",
  "date",
];

/** Beside a column that looks like the position, these are the day's trades and not what is held. */
const DAYS_TRADES = /^(qty|qte|quantite)?(buy|bought|sell|sold|achats?|ventes?|achetee|vendue)(qty)?$/;
const LIKE_A_POSITION =
  /^(?!.*(date|type|id$|price|prix|val|limit)).*(pos(ition|$)|solde|balance|closing|final|[se]od(qty)?$|held|detenu|open(qty|quantity))/;

export function positionsShape(isMemberNamed: boolean): Shape {
  const usual = fieldFinder(namesFor(FIELDS), LESSER_DATES);
  return {
    role: "positions",
    fields: FIELDS,
    fieldOf(key, header) {
      const isRival = (other: string): boolean => LIKE_A_POSITION.test(other) && !usual(other, header);
      return DAYS_TRADES.test(key) && header.some(isRival) ? undefined : usual(key, header);
    },
    missing: (has) => [
      ...(has("member") || isMemberNamed ? [] : ["member"]),
      ...(has("account") ? [] : ["account"]),
      ...(namesContract(has) ? [] : ["contract"]),
      ...missingQuantity(has),
    ],
  };
}
