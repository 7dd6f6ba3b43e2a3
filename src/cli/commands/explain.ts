import { type Plan, planConversion } from "../../convert/plan.js";
import type { Trade } from "../../convert/results.js";
import { required } from "../../domain/collections.js";
import { amountText, type Decimal, directionOf, priceText } from "../../domain/money.js";
import { NO_LOTS } from "../../domain/positions.js";
import { Fault, Refusal } from "../../domain/problems/problem.js";
import {
  baxPriceText,
  changedTerms,
  exactText,
  type Pairing,
  pairings,
  spreadOf,
  type Terms,
} from "../../domain/terms.js";
import { parseSymbol } from "../../read/values/symbols.js";
import { cashArithmetic, markArithmetic } from "../../report/arithmetic.js";
import { cautions } from "../../report/run-tables.js";
import type { Wording } from "../../wording/en/english.js";
import type { Command } from "../command.js";
import { loadTerms } from "../planning.js";
import { aligned, cautionLines, paragraphs } from "../terminal.js";

export const explain: Command = {
  name: "explain",
  subject: "contract",
  required: ["cra-price"],
  optional: ["previous-price", "quantity", "terms"],
  examples: ["BAXU24 --cra-price 96.575 --previous-price 98", "BAXZ24 --cra-price 95.565 --quantity -250"],
  async run(args, session) {
    const { terms } = (await loadTerms(args, session)) ?? {};
    if (!terms) return undefined;
    const { bax, cra } = pairingOf(args.subject, terms);
    const { quantity = 1, "previous-price": previous } = args;
    // A book of one position, through the same pipeline as the whole market.
    const account = { member: "", id: "", netting: "gross" } as const;
    const book = [
      { account, contract: bax, long: Math.max(quantity, 0), short: Math.max(-quantity, 0), pricedLots: NO_LOTS },
    ];
    const settlements = new Map([[cra, required(args["cra-price"], "CRA price")]]);
    const prices = {
      date: terms.conversionDate,
      settlements,
      previous: new Map(previous ? [[bax, previous]] : []),
      quotes: [],
    };
    const steps = stepsOf(planConversion({ book, prices, terms, fee: undefined, isWholeMarket: false }));
    return { text: () => explanationText(steps, terms, session.words), json: () => explanationJson(steps, terms) };
  },
};

function pairingOf(value: string, terms: Terms): Pairing {
  const contract = parseSymbol(value, terms);
  if (contract instanceof Fault) throw new Refusal(contract.code, contract.facts);
  const pairing = pairings(terms).find(({ bax }) => bax === contract);
  if (!pairing) throw new Refusal("not-convertible", { value });
  return pairing;
}

function stepsOf({ members: [results], expiries }: Plan) {
  return {
    mark: results?.marks[0],
    liquidation: required(results?.liquidations[0], "liquidation"),
    opening: required(results?.openings[0], "opening"),
    adjustment: required(results?.adjustments[0], "adjustment"),
    expiry: required(expiries[0], "expiry"),
  };
}

type Steps = ReturnType<typeof stepsOf>;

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
  const result = (sum: string, amount: Decimal): string => `${sum} = ${format.amount(amount)} (${say.outcome(amount)})`;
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

function explanationJson({ mark, liquidation, opening, adjustment, expiry }: Steps, terms: Terms): object {
  const { month, side, quantity } = adjustment.position;
  const money = (amount: Decimal) => ({ amount: amountText(amount), direction: directionOf(amount) });
  const trade = (done: Trade) => ({
    contract: done.contract.name,
    side: done.side,
    quantity: done.quantity,
    price: priceText(done.price),
  });
  return {
    changedTerms: changedTerms(terms),
    contract: month.bax.name,
    side,
    quantity,
    craPrice: priceText(month.craPrice),
    exactPrice: exactText(month.exactPrice, terms),
    baxPrice: baxPriceText(month.baxPrice, terms),
    markToMarket: mark ? money(mark.amount) : null,
    liquidation: trade(liquidation),
    opening: trade(opening),
    cashAdjustment: money(adjustment.amount),
    expiryDate: expiry.expiryDate,
  };
}
