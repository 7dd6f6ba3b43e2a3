import { cautions, timelineOf } from "../../conversion/outputs/run-tables.js";
import type { Wording } from "../../languages/english.js";
import { pairings, type Terms } from "../../market/terms.js";
import { showTerms } from "../../market/terms-file/load-terms.js";
import { table, text } from "../../shared/drawing/table.js";
import { type Command, replyTo } from "../shell/command.js";
import { termsInput } from "../shell/inputs.js";
import { aligned, cautionLines, indented, paragraphs, tableLines } from "../shell/terminal.js";

export const termsCommand = {
  name: "terms",
  required: [],
  optional: ["terms"],
  examples: ["", "--json > terms.json"],
  run: async (args, { host, words }) =>
    replyTo(await showTerms(termsInput(args), host), {
      text: (terms) => termsText(terms, words),
      json: (terms) => terms,
    }),
} satisfies Command;

function termsText(terms: Terms, words: Wording): string {
  const { termNames, heading, label, format } = words;
  const converting = new Set(pairings(terms).map(({ bax }) => bax.name));
  const contracts = table(terms.contracts, [
    text("BAX", (row) => row.bax),
    text(label.cdccSymbol, (row) => row.baxSymbol ?? ""),
    text("Bloomberg", (row) => row.bloomberg ?? ""),
    text(label.expiry, (row) => row.baxExpiry),
    text("CRA", (row) => (converting.has(row.bax) ? (row.cra ?? "") : termNames.notConverted)),
    text(label.cdccSymbol, (row) => row.craSymbol ?? ""),
    text(label.expiry, (row) => row.craExpiry ?? ""),
  ]);
  const values = [
    [termNames.spread, format.number(terms.spread)],
    [termNames.priceDecimals, `${terms.priceDecimals}`],
    [termNames.multiplier, format.number(terms.multiplier)],
    [termNames.cessationDate, format.date(terms.cessationDate)],
    [termNames.counterparty, terms.counterparty],
  ];
  return paragraphs(
    [words.run.title(terms.conversionDate), cautionLines(cautions(undefined, terms, terms.conversionDate, words))],
    [heading.terms, indented(aligned(values))],
    [heading.timeline, indented(aligned(timelineOf(terms, words).map(({ when, date, what }) => [when, date, what])))],
    [heading.contracts, indented(tableLines(contracts, words))],
  );
}
