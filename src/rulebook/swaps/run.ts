// What the command swap-price takes and prints. It is loaded only for that command.

import { replyTo, type Session } from "../../cli/shell/command.js";
import { optionalInput, readingOptions } from "../../cli/shell/inputs.js";
import { indented, paragraphs, receiptLines, tableLines } from "../../cli/shell/terminal.js";
import { fileInput } from "../../node/inputs.js";
import { required } from "../../shared/collections.js";
import type { RulebookArguments } from "../options.js";
import { type RulebookWording, withRulebook } from "../words.js";
import { swapJson } from "./json.js";
import { priceSwapFuture } from "./price-swap-future.js";
import { type PricedSwap, partsTable, paymentsTable, swapPriceText } from "./tables.js";

export async function runSwapPrice(args: RulebookArguments, { host, words }: Session) {
  const options = {
    ...readingOptions(args, [args["cdor-fixings"], args.fixings, args.history, args.curve]),
    contract: args.subject,
    on: required(args.on, "--on"),
    fixedRate: required(args["fixed-rate"], "--fixed-rate"),
    history: fileInput(required(args.history, "--history")),
    cdorFixings: optionalInput(args["cdor-fixings"]),
    fixings: optionalInput(args.fixings),
    curve: optionalInput(args.curve),
    price: args.price,
    strict: args.strict,
  };
  return replyTo(await priceSwapFuture(options, host), {
    text: (swap) => swapText(swap, withRulebook(words)),
    json: swapJson,
  });
}

function swapText(swap: PricedSwap, words: RulebookWording): string {
  const say = words.rulebook.swap;
  const { series, day, fixedRate, firstTradeDate, price: given } = swap.market;
  const headline = given ? say.implied : swap.isFinal ? say.finalPrice : say.price;
  return paragraphs(
    [headline(series.name, day, swapPriceText(swap)), indented(tableLines(partsTable(swap, words), words))],
    [say.payments(fixedRate), indented(tableLines(paymentsTable(swap, words), words))],
    [say.firstTraded(firstTradeDate), say.assumed],
    receiptLines(swap.receipts, words),
  );
}
