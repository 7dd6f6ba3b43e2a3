// The doubts that the ignored columns of a table of prices raise.

import type { IsoDate } from "../../shared/dates.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Doubt, RowFacts } from "../../tables/doubts/runner.js";
import { isStatusHeader } from "../../tables/values/cancellations.js";
import { possibleSizes } from "../../tables/values/numbers.js";
import { phraseOf } from "../../tables/values/words.js";
import { cancelledRows } from "../doubts/cancelled-rows.js";
import { likePriceDate, looksLike, PREVIOUS_HEADER } from "../doubts/lookalikes.js";
import { isLikeAPrice } from "./price-checks.js";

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
