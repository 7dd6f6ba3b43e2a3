// Arguments to what `app/` takes: paths become named bytes.

import type { Output } from "../../app/output.js";
import type { PlanOptions } from "../../app/planning.js";
import type { Input } from "../../domain/inputs.js";
import { Refusal } from "../../domain/problems/problem.js";
import { fileInput, STANDARD_INPUT } from "../../node/inputs.js";
import { folderOutput } from "../../node/output.js";
import type { Arguments, OptionName } from "./options.js";

/** The options that apply wherever positions are read. */
export const BOOK_OPTIONS: readonly OptionName[] = [
  "fee",
  "netting",
  "allow-unknown",
  "strict",
  "column",
  "sheet",
  "encoding",
  "decimal-mark",
  "terms",
];

export const termsInput = ({ terms }: Arguments): Input | undefined =>
  terms === undefined ? undefined : fileInput(terms);

export const outputOf = ({ out }: Arguments): Output | undefined => (out === undefined ? undefined : folderOutput(out));

export function planOptions(args: Arguments): PlanOptions {
  const { positions = [], prices = [], received = [], member, fee, netting, strict, encoding } = args;
  const fromStandardInput = [...positions, ...prices, ...received, args.terms].filter(
    (file) => file === STANDARD_INPUT,
  );
  if (fromStandardInput.length > 1)
    throw new Refusal("file-twice", { first: STANDARD_INPUT }, { file: STANDARD_INPUT });
  return {
    positions: positions.map(fileInput),
    prices: prices.map(fileInput),
    terms: termsInput(args),
    reading: { columns: args.column ?? [], sheets: args.sheet ?? [], encoding, decimalMark: args["decimal-mark"] },
    member,
    priceDate: args["price-date"],
    fee,
    netting,
    allowUnknown: args["allow-unknown"],
    strict,
  };
}
