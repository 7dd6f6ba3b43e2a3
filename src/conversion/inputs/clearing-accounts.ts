// The table of `--accounts`: each account of the book, and the clearing account that holds it.

import { nettingReader } from "../../market/columns/quantity-columns.js";
import { LIKE_NETTING, looksLike } from "../../market/doubts/lookalikes.js";
import { looseId, type Netting } from "../../market/positions.js";
import { entryOf } from "../../shared/collections.js";
import type { Input } from "../../shared/inputs.js";
import { Fault } from "../../shared/problems/problem.js";
import { Doubts } from "../../tables/doubts/runner.js";
import { forEachTable, readTables } from "../../tables/layout/open-tables.js";
import type { Fate } from "../../tables/receipt.js";
import { type Cells, REFUSED } from "../../tables/rows/cells.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { forEachRow } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import { FLAG_WORDS } from "../../tables/values/words.js";
import type { ClearingAccount, ClearingAccounts } from "./roll-up.js";
import { ACCOUNTS_SCHEMA } from "./schemas.js";

/** With no member column, a row holds for every member. The value is undefined after any error. */
export function readClearingAccounts(
  file: Input,
  settings: ReadSettings,
): Promise<Loaded<ClearingAccounts | undefined>> {
  // `--account` is for a book. Here the accounts are the very thing that is being read.
  const ownSettings = { ...settings, options: { ...settings.options, account: undefined } };
  return readTables(file, ACCOUNTS_SCHEMA, ownSettings, async (tables, context) => {
    const found: AccountTable = { targets: new Map(), nettings: new Map(), lookalikes: new Map() };
    await forEachTable(tables, context, (cells) => readRows(cells, found));
    return accountsOf(found);
  });
}

/** Each is keyed by member and id. A row with no member is filed under "". */
interface AccountTable {
  readonly targets: Map<string, { id: string; file: string; line: number }>;
  readonly nettings: Map<string, { netting: Netting | null; file: string; line: number }>;
  readonly lookalikes: Map<string, string>;
}

async function readRows(cells: Cells, { targets, nettings, lookalikes }: AccountTable): Promise<void> {
  const { file, receipt } = cells.table;
  const readMember = cells.has("member") ? cells.id("member") : () => "";
  const [readAccount, readClearing, readNetting] = [
    cells.id("account"),
    cells.id("clearing_account"),
    nettingReader(cells),
  ];
  const doubts = new Doubts(cells, [
    LIKE_NETTING,
    looksLike("netting", /^(is)?net/, (text) => FLAG_WORDS.meaningOf(text) === "yes"),
  ]);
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
    const target = entryOf(targets, `${member}\0${account}`, () => ({ id, file, line }));
    if (target.id !== id)
      cells.report(
        new Fault("account-mapped-twice", {
          account,
          other: target.id,
          otherLine: target.line,
          ...(target.file !== file && { otherFile: target.file }),
        }),
        row,
        "clearing_account",
      );
    const stated = entryOf(nettings, `${member}\0${id}`, () => ({ netting, file, line }));
    if (stated.netting && netting && stated.netting !== netting)
      cells.report(
        new Fault("netting-conflict", { account: id, otherFile: stated.file, otherLine: stated.line }),
        row,
        "netting",
      );
    stated.netting ??= netting;
    receipt.addFirstRow(line, { member, account, clearing_account: id, netting });
    return "used";
  };
  await forEachRow(cells, { read });
  doubts.report();
}

function accountsOf({ targets, nettings }: AccountTable): ClearingAccounts {
  const lookUp = <Value>(byKey: Map<string, Value>, member: string, id: string): Value | undefined =>
    byKey.get(`${member}\0${id}`) ?? byKey.get(`\0${id}`);
  const clearingAccount = (member: string, id: string | undefined): ClearingAccount | undefined => {
    const stated = id === undefined ? undefined : lookUp(nettings, member, id);
    return id === undefined || !stated ? undefined : { id, netting: stated.netting };
  };
  return {
    of: ({ member, id }) => clearingAccount(member, lookUp(targets, member, id)?.id),
    named: ({ member, id }) => clearingAccount(member, id),
  };
}
