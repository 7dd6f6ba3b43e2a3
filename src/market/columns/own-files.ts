// The names in the files that we write, and must read back. CDCC's own layouts are not public: these are ours.

const TRADE_COLUMNS = "trade_id,date,member,account,contract,cdcc_symbol,side,effect,quantity,price,counterparty";

export const HEADERS = {
  "positions-before.csv": "member,account,contract,long,short,netting",
  "settlement-prices.csv": "date,bax_contract,cra_contract,cra_price,spread,exact_price,bax_price",
  "mark-to-market.csv":
    "date,member,account,contract,side,quantity,previous_price,bax_price,mark_to_market,currency,direction",
  "liquidation-trades.csv": TRADE_COLUMNS,
  "opening-trades.csv": TRADE_COLUMNS,
  "cash-adjustments.csv":
    "date,member,account,contract,cra_contract,side,quantity,exact_price,bax_price,cash_adjustment,currency,direction",
  "positions-after.csv": "member,account,contract,long,short",
  "not-converted.csv": "member,account,contract,long,short,reason",
  "expiries.csv": "contract,cdcc_symbol,original_expiry,last_trade_date,expiry_date,final_price",
  "member-totals.csv":
    "member,long,short,cash_adjustment,cash_adjustment_direction,mark_to_market,mark_to_market_direction,fee",
};

export type CsvFile = keyof typeof HEADERS;

/** The sheets of statement.xlsx, in order. One that is too long goes on in others, numbered from 2. */
export const SHEETS = {
  summary: "Summary-Sommaire",
  adjustments: "Adjustments-Rajustements",
  marks: "Marks-Évaluation",
  liquidations: "Liquidations",
  openings: "Openings-Ouvertures",
  prices: "Prices-Prix",
  before: "Before-Avant",
  after: "After-Après",
  notConverted: "Not converted-Non converti",
};

/** Those of reconciliation.xlsx, after its summary. */
export const RECONCILIATION_SHEETS = {
  breaks: "Breaks-Écarts",
  trades: "Corrections, trades-opérations",
  cash: "Corrections, cash-espèces",
  review: "Review-À examiner",
};

/** It is there only where a tolerance was given. */
export const TOLERATED_SHEET = "Tolerated-Tolérés";

/** The entries that correct what was booked have the columns of our own files, less the trade id, and `entry`. */
export const ENTRY_HEADERS = {
  trades: `${TRADE_COLUMNS.replace("trade_id,", "")},entry`,
  cash: `${HEADERS["cash-adjustments.csv"]},entry`,
  marks: `${HEADERS["mark-to-market.csv"]},entry`,
};

export const BREAKS_HEADER = "kind,member,account,contract,side,field,expected,received,difference,cause,source";

export const ROLL_CALL_FILE = "roll-call.csv";
export const ROLL_CALL_HEADER = "member,status,long,short,file,time,verdict";

export const ESTIMATES_HEADER = "date,contract,settlement_price,price_basis";
