// The words for a side, a direction and the like, in English and French.

import type { Direction } from "../../shared/amount.js";
import { vocabulary } from "../../tables/values/words.js";
import type { Netting, Side } from "../positions.js";

const TRADED = {
  LONG: "buy, achat, bought, BOT, BY, B, acheté, A, buy long, buy to open, buy to close, BTO, BTC",
  SHORT: `sell, vente, sold, SLD, SL, S, vendu, V, sell short, short sell, short sale, vente à découvert, sell to open,
    sell to close, STO, STC, SS`,
};
const HELD = {
  LONG: "long, acheteur, LNG, L, acheteuse, longue, position acheteur, long position, position longue",
  SHORT: "short, vendeur, SHT, vendeuse, court, courte, position vendeur, short position, position courte",
};

/** The side of a trade, that of a position, and either. */
export const TRADE_WORDS = vocabulary<Side>(TRADED);
export const POSITION_WORDS = vocabulary<Side>(HELD);
export const SIDE_WORDS = vocabulary<Side>(
  {
    LONG: `long, buy, acheteur, achat, ${HELD.LONG}, ${TRADED.LONG}`,
    SHORT: `short, sell, vendeur, vente, ${HELD.SHORT}, ${TRADED.SHORT}`,
  },
  4,
);

export const NETTING_WORDS = vocabulary<Netting>({
  gross: "gross, brut, brute, base brute",
  net: "net, nette, base nette",
});
export const NETTING_LETTERS = vocabulary<Netting>({ gross: "G", net: "N" });

/** As on a member's statement of account: a debit is paid, a credit received. */
export const DIRECTION_WORDS = vocabulary<Direction>({
  PAY: "pay, verser, paid, pays, payable, debit, DR, DB, D, DT, P, payer, à payer, payé, à verser, versé, DBIT",
  RECEIVE:
    "receive, recevoir, received, receives, receivable, rec, collect, credit, CR, C, CT, R, à recevoir, reçu, reçoit, CRDT",
  NONE: "none, aucun, nil, néant",
});

export const CURRENCY_WORDS = vocabulary({ CAD: "CAD, $, C$, CA$, CAN, CDN, $ CA" });

export const EFFECT_WORDS = vocabulary({
  OPEN: "open, ouverture, opening, O, initiale",
  CLOSE: "close, liquidation, closing, C, fermeture, F, liquidative",
});

export const ENTRY_WORDS = vocabulary({ REVERSE: "REVERSE, contrepasser", BOOK: "BOOK, saisir" }, 1);

/** Exports fill this column for futures too, with any of the `future` words or a dash. */
export const PUT_CALL_WORDS = vocabulary({
  C: "call, C, achat, option d'achat",
  P: "put, P, vente, option de vente",
  future: "0, F, FUT, future, futures, N, n/a, none, null, s.o., 0.0, 0.00, -",
});
