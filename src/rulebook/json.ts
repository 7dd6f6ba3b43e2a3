// What `contract` and `final-settlement` print under `--json`.

import { changedTerms, type Terms } from "../market/terms.js";
import { amountText } from "../shared/amount.js";
import { padded, priceText } from "../shared/money.js";
import { receiptsJson } from "../tables/receipts/json.js";
import type { ContractSheet } from "./contract/contract-sheet.js";
import type { Schedule } from "./contract/schedules.js";
import type { ContractSheets, FinalSettlement, FollowedBook } from "./results.js";

const datesJson = ({ period, lastTradingDay, expiry }: Schedule) => ({
  periodStart: period?.start ?? null,
  periodEnd: period?.end ?? null,
  lastTradingDay,
  expiryDate: expiry,
});

function sheetJson(sheet: ContractSheet, terms: Terms) {
  const { series, rules, swap, treatment } = sheet;
  const limit = typeof rules.positionLimit === "object" ? rules.positionLimit : undefined;
  const pairing = "pairing" in treatment ? treatment.pairing : undefined;
  return {
    contract: series.name,
    product: series.product,
    multiplier: sheet.multiplier.toFixed(),
    tick: sheet.tick.toFixed(),
    tickValue: amountText(sheet.tickValue),
    ...datesJson(sheet),
    hasExpired: sheet.hasExpired,
    finalRate: rules.finalRate?.method ?? null,
    rateDecimals: rules.finalRate?.decimals ?? null,
    reportingThreshold: rules.reportedAbove ?? null,
    positionLimit: limit?.contracts ?? null,
    hasPositionLimit: rules.positionLimit ? rules.positionLimit !== "none-unless-set" : null,
    hedgerLimit: limit?.forHedgers ?? null,
    smallestBlock: rules.smallestBlock ?? null,
    noCancelRange: rules.noCancelRange?.toFixed() ?? null,
    secondsBeforeCrossing: sheet.secondsBeforeCrossing ?? null,
    swap: swap ?? null,
    conversion: {
      outcome: treatment.outcome,
      bax: pairing?.bax.name ?? null,
      cra: pairing?.cra.name ?? null,
      baxExpiryDate: pairing ? terms.nextBusinessDate : null,
    },
  };
}

export const contractSheetsJson = ({ day, sheets, terms, receipts }: ContractSheets) => ({
  on: day,
  changedTerms: changedTerms(terms),
  contracts: sheets.map((sheet) => sheetJson(sheet, terms)),
  reading: receiptsJson(receipts),
});

const bookJson = ({ priceDate, isEstimated, lastFixingDate, open, members, total }: FollowedBook) => ({
  priceDate,
  estimated: isEstimated,
  lastFixingDate,
  open: open.map((month) => ({ contract: month.series.name, ...datesJson(month) })),
  members: members.map(({ member, amount, months }) => ({
    member,
    amount: amountText(amount),
    months: months.map((month) => ({
      contract: month.contract.name,
      status: month.amount ? "settled" : "open",
      long: month.long,
      short: month.short,
      openingPrice: priceText(month.openingPrice),
      finalPrice: month.finalPrice ? priceText(month.finalPrice) : null,
      amount: month.amount ? amountText(month.amount) : null,
    })),
  })),
  total: amountText(total),
});

export const finalSettlementJson = ({ prices, book, terms, receipts }: FinalSettlement) => ({
  changedTerms: changedTerms(terms),
  prices: prices.map((price) => ({
    contract: price.series.name,
    ...datesJson(price),
    method: price.method,
    fixings: price.fixings,
    rate: padded(price.rate, price.decimals),
    finalPrice: padded(price.finalPrice, price.decimals),
  })),
  ...(book && bookJson(book)),
  reading: receiptsJson(receipts),
});
