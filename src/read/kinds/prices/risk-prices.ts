import { priceText } from "../../../domain/money.js";
import { Fault, Refusal } from "../../../domain/problems/problem.js";
import type { Source } from "../../containers/source.js";
import { readRiskFile } from "../../risk/risk-file.js";
import type { ReadContext } from "../../table/context.js";
import type { Candidate } from "./price-table.js";

/** A risk-array file's settlement prices, to be chosen among and checked like those of a table. */
export async function riskCandidates(source: Source, context: ReadContext): Promise<Candidate[]> {
  const { businessDate, series } = await readRiskFile(source, context);
  if (series.size === 0) throw new Refusal("no-prices", {});
  return [...series.values()].flatMap(({ contract, price, conflictingPrice: other }) => {
    if (!price) return [];
    const conflict =
      other && new Fault("risk-prices-differ", { contract: contract.name, first: price.value, second: other.value });
    const place = { file: source.name, line: (other ?? price).line };
    return {
      contract,
      date: businessDate,
      isPrevious: false,
      price: conflict ?? price.value,
      value: priceText(price.value),
      place,
    };
  });
}
