import { required } from "../shared/collections.js";
import type { IsoDate } from "../shared/dates.js";
import { type Decimal, decimal, padded } from "../shared/money.js";
import { type Future, futureNamed } from "./contracts.js";

/** One BAX month. CDCC's symbols follow no one rule (Mondays, then Wednesdays), so they are data. */
interface ContractTerms {
  readonly bax: string;
  readonly baxSymbol: string | null;
  readonly bloomberg: string | null;
  readonly baxExpiry: IsoDate;
  readonly cra: string | null;
  readonly craSymbol: string | null;
  readonly craExpiry: IsoDate | null;
}

/** Plain JSON, as `terms --json` prints it and a manifest stores it. Decimals are text. */
export interface Terms {
  /** ISDA's fallback spread, in price points. */
  readonly spread: string;
  readonly priceDecimals: number;
  /** Canadian dollars a price point, for both products. */
  readonly multiplier: string;
  readonly decimalsChangeDate: IsoDate;
  readonly conversionDate: IsoDate;
  readonly nextBusinessDate: IsoDate;
  readonly cessationDate: IsoDate;
  readonly counterparty: string;
  readonly contracts: readonly ContractTerms[];
}

// biome-ignore format: a table
const CONTRACTS = [
  ["BAXM24", null,        "BAM4 Comdty", "2024-06-17", null,     null,        null],
  ["BAXU24", "BAX24SP16", "BAU4 Comdty", "2024-09-18", "CRAU24", "CRA24SP18", "2024-12-18"],
  ["BAXZ24", "BAX24DC16", "BAZ4 Comdty", "2024-12-18", "CRAZ24", "CRA24DC18", "2025-03-19"],
  ["BAXH25", "BAX25MR17", "BAH5 Comdty", "2025-03-19", "CRAH25", "CRA25MR19", "2025-06-18"],
  ["BAXM25", "BAX25JN16", "BAM5 Comdty", "2025-06-18", "CRAM25", "CRA25JN18", "2025-09-17"],
  ["BAXU25", "BAX25SP15", "BAU5 Comdty", "2025-09-17", "CRAU25", "CRA25SP17", "2025-12-17"],
  ["BAXZ25", "BAX25DC17", "BAZ5 Comdty", "2025-12-17", "CRAZ25", "CRA25DC17", "2026-03-18"],
  ["BAXH26", "BAX26MR18", "BAH6 Comdty", "2026-03-18", "CRAH26", "CRA26MR18", "2026-06-17"],
] as const;

export const OFFICIAL_TERMS: Terms = {
  spread: "0.32138",
  priceDecimals: 4,
  multiplier: "2500",
  decimalsChangeDate: "2024-04-19",
  conversionDate: "2024-04-26",
  nextBusinessDate: "2024-04-29",
  cessationDate: "2024-06-28",
  counterparty: "0961F",
  contracts: CONTRACTS.map(([bax, baxSymbol, bloomberg, baxExpiry, cra, craSymbol, craExpiry]) => ({
    bax,
    baxSymbol,
    bloomberg,
    baxExpiry,
    cra,
    craSymbol,
    craExpiry,
  })),
};

export const CURRENCY = "CAD";

export const spreadOf = (terms: Terms): Decimal => decimal(terms.spread);
export const multiplierOf = (terms: Terms): Decimal => decimal(terms.multiplier);

export function changedTerms(terms: Terms): (keyof Terms)[] {
  const keys = Object.keys(OFFICIAL_TERMS) as (keyof Terms)[];
  return keys.filter(
    (key) => terms[key] !== OFFICIAL_TERMS[key] && JSON.stringify(terms[key]) !== JSON.stringify(OFFICIAL_TERMS[key]),
  );
}

/** A BAX month that converts, and the CRA that replaces it. */
export interface Pairing {
  readonly bax: Future;
  readonly baxSymbol: string;
  readonly baxExpiry: IsoDate;
  readonly cra: Future;
  readonly craSymbol: string;
}

export function pairings(terms: Terms): Pairing[] {
  return terms.contracts
    .filter((row) => row.baxExpiry > terms.cessationDate)
    .map((row) => ({
      bax: required(futureNamed(row.bax), "BAX name"),
      baxSymbol: row.baxSymbol ?? "",
      baxExpiry: row.baxExpiry,
      cra: required(futureNamed(row.cra ?? ""), "CRA name"),
      craSymbol: row.craSymbol ?? "",
    }))
    .sort((a, b) => a.bax.month - b.bax.month);
}

/** The spread and exact prices show five decimals, or as many as the spread has. */
export const exactText = (price: Decimal, terms: Terms): string =>
  padded(price, Math.max(5, spreadOf(terms).decimalPlaces()));

/** How many decimals a BAX settlement price is written with, and may have. */
export const baxDecimals = (terms: Terms): number => Math.max(4, terms.priceDecimals);

export const baxPriceText = (price: Decimal, terms: Terms): string => padded(price, baxDecimals(terms));
