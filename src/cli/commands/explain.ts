import { explainPosition } from "../../conversion/explain/explain.js";
import { explanationJson } from "../../conversion/explain/json.js";
import type { Steps } from "../../conversion/explain/one-position.js";
import { cashArithmetic, markArithmetic } from "../../conversion/outputs/arithmetic.js";
import { cautions } from "../../conversion/outputs/run-tables.js";
import type { Trade } from "../../conversion/results.js";
import type { Wording } from "../../languages/english.js";
import { baxPriceText, exactText, spreadOf, type Terms } from "../../market/terms.js";
import type { Amount } from "../../shared/amount.js";
import { required } from "../../shared/collections.js";
import type { Decimal } from "../../shared/money.js";
import { type Command, replyTo } from "../shell/command.js";
import { termsInput } from "../shell/inputs.js";
import { aligned, cautionLines, paragraphs } from "../shell/terminal.js";

export const explainCommand: Command = {
  name: "explain",
  subject: "contract",
  required: ["cra-price"],
  optional: ["previous-price", "quantity", "terms"],
  examples: ["BAXU24 --cra-price 96.575 --previous-price 98", "BAXZ24 --cra-price 95.565 --quantity -250"],
  async run(args, { host, words }) {
    const position = {
      craPrice: required(args["cra-price"], "CRA price"),
      previousPrice: args["previous-price"],
      quantity: args.quantity ?? 1,
    };
    return replyTo(await explainPosition({ contract: args.subject, ...position, terms: termsInput(args) }, host), {
      text: ({ steps, terms }) => explanationText(steps, terms, words),
      json: ({ steps, terms }) => explanationJson(steps, terms),
    });
  },
};

function explanationText(
  { mark, liquidation, opening, adjustment, expiry }: Steps,
  terms: Terms,
  words: Wording,
): string {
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
      cautionLines(cautions(undefined, terms, terms.conversionDate, words)),
    ],
    aligned(
      steps.flatMap(([when = "", what = "", sum], index) => [
        [say.step(index + 1), when, what],
        ...(sum ? [["", "", `  ${sum}`]] : []),
      ]),
    ),
  );
}
