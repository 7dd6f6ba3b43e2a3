import { expect, test } from "vitest";
import { nearestSymbol } from "../../src/market/nearest-symbol.js";
import { CODES } from "../support/markets.js";

const VALID = ["BAXM24", ...CODES.flatMap((code) => [`BAX${code}`, `CRA${code}`])];

test.each([
  ["BAXZZ4", "BAXZ24"],
  ["BAXU42", "BAXU24"],
  ["BAXH24", "BAXH25"],
  ["BAXM26", "BAXM25"],
  ["BAX 16SEP24", "BAXU24"],
  ["bax 18 déc. 2025", "BAXZ25"],
  ["BAX 240916", "BAXU24"],
  ["CRA 2503", "CRAH25"],
  ["CORU24x", "CRAU24"],
  ["CRA 18DEC24", "CRAU24"],
  ["CRA 20250319", "CRAZ24"],
  ["BAX", ""],
])("the symbol nearest to %s is %s", (typed, nearest) => expect(nearestSymbol(typed, VALID)).toBe(nearest));
