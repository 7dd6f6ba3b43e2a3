// What the files that a book is checked against hold.

import { contractsAcross } from "../../market/columns/across.js";
import { contractByValues } from "../../market/columns/by-values.js";
import { columnRules } from "../../market/columns/column-rules.js";
import { CONTRACT_FIELDS } from "../../market/columns/contract-columns.js";
import { DATED_ROWS, lacking, MARKET_TABLE } from "../../market/columns/market-table.js";
import type { Schema } from "../../tables/schema/schema.js";

export const ACCOUNTS_SCHEMA: Schema = {
  ...MARKET_TABLE,
  role: "accounts",
  fields: ["member", "account", "clearing_account", "netting"],
  moreNames: {
    account: "client, client account, sub account, compte client, sous-compte",
    netting: "clearing netting, clearing account netting",
  },
  figures: [],
  missing: (has) => lacking(has, "account", "clearing_account"),
  accountHeadings: "never",
  trailers: { ...MARKET_TABLE.trailers, mayBeData: (isFilled) => isFilled("clearing_account") },
};

export const OPEN_INTEREST_SCHEMA: Schema = {
  ...MARKET_TABLE,
  ...DATED_ROWS,
  role: "open-interest",
  fields: [...CONTRACT_FIELDS, "open_interest", "date"],
  figures: ["open_interest"],
  missing: (has) => lacking(has, "contract", "open_interest"),
  columnRules: columnRules({ byValues: [contractByValues] }),
  across: contractsAcross("open_interest"),
  totalRows: "checked",
};
