// What `daily-settlement` says. It is loaded only for that command.
import type { TradeType } from "../../market/feed/trade-type.js";
import type { IsoDate } from "../../shared/dates.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { StepName } from "./procedures/procedures.js";
import type { NoPrice } from "./procedures/steps.js";
import type { OrderSide } from "./procedures/tape.js";
import type { TradeRule } from "./procedures/trade-rules.js";

const { count, date } = ENGLISH_FORMATS;

export const daily = {
  title: (day: IsoDate | undefined, close: string) =>
    `Estimated settlement prices${day ? ` of ${date(day)}` : ""}, for a close at ${close}`,
  caution: "These are estimates by the exchange's procedure of 2012. Only the exchange sets a settlement price.",
  tally: (estimated: number, contracts: number) =>
    `Contracts with an estimate: ${count(estimated)} of ${count(contracts)}.`,
  compared: (agreeing: number, differing: number, unmatched: number) =>
    `Published prices: ${count(agreeing)} agree, ${count(differing)} differ, and ${count(unmatched)} have no estimate to compare with.`,
  nothingPublished: "No estimate was compared with a published price.",
  label: {
    estimate: "Estimate",
    published: "Published",
    step: "Step",
    time: "Time",
    type: "Type",
    rule: "Rule",
    from: "From",
  },
  noEstimate: "none",
  differs: "DIFFERS",
  front: "front month",
  replaced: "replaced by an order",
  baxPrices: "The BAX prices that follow",
  setByCra:
    "On the conversion date, a BAX that converts settles at the price that follows from its CRA, whatever its own trades give.",
  evidence: "Behind each price",
  steps: {
    "last-3-minutes": "average of the last 3 minutes",
    "last-30-minutes": "average of the last 30 minutes",
    "trades-and-order": "average of the last 3 minutes, made up by an order",
    "strategy-legs": "average of the strategy legs of the last 5 minutes",
    "nearer-order": "bid or ask nearer the previous settlement",
    "previous-difference": "previous difference from the month before",
    "swap-valuation": "100 + A + B − C, from the feed's summary",
  } satisfies Record<StepName, string>,
  noPrice: {
    "no-step": "no step gives a price, so the market's officials decide",
    "equally-near": "the bid and the ask are equally near, so the market's officials decide",
    "crossed-market": "the bid is above the ask, so the market's officials decide",
    "no-previous-price": "there is no previous settlement by which to choose the bid or the ask",
    "no-procedure": "the procedure for this product is not known",
    "no-valuation": "the tape has no summary with A, B and C",
    "strategy-unknown": "the price depends on which strategy each leg belongs to, and the tape gives no strategy_id",
  } satisfies Record<NoPrice, string>,
  types: {
    regular: "regular",
    implied: "implied",
    cross: "cross",
    strategy: "strategy leg",
    block: "block",
    efp: "EFP",
    efr: "EFR",
    other: "other",
  } satisfies Record<TradeType, string>,
  order: (side: OrderSide, type: string, price: string, quantity: number) =>
    `${type} ${side} of ${price}${quantity > 0 ? ` for ${count(quantity)}` : ""}`,
  uses: (order: string) => `It uses the ${order}.`,
  previousWas: (price: string) => `The previous settlement was ${price}.`,
  replacedBy: (price: string, order: string) => `That gave ${price}, which the ${order} replaces.`,
  flagged: "Trades that break a rule",
  stillCount: "Breaking a rule does not stop a trade from counting, since only the exchange can cancel it.",
  rules: {
    "off-tick": (tick) => `off the ${tick} tick`,
    "small-block": (least) => `a block of fewer than ${least}`,
    "outside-no-cancel-range": (before) => `beyond the no-cancel range from ${before}`,
    "unknown-marker": (_) => "its marker is not known, so it is left out",
  } satisfies Record<TradeRule, (against: string) => string>,
  more: (more: number) => `… and ${count(more)} more, which --json lists.`,
  written: (file: string) =>
    `The estimates are in ${file}. dry-run takes that file as --prices, and convert refuses it.`,
  nothingToWrite: "There is no estimate to write.",
};
