// The table of `--accounts`: each account of the book, and the clearing account that holds it.

import type { ClearingAccount, ClearingAccounts } from "../../convert/roll-up.js";
import { entryOf } from "../../domain/collections.js";
import type { Input } from "../../domain/inputs.js";
import type { Netting } from "../../domain/positions.js";
import { looseId } from "../../domain/positions.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import { LIKE_NETTING, looksLike } from "../doubts/lookalikes.js";
import { Doubts } from "../doubts/runner.js";
import { readSingleTable } from "../layout/open-tables.js";
import type { Cells } from "../table/cells.js";
import { REFUSED } from "../table/cells.js";
import type { Loaded, ReadSettings } from "../table/context.js";
import { nettingReader } from "../table/quantity-columns.js";
import { forEachRow } from "../table/rows.js";
import type { Row } from "../values/grid.js";
import { FLAG_WORDS } from "../values/words.js";
import { SCHEMAS } from "./schemas.js";

/** With no member column, a row holds for every member. The value is undefined after any error. */
export function readClearingAccounts(
  file: Input,
  settings: ReadSettings,
): Promise<Loaded<ClearingAccounts | undefined>> {
  // `--account` is for a book. Here the accounts are the very thing that is being read.
  const ownSettings = { ...settings, options: { ...settings.options, account: undefined } };
  return readSingleTable(file, SCHEMAS.accounts, ownSettings, accountsIn);
}

async function accountsIn(cells: Cells): Promise<ClearingAccounts> {
  const { file, receipt } = cells.table;
  const readMember = cells.has("member") ? cells.id("member") : () => "";
  const [readAccount, readClearing, readNetting] = [
    cells.id("account"),
    cells.id("clearing_account"),
    nettingReader(cells),
  ];
  const targets = new Map<string, { id: string; line: number }>();
  const nettings = new Map<string, { netting: Netting | null; line: number }>();
  const doubts = new Doubts(cells, [
    LIKE_NETTING,
    looksLike("netting", /^(is)?net/, (text) => FLAG_WORDS.meaningOf(text) === "yes"),
  ]);
  const lookalikes = new Map<string, string>();
  const read = (row: Row): Fate => {
    const { line } = row;
    const member = readMember(row);
    const account = readAccount(row);
    const id = readClearing(row);
    const netting = readNetting(row);
    if (member === REFUSED || account === REFUSED || id === REFUSED || netting === REFUSED) return "refused";
    doubts.see(row);
    const other = entryOf(lookalikes, `${member}\0${looseId(id)}`, () => id);
    if (other !== id && !nettings.has(`${member}\0${id}`))
      cells.report(new Fault("id-lookalike", { value: id, other }), row, "clearing_account", "warning");
    const target = entryOf(targets, `${member}\0${account}`, () => ({ id, line }));
    if (target.id !== id)
      cells.report(
        new Fault("account-mapped-twice", { account, other: target.id, otherLine: target.line }),
        row,
        "clearing_account",
      );
    const stated = entryOf(nettings, `${member}\0${id}`, () => ({ netting, line }));
    if (stated.netting && netting && stated.netting !== netting)
      cells.report(
        new Fault("netting-conflict", { account: id, otherFile: file, otherLine: stated.line }),
        row,
        "netting",
      );
    stated.netting ??= netting;
    receipt.addFirstRow(line, { member, account, clearing_account: id, netting });
    return "used";
  };
  await forEachRow(cells, { read });
  doubts.report();

  const keyOf = (member: string, id: string): string => `${cells.has("member") ? member : ""}\0${id}`;
  const clearingAccount = (member: string, id: string | undefined): ClearingAccount | undefined => {
    const stated = id === undefined ? undefined : nettings.get(keyOf(member, id));
    return id === undefined || !stated ? undefined : { id, netting: stated.netting };
  };
  return {
    of: ({ member, id }) => clearingAccount(member, targets.get(keyOf(member, id))?.id),
    named: ({ member, id }) => clearingAccount(member, id),
  };
}
