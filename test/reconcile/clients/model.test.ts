// Seeded books of clients, against the independent model. The roll-up is worked out here too.
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, csvFilesIn, INPUTS, put, workspace } from "../../support/cli.js";
import { asFiles, csv, inputFiles, market, REAL } from "../../support/markets.js";
import { cents, direction, model, shown, units } from "../../support/model.js";
import { seeded } from "../../support/seeds.js";

const CLEARING = { FIRM: "HOUSE", Zed: "HOUSE", "004417": "OMNIBUS", client: "OMNIBUS", Société: "OMNIBUS" };
const NETTING = { HOUSE: "net", OMNIBUS: "gross" };
const ACCOUNTS = csv(
  "account,clearing_account,netting",
  Object.entries(CLEARING).map(([client, clearing]) => [client, clearing, NETTING[clearing]]),
);
const ENTRIES = ["liquidation-trades", "opening-trades", "cash-adjustments"];

/** One member's book, which always has a lot that offsets and one that converts. */
const firm = market.map((given) => {
  const own = { member: "0101", account: "client", contract: "BAXU24" };
  const more = [
    { ...own, long: 7, short: 0, previous: given.previous && "95.1250" },
    { ...own, long: 0, short: 4 },
    { ...own, account: "Société", long: 1, short: 0 },
  ];
  const rows = [...given.rows, ...more].map((row) => ({
    ...row,
    member: "0101",
    netting: ["client", "Zed"].includes(row.account) ? "net" : "gross",
  }));
  return { ...given, rows };
});

/** The book as CDCC holds it: each client's positions, after its own netting, in its clearing account. */
const rolledUp = (given) => ({
  ...given,
  previous: undefined,
  rows: model(given)["cash-adjustments"].map(([, member, client, contract, , side, quantity]) => ({
    member,
    account: CLEARING[client],
    contract,
    long: side === "LONG" ? quantity : 0,
    short: side === "SHORT" ? quantity : 0,
    netting: NETTING[CLEARING[client]],
  })),
});

/** Of the model's cash adjustments, by account. */
function figuresByAccount(given) {
  const accounts = new Map();
  for (const [, , account, , , side, quantity, , , amount] of model(given)["cash-adjustments"]) {
    const own = accounts.get(account) ?? { account, long: 0, short: 0, cash: 0n };
    own[side.toLowerCase()] += quantity;
    own.cash += units(amount);
    own.fee = cents(units(given.fee ?? "0") * BigInt(own.long + own.short));
    accounts.set(account, own);
  }
  return [...accounts.values()];
}

const added = (rows, key, zero) => rows.reduce((sum, row) => sum + row[key], zero);

function jsonOf(rows, less, given) {
  const figure = (key, zero) => added(rows, key, zero) - added(less, key, zero);
  return {
    long: figure("long", 0),
    short: figure("short", 0),
    cashAdjustment: shown(figure("cash", 0n), 2),
    fee: given.fee ? shown(figure("fee", 0n), 2) : null,
  };
}

const options = ({ fee }) =>
  [...INPUTS, "--terms", "terms.json", "--accounts", "map.csv", fee ? ["--fee", fee] : []].flat();

function reconcile(given) {
  const sent = asFiles(model(rolledUp(given)));
  put({ ...inputFiles(given), "map.csv": ACCOUNTS });
  for (const name of ENTRIES) put({ [`sent/${name}.csv`]: sent[`${name}.csv`] });
  return baxJson("reconcile", options(given), "--received", "sent", "--account-statements", "--out", "out");
}

test("at any spread, the clients and the difference that is shown add up to their clearing account", async () => {
  workspace();
  let rounded = 0;
  await fc.assert(
    fc.asyncProperty(firm, async (given) => {
      const { clients, breakCount } = await reconcile(given);
      expect(breakCount).toBe(0);
      const [own, cleared] = [given, rolledUp(given)].map(figuresByAccount);
      const names = [...new Set(own.map(({ account }) => CLEARING[account]))].sort();
      expect(clients.clearingAccounts).toEqual(
        names.map((name) => {
          const ours = own.filter(({ account }) => CLEARING[account] === name);
          const theirs = cleared.filter(({ account }) => account === name);
          return {
            member: "0101",
            account: name,
            clientCount: ours.length,
            clients: jsonOf(ours, [], given),
            cleared: jsonOf(theirs, [], given),
            difference: jsonOf(theirs, ours, given),
          };
        }),
      );
      const cash = shown(added(cleared, "cash", 0n) - added(own, "cash", 0n), 2);
      expect(clients.total.difference.cashAdjustment).toBe(cash);
      expect(clients.total.cleared.fee ?? "").toBe(model(rolledUp(given))["member-totals"][0][7]);
      if (cash !== "0.00") rounded++;
    }),
    seeded(15),
  );
  expect(rounded).toBeGreaterThan(0);
});

test("the clients' files are those of the model, by client, and they verify", async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(firm, async (book) => {
      const given = { ...book, spread: REAL.spread };
      expect((await reconcile(given)).clients.written).toBe(true);
      const [files, own] = [asFiles(model(given)), figuresByAccount(given)];
      expect(csvFilesIn("out/clients")).toEqual({
        ...Object.fromEntries(ENTRIES.map((name) => [`${name}.csv`, files[`${name}.csv`]])),
        "allocations.csv": csv(
          "member,account,clearing_account,long,short,cash_adjustment,direction,fee",
          own.map(({ account, long, short, cash, fee }) => [
            ...["0101", account, CLEARING[account], long, short],
            ...[shown(cash, 2), direction(cash), given.fee ? shown(fee, 2) : ""],
          ]),
        ),
      });
      expect(fs.readdirSync("out/clients")).toHaveLength(4 + 2 * own.length);
      expect((await baxJson("verify", "out")).codes).toEqual([]);
    }),
    seeded(6),
  );
});

test("the mark under --accounts and the closed lots add up to the model's mark by client", async () => {
  workspace();
  let closed = 0;
  await fc.assert(
    fc.asyncProperty(firm, async (given) => {
      put({ ...inputFiles(given), "map.csv": ACCOUNTS });
      const { markToMarket, closedLots } = (await baxJson("dry-run", options(given))).totals;
      const byClient = model(given)["member-totals"][0][5];
      if (!given.previous) return void expect([markToMarket, closedLots]).toEqual([null, null]);
      expect(shown(units(markToMarket) + units(closedLots), 2)).toBe(byClient);
      if (closedLots !== "0.00") closed++;
    }),
    seeded(20),
  );
  expect(closed).toBeGreaterThan(0);
});
