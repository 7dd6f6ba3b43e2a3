// The doubts that the ignored columns of a table of prices raise.

import type { IsoDate } from "../../domain/dates.js";
import { Fault } from "../../domain/problems/problem.js";
import { isStatusHeader } from "../values/cancellations.js";
import { possibleSizes } from "../values/numbers.js";
import { isLikeAPrice } from "../values/prices.js";
import { phraseOf } from "../values/words.js";
import { cancelledRows } from "./cancelled-rows.js";
import { likePriceDate, looksLike, PREVIOUS_HEADER } from "./lookalikes.js";
import type { Doubt, RowFacts } from "./runner.js";

/** A column that says that a row's price is not the final settlement. */
export const PRICE_DOUBTS: readonly Doubt[] = [
  cancelledRows("price-not-final"),
  {
    start({ header, words }) {
      const isStatus = isStatusHeader(header) || /\btype\b/.test(words);
      const isRival = FINAL.test(words) && SETTLEMENT.test(words);
      const isDoubtful = (value: string, { price }: RowFacts): boolean =>
        (isStatus && NOT_FINAL.test(phraseOf(value))) ||
        (isRival && !!price && isLikeAPrice(value) && !possibleSizes(value).some((other) => other.eq(price)));
      if (!isStatus && !isRival) return undefined;
      return {
        isOfEachRow: true,
        row: (value, facts) =>
          isDoubtful(value, facts) ? { fault: new Fault("price-not-final", { header, value }) } : undefined,
      };
    },
  },
];

const NOT_FINAL = /^(prelim\w*|provisional|provisoire|indicative?|indicatif|intraday|early|superseded|remplacee?)\b/;
const FINAL = /\b(finale?|definitif|corrected|corrige|revised|revise|amended|adjusted|r?ajuste|official|officiel)\b/;
const SETTLEMENT = /\b(sett\w*|reglement|price|prix|px)\b/;

/** Where the prices must be those of one day. */
export const dayDoubts = (day: IsoDate): Doubt[] => [
  likePriceDate(day),
  looksLike("previous_price", PREVIOUS_HEADER, isLikeAPrice, ({ isBax }) => !!isBax),
];
