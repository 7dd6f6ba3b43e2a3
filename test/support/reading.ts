import { readBook } from "../../src/conversion/inputs/book/read-book.js";
import { readPrices } from "../../src/market/prices/read-prices.js";
import { OFFICIAL_TERMS } from "../../src/market/terms.js";
import { nodeHost } from "../../src/node/host.js";
import { fileInput } from "../../src/node/inputs.js";
import { finishReceipts } from "../../src/tables/receipt.js";
import { put } from "./cli.js";

async function reading(content, options, read) {
  put({ file: content });
  const settings = {
    terms: OFFICIAL_TERMS,
    options: { columns: [], sheets: [], ...options },
    host: nodeHost(async () => {}),
  };
  const { value, problems, receipts } = await read(settings);
  const described = (severity) =>
    [...problems.shown, ...problems.notes.shown]
      .filter((problem) => problem.severity === severity)
      .map(({ code, line }) => (line ? `${code}@${line}` : code));
  return {
    value,
    errors: described("error"),
    warnings: described("warning"),
    notes: described("note"),
    receipts: finishReceipts(receipts),
  };
}

/** `outcome` is the holdings as text, or else the errors as `code@line`. Needs a workspace. */
export async function book(content, options = {}) {
  const settings = {
    member: null,
    netting: null,
    allowUnknown: false,
    priceDate: "2024-04-26",
    requiredDate: null,
    ...options,
  };
  const { value, errors, warnings, notes, receipts } = await reading(content, options, (given) =>
    readBook([fileInput("file")], settings, given),
  );
  const holdings = value.map(({ account, contract, long, short }) =>
    [account.member, account.id, contract.name, long, short].join(" "),
  );
  return { outcome: errors.length > 0 ? errors : holdings, value, errors, warnings, notes, receipts };
}

export async function prices(content, options = {}) {
  const { value, errors, warnings } = await reading(content, options, (given) =>
    readPrices([fileInput("file")], { priceDate: "2024-04-26", isLive: false, ...options }, given),
  );
  const listed = (map, mark) => [...map].map(([contract, price]) => `${mark}${contract.name} ${price}`);
  return {
    outcome: value ? [...listed(value.settlements, ""), ...listed(value.previous, "previous ")] : errors,
    errors,
    warnings,
  };
}
