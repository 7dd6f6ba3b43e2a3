// What `explain` says of one position.

import { type Amount, directionOf } from "../../shared/amount.js";
import type { IsoDate } from "../../shared/dates.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import { timeline, word } from "../outputs/words.en.js";

const { amount, count, date } = ENGLISH_FORMATS;

export const explanation = {
  title: (side: "LONG" | "SHORT", quantity: number, bax: string, cra: string) =>
    `${count(quantity)} ${side === "LONG" ? "long" : "short"} ${bax}, converted to ${cra}`,
  step: (step: number) => `Step ${step}`,
  decimals: timeline.decimals,
  price: "The BAX price is the CRA price less the spread, truncated.",
  truncated: "truncated to",
  mark: "The position is marked to market, by the ordinary daily run.",
  noMark: "Skipped: give --previous-price to see it.",
  liquidation: "The BAX is liquidated.",
  opening: "The CRA is opened.",
  trade: (side: "BUY" | "SELL", quantity: number, contract: string, price: string) =>
    `${word.side[side]} ${count(quantity)} ${contract} at ${price}`,
  cash: "The decimal that was cut is settled in cash.",
  report: "The trades are reported. No converted BAX remains.",
  expiry: (bax: string, day: IsoDate, price: string) => `${bax} expires on ${date(day)}, at ${price}.`,
  outcome: (figure: Amount) =>
    ({
      PAY: `${amount(figure)} paid by the member`,
      RECEIVE: `${amount(figure.abs())} received by the member`,
      NONE: "nothing to pay",
    })[directionOf(figure)],
};
