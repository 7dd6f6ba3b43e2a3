// The clients beside their clearing accounts, for the terminal, the reconciliation's page and the JSON.

import type { Wording } from "../../languages/english.js";
import { amountText } from "../../shared/amount.js";
import { type DrawnTable, figure, id, table, text } from "../../shared/drawing/table.js";
import type { AllocatedFigures, Clients, TieOut } from "./allocations.js";

/** Three rows for each of the first `most` clearing accounts, and three for the total. */
export function tieOutTable({ plan, byClearingAccount, total }: Clients, words: Wording, most?: number): DrawnTable {
  const { label, format, clients: say } = words;
  const rowsOf = (name: string, { clientCount, clients, cleared, difference }: TieOut) => [
    { name, side: say.clientSide(clientCount), ...clients },
    { name, side: say.clearedSide, ...cleared },
    { name, side: say.difference, ...difference },
  ];
  const shown = byClearingAccount.slice(0, most);
  const rows = [
    ...shown.flatMap(({ account, ...sides }) =>
      rowsOf(plan.members.length > 1 ? `${account.member} ${account.id}` : account.id, sides),
    ),
    ...rowsOf(label.total, total),
  ];
  const drawn = table(rows, [
    id(say.clearingAccount, ({ name }) => name),
    text(say.figuresOf, ({ side }) => side),
    figure(label.long, ({ long }) => format.count(long)),
    figure(label.short, ({ short }) => format.count(short)),
    figure(label.cashAdjustment, ({ cashAdjustment }) => format.amount(cashAdjustment)),
    plan.fee && figure(label.fee, ({ fee }) => (fee ? format.amount(fee) : "")),
  ]);
  return { ...drawn, count: 3 * (byClearingAccount.length + 1) };
}

export const tieOutNote = ({ plan }: Clients, { clients: say }: Wording): string =>
  plan.fee ? `${say.tieOutMeans} ${say.feeRounding}` : say.tieOutMeans;

function figuresJson({ long, short, cashAdjustment, fee }: AllocatedFigures) {
  return { long, short, cashAdjustment: amountText(cashAdjustment), fee: fee ? amountText(fee) : null };
}

const tieOutJson = ({ clientCount, clients, cleared, difference }: TieOut) => ({
  clientCount,
  clients: figuresJson(clients),
  cleared: figuresJson(cleared),
  difference: figuresJson(difference),
});

export const clientsJson = ({ byClearingAccount, total }: Clients, isWritten: boolean) => ({
  written: isWritten,
  clearingAccounts: byClearingAccount.map(({ account, ...sides }) => ({
    member: account.member,
    account: account.id,
    ...tieOutJson(sides),
  })),
  total: tieOutJson(total),
});
