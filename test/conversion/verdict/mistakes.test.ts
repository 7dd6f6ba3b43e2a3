// A right, complete set of files, and one seeded mistake of a person's kind. The verdict is never complete unless every
// trade and cash adjustment is still right. The files are made here, by integer arithmetic that shares nothing with src/.
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, read, workspace } from "../../support/cli.js";
import { CODES, PUBLISHED_BAX, REAL } from "../../support/markets.js";
import { seeded, showCounts } from "../../support/seeds.js";

const ACCOUNTS = { FIRM: "net", CLIENT: "gross", "004417": "gross" };
const holding = fc.record({
  account: fc.constantFrom(...Object.keys(ACCOUNTS)),
  code: fc.constantFrom(...CODES),
  long: fc.nat(400),
  short: fc.nat(400),
});
const book = fc.uniqueArray(
  holding.map((each) => ({ ...each, long: each.long + 1, short: each.account === "FIRM" ? 0 : each.short })),
  {
    minLength: 3,
    maxLength: 8,
    selector: ({ account, code }) => account + code,
  },
);

/** The lost fifth decimal of every price is 0.00002, which is five cents a contract. */
const cents = (amount) =>
  `${amount < 0 ? "-" : ""}${Math.trunc(Math.abs(amount) / 100)}.${`${Math.abs(amount) % 100}`.padStart(2, "0")}`;

/** Each file as rows of cells. On another day the quantities and the prices were others. */
function filesOf(holdings, day = 26) {
  const held = holdings.map((each) => ({ ...each, long: each.long + (26 - day) * 7 }));
  const lots = held
    .flatMap((each) => [
      [each, "long", each.long],
      [each, "short", each.short],
    ])
    .filter(([, , quantity]) => quantity > 0);
  const [date, next] = [`2024-04-${day}`, day === 26 ? "2024-04-29" : "2024-04-26"];
  const trade = ({ account }, contract, buys, quantity, price) => [
    next,
    "0478",
    account,
    contract,
    buys ? "B" : "S",
    quantity,
    price,
    "0961F",
  ];
  return {
    "positions.csv": [
      ["member", "account", "contract", "long", "short", "netting"],
      ...held.map((each) => ["0478", each.account, `BAX${each.code}`, each.long, each.short, ACCOUNTS[each.account]]),
    ],
    "prices.csv": [
      ["date", "contract", "settlement_price"],
      ...CODES.flatMap((code) => [
        [`2024-04-${day - 1}`, `BAX${code}`, REAL.previous[code]],
        [date, `CRA${code}`, REAL.cra[code]],
        [date, `BAX${code}`, PUBLISHED_BAX[code]],
      ]),
    ],
    "cleared.csv": [
      ["Account", "Symbol", "Long", "Short"],
      ...held.map((each) => [each.account, `BAX${each.code}`, each.long, each.short]),
    ],
    "register.csv": [
      ["Trade Date", "Member", "Account", "Symbol", "B/S", "Qty", "Price", "Contra"],
      ...lots.flatMap(([each, side, quantity]) => [
        trade(each, `BAX${each.code}`, side === "short", quantity, PUBLISHED_BAX[each.code]),
        trade(each, `CRA${each.code}`, side === "long", quantity, REAL.cra[each.code]),
      ]),
    ],
    "cash.csv": [
      ["Value Date", "Account", "Contract", "Side", "Amount"],
      ...lots.map(([each, side, quantity]) => [
        next,
        each.account,
        `BAX${each.code}`,
        side,
        cents((side === "long" ? -5 : 5) * quantity),
      ]),
    ],
  };
}

const text = (rows) => `${rows.map((cells) => cells.join()).join("\n")}\n`;
const pick = (items, n) => items[n % items.length];
const rowAt = (rows, n) => 1 + (n % (rows.length - 1));

/** Each takes a file's rows, two random numbers and the other files, and gives the texts that stand in its place. */
const MISTAKES = {
  "forget a file": () => [],
  "repeat a file": (rows) => [text(rows), text(rows)],
  "paste a file twice": (rows) => [text([...rows, ...rows])],
  "cut a file short": (rows, a) => [text(rows).slice(0, 1 + (a % (text(rows).length - 1)))],
  "swap a file": (_, a, __, { others }) => [text(pick(others, a))],
  "take another day's": (_, __, ___, { thursday }) => [text(thursday)],
  "repeat a row": (rows, a, b) => [text(rows.toSpliced(rowAt(rows, b), 0, rows[rowAt(rows, a)]))],
  "add a row": (rows, a, b) => [
    text([
      ...rows,
      rows[rowAt(rows, a)].map((cell, at) => (at === b % rows[0].length ? rows[rowAt(rows, b)][at] : cell)),
    ]),
  ],
  "drop a row": (rows, a) => [text(rows.toSpliced(a % rows.length, 1))],
  "change a cell": (rows, a, b) => {
    const [row, at] = [rowAt(rows, a), b % rows[0].length];
    const cell = `${rows[row][at]}`;
    const changed = pick(
      [
        rows[rowAt(rows, a + 1 + b)][at],
        "",
        `-${cell}`,
        `${cell}0`,
        cell.replace(/\d(?=\D*$)/, (digit) => `${(Number(digit) + 1) % 10}`),
      ],
      a + b,
    );
    return [text(rows.with(row, rows[row].with(at, changed)))];
  },
  "drop a column": (rows, a) => [text(rows.map((cells) => cells.toSpliced(a % cells.length, 1)))],
  "add a column": (rows, a) => {
    const [header, cell] = pick(
      [
        ["Currency", "USD"],
        ["Ccy.", "USD"],
        ["Solde", 7],
        ["Status", "Pending"],
        ["Etape", "Rejet"],
        ["Net Amount", "12.00"],
        ["Scale", 1000],
      ],
      a,
    );
    return [text(rows.map((cells, at) => [...cells, at === 0 ? header : cell]))];
  },
  "rename a column": (rows, a, b) => [
    text(rows.with(0, rows[0].with(a % rows[0].length, pick(["Previous", "Ref", ...rows[0]], b)))),
  ],
  "swap two headers": (rows, a) => [
    text(
      rows.with(
        0,
        rows[0].toSpliced(
          a % (rows[0].length - 1),
          2,
          ...rows[0]
            .slice(a % (rows[0].length - 1))
            .slice(0, 2)
            .reverse(),
        ),
      ),
    ),
  ],
  "add a title": (rows, a) => [
    text([
      [pick(["All amounts in USD", "Short positions", "In thousands", "Cancelled trades", "Test environment"], a)],
      ...rows,
    ]),
  ],
};

/** A column or a title that is added says that the figures mean something else. */
const CHANGES_THE_MEANING = ["add a column", "add a title"];
const OPTIONS = {
  "positions.csv": "--positions",
  "prices.csv": "--prices",
  "cleared.csv": "--cleared",
  "register.csv": "--received",
  "cash.csv": "--received",
};

/** A dash before a word or a code, and a zero after the decimals, change nothing. */
const plain = (cell) => `${cell}`.replace(/^-(?=\w*[A-Z])/, "").replace(/(?<=\.\d*)0+$/, "");

/** The rows that book something, cell by cell. */
const bookedIn = (texts) =>
  texts
    .flatMap((each) => each.split("\n"))
    .filter((line) => /\d/.test(line))
    .map((line) => line.split(",").map(plain));

test("one mistake never leaves a complete verdict over a wrong trade or cash adjustment", async () => {
  const [counts, harmless] = [{}, {}];
  const mistake = fc.record({
    holdings: book,
    isRun: fc.boolean(),
    kind: fc.constantFrom(...Object.keys(MISTAKES)),
    file: fc.nat(),
    a: fc.nat(9999),
    b: fc.nat(9999),
  });
  await fc.assert(
    fc.asyncProperty(fc.noBias(mistake), async ({ holdings, isRun, kind, file, a, b }) => {
      const right = filesOf(holdings);
      const names = ["positions.csv", "prices.csv", ...(isRun ? ["cleared.csv"] : ["register.csv", "cash.csv"])];
      const name = pick(names, file);
      const others = names.filter((other) => other !== name).map((other) => right[other]);
      const wrong = MISTAKES[kind](right[name], a, b, { others, thursday: filesOf(holdings, 25)[name] });
      workspace({
        ...Object.fromEntries(names.map((each) => [each, text(right[each])])),
        ...Object.fromEntries(wrong.map((each, at) => [`wrong-${at}`, each])),
      });
      const run = (given, out) =>
        baxJson(
          isRun ? "dry-run" : "reconcile",
          names.flatMap((each) => given(each).flatMap((path) => [OPTIONS[each], path])),
          isRun ? ["--out", out] : [],
        );

      expect((await run((each) => [each], "right")).verdict).toBe("complete");
      const { verdict = "refused" } = await run(
        (each) => (each === name ? wrong.map((_, at) => `wrong-${at}`) : [each]),
        "found",
      );
      counts[verdict] = (counts[verdict] ?? 0) + 1;
      if (verdict !== "complete") return;

      harmless[`${kind} in ${name}`] = (harmless[`${kind} in ${name}`] ?? 0) + 1;
      const said = `${kind} in ${name}:\n${wrong.join("\n")}`;
      expect(CHANGES_THE_MEANING, said).not.toContain(kind);
      if (isRun) {
        for (const each of ["liquidation-trades", "opening-trades", "cash-adjustments"])
          expect(read(`found/${each}.csv`), said).toBe(read(`right/${each}.csv`));
      } else if (OPTIONS[name] === "--received" && kind !== "drop a column") {
        // An empty cell says nothing, and so says nothing wrong.
        expect(bookedIn(wrong), said).toEqual(
          bookedIn([text(right[name])]).map((cells) => cells.map((cell) => expect.toBeOneOf([cell, ""]))),
        );
      }
    }),
    { ...seeded(100), endOnFailure: true },
  );
  showCounts({ ...counts, harmless });
  expect(Object.keys(counts).sort()).toEqual(["complete", "failed", "incomplete", "refused"]);
});
