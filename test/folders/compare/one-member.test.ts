import { expect, test } from "vitest";
import { baxJson, dataLines, read } from "../../support/cli.js";
import { changed, compared, twoRuns } from "../../support/comparing.js";

const LIVE = { command: "convert" };
const BOOK = changed("0478,FIRM,BAXZ24,4,0", "0478,FIRM,BAXZ24,6,0");

test.each([
  ["--member", { book: BOOK, args: ["--member", "0478"] }],
  ["a book of its own", { book: BOOK.slice(-1) }],
])("a live run and one member's dry run, by %s, are compared for that member alone", async (_, dryRun) => {
  await twoRuns(dryRun, LIVE);
  expect(await compared("--out", "amendment")).toMatchObject({
    exit: 1,
    member: "0478",
    members: [{ member: "0478", cashAdjustment: "-0.10" }],
  });
  expect(dataLines(read("amendment/trades.csv")).map((row) => row.split(",")[1])).toEqual(Array(4).fill("0478"));
  expect((await baxJson("verify", "amendment")).exit).toBe(0);
  expect((await baxJson("compare", "new", "old")).members).toMatchObject([{ cashAdjustment: "0.10" }]);
});

test("a member's dry run that agrees with the live run is the same", async () => {
  await twoRuns({ args: ["--member", "0478"] }, LIVE);
  expect(await compared()).toMatchObject({ exit: 0, same: true, member: "0478" });
});

test("a member that the live run lacks is refused", async () => {
  await twoRuns({ book: ["0777,FIRM,BAXZ24,4,0"], args: ["--member", "0777"] }, LIVE);
  expect(await compared()).toMatchObject({ exit: 2, codes: ["compare-other-member"] });
});
