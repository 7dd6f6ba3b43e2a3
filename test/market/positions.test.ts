import { expect, test } from "vitest";
import { looseId, opposite } from "../../src/market/positions.js";

test("an id is loosened of its leading zeros, its case and its kind of space, and of nothing else", () => {
  expect(["00A0b", "1001", "000", "A\u00a0B"].map(looseId)).toEqual(["a0b", "1001", "0", "a b"]);
});

test("each side is the other's opposite", () => expect(["LONG", "SHORT"].map(opposite)).toEqual(["SHORT", "LONG"]));
