import { beforeEach, expect, test } from "vitest";
import { readingsOf } from "../../../src/tables/values/numbers.js";
import { baxJson, INPUTS, POSITIONS, PRICES, put, workspace } from "../../support/cli.js";
import { CONTAINERS } from "../../support/containers.js";
import { book } from "../../support/reading.js";

beforeEach(() => void workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES }));

test.each(["10\n250", "10\r\n250", "10 \r 250", "10\t250", "10\u2028250", "-\n250", "250\n-"])(
  "%j is no number",
  (text) => expect(readingsOf(text)).toEqual({}),
);

test.each(["10 250", "10\u00a0250", "10\u202f250", "\n10250\n", "$\n10 250", "10 250\nCAD"])(
  "%j is one number",
  (text) => expect(String(readingsOf(text)["."])).toBe("10250"),
);

// A browser shows a line end of the source as a space. The tests of HTML have its own line breaks.
test.each(Object.keys(CONTAINERS).filter((name) => name !== "html"))(
  "a quantity on two lines is refused in %s",
  async (name) => {
    const rows = [
      ["member", "account", "contract", "long", "short"],
      ["1", "A", "BAXU24", "10\n250", "0"],
    ];
    expect((await book(CONTAINERS[name](rows))).outcome).toEqual(["number-invalid@2"]);
  },
);

test("an amount on two lines is refused", async () => {
  put({ "cash.csv": 'member,account,contract,amount\n0101,A,BAXU24,"10\n250.00"\n' });
  expect(await baxJson("reconcile", INPUTS, "--received", "cash.csv")).toMatchObject({
    exit: 2,
    problems: [{ code: "number-invalid", line: 2 }],
  });
});
