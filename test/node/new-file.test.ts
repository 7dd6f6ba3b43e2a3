import { expect, test } from "vitest";
import { baxJson, POSITIONS, read, workspace } from "../support/cli.js";

test("a profile may be saved in a folder that is not there yet, but not under a file", async () => {
  workspace({ "positions.csv": POSITIONS });
  const saved = (path) => baxJson("inspect", "positions.csv", "--save-profile", path);
  expect((await saved("output/profiles/book.json")).exit).toBe(0);
  expect(JSON.parse(read("output/profiles/book.json")).files).toHaveLength(1);
  expect((await saved("positions.csv/more/book.json")).codes).toEqual(["file-missing"]);
});
