// The names that a column may go by. Case, spacing, accents, punctuation and small words do not count.

export const NAMES = {
  member: `member, clearing member, member id, member no, member number, member code, clearing member id, firm, firm id,
    firm no, firm number, participant id, participant no,
    clearing firm, participant, membre, membre compensateur, no de membre, numéro de membre,
    code de membre, firme, adhérent`,
  account: `account, account id, account no, account number, account code, acct, acct no, acct id, a/c, compte, no de compte,
    numéro de compte, code de compte`,
  contract: `contract, symbol, ticker, instrument, contract symbol, contract code, bloomberg ticker, bbg ticker, ric,
    contrat, symbole, code de contrat, symbole du contrat`,
  cdcc_symbol: "cdcc symbol, symbole cdcc",
  cra_contract: "cra contract, contrat cra",
  product: "product, product code, root, commodity, produit, code de produit, racine",
  month: `month, contract month, delivery month, contract period, mois, mois du contrat, mois de contrat,
    mois de livraison`,
  year: "year, contract year, delivery year, yr, année, année du contrat, année de livraison",
  expiry: `expiry, expiry date, expiration, expiration date, exp date, expiry month, expiration month, maturity month, maturity,
    maturity date, échéance, date d'échéance, mois d'échéance, date d'expiration`,
  strike: "strike, strike price, strike px, strk px, exercise price, prix d'exercice, prix de levée",
  put_call: "put/call, call/put, p/c, c/p, put or call, option type, type d'option",
  long: `long, longs, long qty, long quantity, qty long, quantity long, long position, position acheteur, positions acheteur,
    acheteur, quantité acheteur, qté acheteur, position longue, longue, achat, achats,
    long pos, gross long, open long, buy, bought, qty bought, quantité achetée, qté achetée, qté achat, buy qty`,
  short: `short, shorts, short qty, short quantity, qty short, quantity short, short position, position vendeur,
    positions vendeur, vendeur, quantité vendeur, qté vendeur, position courte, courte, court, vente, ventes,
    short pos, gross short, open short, sell, sold, qty sold, quantité vendue, qté vendue, qté vente, sell qty`,
  quantity: `quantity, qty, net quantity, net qty, position, net position, lots, contracts, number of contracts, quantité,
    qté, quantité nette, position nette, nombre de contrats, contrats`,
  side: "side, buy/sell, b/s, long/short, l/s, direction, sens, côté, achat/vente, a/v, acheteur/vendeur",
  netting: "netting, gross/net, net/gross, g/n, n/g, compensation, brut/net, net/brut",
  date: `date, business date, position date, as of, as of date, price date, date de position,
    date des positions, date ouvrable, date du prix, en date du`,
  previous_price: `previous price, prev price, prior price, previous settlement, previous settlement price, previous settle,
    prev settle, prev settlement, prior settle, prior settlement, prior settlement price, prix précédent, cours précédent,
    prix de règlement précédent, règlement précédent, prix de la veille, cours veille,
    règlement veille, prev sett, prior day settle, previous day settlement price, yesterday settle`,
  trade_date: "trade date",
  trade_price: "trade price",
  settlement_price: `settlement price, settlement, settle, settle price, sett price, settle px, px settle, daily settlement price,
    prix de règlement, règlement, cours de règlement, prix de règlement quotidien, cours de compensation`,
  price: `price, px, trade price, trade px, fill price, fill px, execution price, exec price, exec px, prix, cours,
    prix de l'opération, prix d'opération, prix d'exécution, prix négocié, cours négocié`,
  bax_price: "bax price, prix bax, prix du bax",
  amount: "amount, net amount, cash amount, montant, montant net",
  debit: "debit, debits, debit amount, dr, montant débit",
  credit: "credit, credits, credit amount, cr, montant crédit",
  cash_adjustment: `cash adjustment, cash adj, adjustment, rajustement en espèces, rajustement, ajustement en espèces,
    ajustement, cash adjustment amount, adjustment amount, montant du rajustement`,
  mark_to_market: `mark to market, mtm, variation margin, évaluation à la valeur de marché,
    évaluation à la valeur du marché, mtm amount, marge de variation`,
  direction: `direction, sens, pay/receive, receive/pay, pay/rec, debit/credit, credit/debit, dr/cr, d/c, dt/ct,
    cr/dr, db/cr, cdt/dbt, c/d, p/r, pay/collect, payer/recevoir, verser/recevoir, sens du paiement, direction / paiement`,
  effect: "effect, position effect, open/close, o/c, effet, ouverture/fermeture, ouverture/liquidation",
  fee: "fee, fees, conversion fee, conversion fees, fee amount, frais, frais de conversion, montant des frais",
  status: "status",
  entry: "entry",
  clearing_account:
    "clearing account, clearing acct, omnibus, omnibus account, cdcc account, compte de compensation, compte omnibus, compte cdcc",
  currency: "currency, ccy, devise, monnaie",
  counterparty:
    "counterparty, counterparty account, cpty, contra, contra account, contra firm, contra member, contra party, counterparty id, opposite firm, opposite member, contrepartie, compte de contrepartie",
  rate: "rate, avg.intwo, corra, corra rate, fixing, taux, taux corra",
  discount: "discount, discount factor, df, ois discount factor, actualisation, facteur d'actualisation",
  projection: "projection, projection factor, cdor discount factor, facteur de projection",
  type: "type",
  time: "time, timestamp, date time, trade time, event time, heure, horodatage, date et heure",
  event: "event, event type, événement",
  strategy_id: "strategy id, strategy symbol, identifiant de stratégie, symbole de stratégie",
  trade_id: "trade id, trade no, trade number, no d'opération, numéro d'opération",
  open_interest: "open interest, oi, open int, intérêt en cours",
  price_basis: "price basis",
};

/**
 * Names that brokers and other clearing houses use. One is taken only where the file has no usual name for the field
 * and cannot be read without it, since beside a usual name it may mean something else.
 */
export const SECOND_NAMES: Partial<Record<keyof typeof NAMES, string>> = {
  member:
    "mbr, mbr id, clearing mbr, clr member, clr firm, clearing firm id, clearing member code, clearing member no, cm id",
  account: `client account id, client account, customer account, account ref, acct num, acct number, acct code, account num,
    acc, acc no, clearing account, position account, pos acct, compte client, identifiant du compte, id compte`,
  contract: `sym, symb, local symbol, trading symbol, security symbol, instrument symbol, instrument code, futures code,
    product symbol, tckr symb, code instrument, mnémonique`,
  month: "mmy, maturity month year, contract month year, contract yyyymm, period code, prompt, prompt month",
  expiry: "mat dt, mat date, exp dt, xpry dt, last trade date, last trading day, last trade date or contract month",
  long: "long1, lng, lng qty, long pos qty, long contracts, long lots",
  short: "short1, sht, sht qty, short pos qty, short contracts, short lots",
  quantity: "pos, net pos, position qty, position quantity, net lots, net contracts, nb de contrats",
  settlement_price: "sett px, setl px, settl price, settl px, settlement px, sttlm pric, stl price, daily settlement",
};

/** A file may be dated by one of these, where no column is plainly its date. */
export const LESSER_DATES = `report date, statement date, clearing date, valuation date, bus date, cob date, eod date,
  cob, bus dt, biz dt, biz date, business dt, clearing business date, as of dt, position as at, pricing date, quote date, date du rapport, date du relevé, date d'évaluation`;

/** A day of trading dates a price or a trade. In a book it is when the position was opened, so it is no name for `date`. */
export const TRADE_DATE = `trade date, trading date, trading day, date de l'opération, date d'opération,
  date de négociation, séance`;

const anyOf = (words: string): RegExp => new RegExp(`\\b(${words.replace(/\|\s+/g, "|")})\\b`);

/** Words that give a header another meaning than the field it seems to name, as in Position ID and Prior Quantity. */
export const OTHER_MEANINGS = {
  label: anyOf("id|(no|num|number|numero)(?! (of|de))|ref|key|code|name|nom"),
  kind: anyOf("type|action"),
  time: anyOf("date|time"),
  price: anyOf("price|px|prix|avg|average|moyen"),
  other: anyOf(`status|statut|class|classe|category|categorie|group|groupe|term|rank|age|currency|ccy|devise|manager|
    gestionnaire|underlying|jacent|contra|opposite|counterparty|contrepartie|aggressor|interest|interet|
    value|val|valeur|cost|cout|amount|montant|margin|marge|notional|pnl|pl|mtm|mark|market|marche|delta|pct|limit|limite|max|min|
    prev|previous|prior|yesterday|precedente?s?|veille|anterieure?s?|opening|start|beginning|sod|bod|ouverture|debut|initiale?|
    original|orig|change|chg|variation|order|ordre|traded|bought|sold|achetee|vendue|exercised|assigned|multiplier|
    cancell?ed|pending|closed|[tj] 1|^day|daily`),
};

export type OtherMeaning = keyof typeof OTHER_MEANINGS;
