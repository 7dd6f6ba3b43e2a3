// What the files that a book is checked against hold.

import { CONTRACT_FIELDS } from "../../market/columns/contract-columns.js";
import { DATED_ROWS, lacking } from "../../market/columns/market-table.js";
import type { Schema } from "../../tables/schema/schema.js";

export const ACCOUNTS_SCHEMA: Schema = {
  role: "accounts",
  fields: ["member", "account", "clearing_account", "netting"],
  moreNames: {
    account: "client, client account, sub account, compte client, sous-compte",
    netting: "clearing netting, clearing account netting",
  },
  figures: [],
  missing: (has) => lacking(has, "account", "clearing_account"),
};

export const OPEN_INTEREST_SCHEMA: Schema = {
  ...DATED_ROWS,
  role: "open-interest",
  fields: [...CONTRACT_FIELDS, "open_interest", "date"],
  figures: ["open_interest"],
  missing: (has) => lacking(has, "contract", "open_interest"),
};
