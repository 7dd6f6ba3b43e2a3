// What a program gives to `convert`, and what it gets back. Prices and amounts are strings, since a float is not exact.

export interface PositionInput {
  readonly member: string;
  readonly account: string;
  /** Such as `BAXU24`. */
  readonly contract: string;
  readonly long: number;
  readonly short: number;
  /** An account is gross unless one of its positions says that it is net. */
  readonly netting?: "gross" | "net" | undefined;
  /** The price from which these contracts are marked, if not the previous settlement: that of a trade on day T. */
  readonly previousPrice?: string | undefined;
}

/** Any of the keys that `bax-cra terms --json` prints. Each replaces the official one. */
export interface TermsInput {
  readonly spread?: string | undefined;
  readonly priceDecimals?: number | undefined;
  readonly multiplier?: string | undefined;
  readonly decimalsChangeDate?: string | undefined;
  readonly conversionDate?: string | undefined;
  readonly nextBusinessDate?: string | undefined;
  readonly cessationDate?: string | undefined;
  readonly counterparty?: string | undefined;
  readonly contracts?:
    | readonly {
        readonly bax: string;
        readonly baxSymbol?: string | null | undefined;
        readonly bloomberg?: string | null | undefined;
        readonly baxExpiry: string;
        readonly cra?: string | null | undefined;
        readonly craSymbol?: string | null | undefined;
        readonly craExpiry?: string | null | undefined;
      }[]
    | undefined;
}

export interface ConversionInput {
  readonly positions: readonly PositionInput[];
  /** The CRA settlement prices of day T, as in `{ CRAU24: "96.575" }`. */
  readonly craPrices: Readonly<Record<string, string>>;
  /** The BAX settlement prices of the day before. With no previous price at all, there are no marks. */
  readonly previousPrices?: Readonly<Record<string, string>> | undefined;
  readonly terms?: TermsInput | undefined;
}

/** A row of `liquidation-trades.csv` or `opening-trades.csv`. */
export interface TradeRow {
  tradeId: string;
  date: string;
  member: string;
  account: string;
  contract: string;
  cdccSymbol: string;
  side: "BUY" | "SELL";
  effect: "CLOSE" | "OPEN";
  quantity: number;
  price: string;
  counterparty: string;
}

/** A row of `cash-adjustments.csv`. The member pays a positive amount. */
export interface CashAdjustmentRow {
  date: string;
  member: string;
  account: string;
  contract: string;
  craContract: string;
  side: "LONG" | "SHORT";
  quantity: number;
  exactPrice: string;
  baxPrice: string;
  cashAdjustment: string;
  currency: string;
  direction: "PAY" | "RECEIVE" | "NONE";
}

/** A row of `mark-to-market.csv`. The member pays a positive amount. */
export interface MarkRow {
  date: string;
  member: string;
  account: string;
  contract: string;
  side: "LONG" | "SHORT";
  quantity: number;
  previousPrice: string;
  baxPrice: string;
  markToMarket: string;
  currency: string;
  direction: "PAY" | "RECEIVE" | "NONE";
}

/** A row of `not-converted.csv`. */
export interface NotConvertedRow {
  member: string;
  account: string;
  contract: string;
  long: number;
  short: number;
  reason: string;
}

/** A control that fails is an error, so none here has. One that needs more than `convert` is given is not checked. */
export interface ControlResult {
  name: string;
  status: "passed" | "failed" | "not-checked";
}

export interface ConversionProblem {
  /** As in the manual's list of problems. */
  code: string;
  message: string;
  /** Where in the input it is, as in `positions[3].long`, if it is in one place. */
  path?: string;
}

export interface ConversionResult {
  liquidations: TradeRow[];
  openings: TradeRow[];
  cashAdjustments: CashAdjustmentRow[];
  marks: MarkRow[];
  controls: ControlResult[];
  /** The holdings that stay as they are, so that every position given is accounted for. */
  notConverted: NotConvertedRow[];
  /** What the command would warn of. */
  warnings: ConversionProblem[];
}
