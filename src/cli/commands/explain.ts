import { type Explanation, explainPosition } from "../../conversion/explain/explain.js";
import { explanationJson } from "../../conversion/explain/json.js";
import { cashArithmetic, markArithmetic } from "../../conversion/outputs/arithmetic.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import type { Trade } from "../../conversion/results.js";
import type { Wording } from "../../languages/english.js";
import { baxPriceText, exactText, spreadOf } from "../../market/terms.js";
import { fileInput } from "../../node/inputs.js";
import type { Amount } from "../../shared/amount.js";
import type { Decimal } from "../../shared/money.js";
import { type Command, replyTo } from "../shell/command.js";
import { readingOptions, TABLE_OPTIONS } from "../shell/inputs.js";
import { aligned, cautionLines, paragraphs } from "../shell/terminal.js";

export const explainCommand = {
  name: "explain",
  subject: "contract",
  required: [],
  optional: ["prices", "price-date", "cra-price", "previous-price", "quantity", ...TABLE_OPTIONS],
  examples: ["BAXZ24 --prices prices.csv --quantity -250", "BAXU24 --cra-price 96.575 --previous-price 98"],
  async run(args, { host, words }) {
    const options = {
      ...readingOptions(args, args.prices ?? []),
      contract: args.subject,
      quantity: args.quantity ?? 1,
      craPrice: args["cra-price"],
      prices: args.prices?.map(fileInput),
      priceDate: args["price-date"],
      previousPrice: args["previous-price"],
    };
    return replyTo(await explainPosition(options, host), {
      text: (explanation) => explanationText(explanation, words),
      json: explanationJson,
    });
  },
} satisfies Command;

function explanationText({ steps: done, prices, terms }: Explanation, words: Wording): string {
  const { mark, liquidation, opening, adjustment, expiry } = done;
  const { explanation: say, timeline, format } = words;
  const { month, side, quantity } = adjustment.position;
  const exact = (price: Decimal): string => format.number(exactText(price, terms));
  const baxPrice = format.number(baxPriceText(month.baxPrice, terms));
  const trade = ({ side: buys, contract, price }: Trade): string =>
    say.trade(buys, quantity, contract.name, format.price(price));
  const result = (sum: string, amount: Amount): string => `${sum} = ${format.amount(amount)} (${say.outcome(amount)})`;
  const steps = [
    [timeline.before, say.decimals(terms.priceDecimals)],
    [
      timeline.day,
      say.price,
      `${format.price(month.craPrice)} − ${exact(spreadOf(terms))} = ${exact(month.exactPrice)}, ${say.truncated} ${baxPrice}`,
    ],
    [timeline.day, say.mark, mark ? result(markArithmetic(mark, terms, format), mark.amount) : say.noMark],
    [timeline.weekend, say.liquidation, trade(liquidation)],
    [timeline.weekend, say.opening, trade(opening)],
    [timeline.after, say.cash, result(cashArithmetic(adjustment.position, terms, format), adjustment.amount)],
    [timeline.after, say.report],
    [timeline.after, say.expiry(month.bax.name, expiry.expiryDate, baxPrice)],
  ];
  return paragraphs(
    [
      say.title(side, quantity, month.bax.name, month.cra.name),
      cautionLines(cautions(undefined, terms, prices.date, words, prices.isEstimated)),
    ],
    aligned(
      steps.flatMap(([when = "", what = "", sum], index) => [
        [say.step(index + 1), when, what],
        ...(sum ? [["", "", `  ${sum}`]] : []),
      ]),
    ),
  );
}
