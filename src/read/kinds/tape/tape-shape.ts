// What a tape looks like as a table.

import type { TradeType } from "../../../exchange/daily/tape.js";
import { CONTRACT_FIELDS, namesContract } from "../../table/contract-columns.js";
import type { Shape } from "../../table/match-header.js";
import { LESSER_DATES, TRADE_DATE } from "../../values/header-names.js";
import type { Field } from "../../values/headers.js";
import { fieldFinder, namesFor } from "../../values/headers.js";
import { vocabulary } from "../../values/words.js";

const FIELDS: Field[] = [...CONTRACT_FIELDS, "time", "date", "event", "price", "quantity", "type", "trade_id"];

const MORE_NAMES = {
  date: TRADE_DATE,
  time: "local time, heure locale, time et, time est, time edt, heure he, heure de montréal, time utc, timestamp utc, heure utc",
  quantity: "size, volume, taille",
  type: "trade type, order type, condition, type d'opération",
};

export const tapeShape = (): Shape => ({
  role: "tape",
  fields: FIELDS,
  fieldOf: fieldFinder(namesFor(FIELDS, MORE_NAMES), LESSER_DATES),
  missing: (has) => [
    ...(namesContract(has) ? [] : ["contract"]),
    ...(["time", "event", "price", "quantity"] as const).filter((field) => !has(field)),
  ],
});

export const EVENT_WORDS = vocabulary({
  trade: "trade, opération, transaction, trd",
  cancel: "cancel, annulation, cancelled, canceled, cancellation, bust, cxl",
  bid: "bid, acheteur, cours acheteur",
  ask: "ask, vendeur, cours vendeur, offer",
});

export const TYPE_WORDS = vocabulary<Exclude<TradeType, "other">>(
  {
    regular: "regular, régulier, régulière, ordinaire, outright",
    implied: "implied, implicite",
    strategy: "strategy, stratégie, leg, strategy leg, patte",
    cross: "cross, application",
    block: "block, bloc, block trade, opération en bloc",
    efp: "efp, échange physique",
    efr: "efr, échange de dérivés",
  },
  1,
);
