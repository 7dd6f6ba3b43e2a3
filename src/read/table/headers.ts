// The names a column may go by. Case, spacing, accents and punctuation do not count.
import { keysOf } from "../../domain/collections.js";
import { wordKey } from "../cells/words.js";

const NAMES = {
  member: `member, clearing member, member id, member no, member number, member code, clearing member id, firm, firm id,
    clearing firm, participant, membre, membre compensateur, no de membre, no membre, numéro de membre, code membre,
    code de membre, firme, adhérent`,
  account: `account, account id, account no, account number, account code, acct, acct no, acct id, a/c, compte, no de compte,
    no compte, numéro de compte, numéro compte, code de compte`,
  contract: `contract, symbol, ticker, instrument, contract symbol, contract code, bloomberg ticker, bbg ticker, ric,
    contrat, symbole, code de contrat, code contrat, symbole du contrat`,
  product: "product, product code, root, commodity, produit, code produit, code de produit, racine",
  month: `month, contract month, delivery month, contract period, mois, mois du contrat, mois de contrat, mois contrat,
    mois de livraison`,
  expiry: `expiry, expiry date, expiration, expiration date, exp date, expiry month, expiration month, maturity,
    maturity date, échéance, date d'échéance, date échéance, mois d'échéance, date d'expiration`,
  strike: "strike, strike price, exercise price, prix d'exercice, prix de levée",
  put_call: "put/call, call/put, p/c, c/p, put or call, option type, type d'option",
  long: `long, longs, long qty, long quantity, qty long, quantity long, long position, position acheteur, positions acheteur,
    acheteur, quantité acheteur, qté acheteur, position longue, longue, achat, achats`,
  short: `short, shorts, short qty, short quantity, qty short, quantity short, short position, position vendeur,
    positions vendeur, vendeur, quantité vendeur, qté vendeur, position courte, courte, court, vente, ventes`,
  quantity: `quantity, qty, net quantity, net qty, position, net position, lots, contracts, number of contracts, quantité,
    qté, quantité nette, position nette, nombre de contrats, contrats`,
  side: "side, buy/sell, b/s, long/short, l/s, direction, sens, côté, achat/vente, a/v, acheteur/vendeur",
  netting: "netting, gross/net, net/gross, compensation, brut/net, net/brut",
  date: `date, business date, position date, as of, as of date, price date, settlement date, date de position,
    date des positions, date ouvrable, date du prix, date de règlement, en date du`,
  previous_price: `previous price, prev price, prior price, previous settlement, previous settlement price, previous settle,
    prev settle, prev settlement, prior settle, prior settlement, prior settlement price, prix précédent, cours précédent,
    prix de règlement précédent, règlement précédent, prix de la veille`,
  settlement_price: `settlement price, settlement, settle, settle price, sett price, px settle, daily settlement price,
    prix de règlement, prix règlement, règlement, cours de règlement, prix de règlement quotidien`,
  price: "price, trade price, prix, prix de l'opération, prix d'opération, cours",
  bax_price: "bax price, prix bax, prix du bax",
  amount: "amount, montant",
  cash_adjustment: `cash adjustment, cash adj, adjustment, rajustement en espèces, rajustement, ajustement en espèces,
    ajustement`,
  mark_to_market: `mark to market, mtm, variation margin, évaluation à la valeur de marché,
    évaluation à la valeur du marché`,
  direction: `direction, sens, pay/receive, receive/pay, pay/rec, debit/credit, credit/debit, dr/cr, d/c, dt/ct,
    payer/recevoir, verser/recevoir, sens du paiement`,
  effect: "effect, position effect, open/close, o/c, effet, ouverture/fermeture, ouverture/liquidation",
  counterparty: "counterparty, contra, contrepartie",
};

export type Field = keyof typeof NAMES;
export const FIELDS = keysOf(NAMES);

/** A currency after a name, as in `Amount (CAD)`, does not count either. */
export const headerKey = (header: string): string => wordKey(header.slice(0, 200)).replace(/(?<=.)cad$/, "");

/** A day of trading dates a price or a trade. In a book it is when the position was opened, so it is no name for `date`. */
export const TRADE_DATE = "trade date, trading date, date de l'opération, date d'opération, date de négociation";

/** Header key to field, for the fields that one kind of file has. Of two fields that share a name, the later has it. */
export function namesFor(fields: readonly Field[], more: Partial<Record<Field, string>> = {}): Map<string, Field> {
  const namesOf = (field: Field): string[] => `${NAMES[field]},${more[field] ?? field}`.split(",");
  return new Map(fields.flatMap((field) => namesOf(field).map((name) => [headerKey(name), field] as const)));
}
