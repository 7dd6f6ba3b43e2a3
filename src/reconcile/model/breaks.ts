import type { Sides } from "../../market/positions.js";
import { Amount, amountText } from "../../shared/amount.js";
import { priceText } from "../../shared/money.js";
import type { Entry } from "../entries.js";
import type { Line, LinePair } from "./lines.js";

/** From the most specific to the least. Between causes that account for as many rows, the earlier is named. */
export const CAUSES = [
  "id-reformatted",
  "duplicate",
  "netted",
  "not-netted",
  "sign-reversed",
  "side-reversed",
  "not-converted",
  "ineligible",
  "untruncated-price",
  "three-decimals",
  "spread-added",
  "spread-omitted",
  "wrong-month",
  "other-day-price",
  "wrong-account",
  "wrong-date",
  "wrong-scale",
  "other-spread",
  "quantity",
  "missing",
  "unexpected",
  "unexplained",
] as const;
export type Cause = (typeof CAUSES)[number];

export type FigureField = "quantity" | "long" | "short" | "price" | "amount";
export type BreakField =
  FigureField | "row" | "account" | "member" | "contract" | "side" | "effect" | "date" | "counterparty";

/** Text, or both sides of a position. */
export type BreakValue = string | Sides;

/** As our files write it. A position of 10 long and 3 short is `L10 S3`. */
export const valueText = (value: BreakValue): string =>
  typeof value === "string" ? value : `L${value.long} S${value.short}`;

/** What differs. Figures are exact, in plain notation; a side that has nothing is empty. */
export interface Difference {
  readonly field: BreakField;
  readonly expected: BreakValue;
  readonly received: BreakValue;
  /** Received less expected, where both are figures. */
  readonly difference: string;
  /** The received rows at fault. */
  readonly rows: readonly Entry[];
  /** The dollars that are wrong or in the wrong place, where the rows carry an amount or a wrong price. */
  readonly money: Amount | undefined;
  readonly contracts: number;
}

export interface Break extends Difference, Pick<Line, "kind" | "member" | "account" | "contract" | "side"> {
  readonly cause: Cause;
  /** Every cause that reproduces a wrong price or amount. `causeChooser` picks `cause` from these. */
  readonly causes?: readonly Cause[];
  /** The spread that the BAX would have been closed at. It is kept only for `other-spread`. */
  readonly spread?: string | undefined;
  /** For a missing row: a received one with its very figures, which was cancelled or reversed. */
  readonly cancelledTwin?: Entry;
}

export function breakAt({ kind, member, account, contract, side }: Line, cause: Cause, what: Difference): Break {
  // A spread would keep the fields in a second block of memory, and there may be a break for every row.
  const { field, expected, received, difference, rows, money, contracts } = what;
  return {
    kind,
    member,
    account,
    contract,
    side,
    cause,
    field,
    expected,
    received,
    difference,
    rows,
    money,
    contracts,
  };
}

/** Some expected lines and some received rows that are accounted for together, and what is wrong between them. */
export interface Finding {
  readonly expected: readonly (Line | undefined)[];
  readonly rows: readonly Entry[];
  readonly breaks: readonly Break[];
}

export const findingOf = (pairs: readonly (LinePair | undefined)[], breaks: readonly Break[]): Finding => ({
  expected: pairs.map((pair) => pair?.expected),
  rows: pairs.flatMap((pair) => pair?.received?.rows ?? []).slice(),
  breaks,
});

/** A figure that differs. The list holds the expected figure, the received one, and their difference. */
export function gapDifference(
  field: BreakField,
  [expected, received, difference]: readonly (string | number)[],
  rows: readonly Entry[],
  contracts: number,
  money?: Amount,
): Difference {
  return {
    field,
    expected: `${expected}`,
    received: `${received}`,
    difference: `${difference}`,
    rows,
    money,
    contracts,
  };
}

export function sizeDifference(field: "quantity" | "long" | "short", expected: Line, received: Line): Difference {
  const [net = 0, theirs = 0] = [expected[field], received[field]];
  // A net short is negative here, and a file with no sides may give only its size.
  const ours = theirs < 0 ? net : Math.abs(net);
  return gapDifference(field, [ours, theirs, theirs - ours], received.rows, Math.abs(theirs - ours));
}

export const contractsIn = (line: Line | undefined): number =>
  Math.abs(line?.quantity ?? 0) + (line?.long ?? 0) + (line?.short ?? 0);

/** A whole row, by its main figure: the amount, the quantity, both sides of a position, or the price. */
function rowValue(line: Line | undefined): BreakValue {
  if (!line) return "";
  if (line.amount) return amountText(line.amount);
  if (line.kind === "position") return { long: line.long ?? 0, short: line.short ?? 0 };
  return line.kind === "price" && line.price ? priceText(line.price) : `${line.quantity ?? ""}`;
}

/** One side has a row that the other lacks, or the two rows differ as a whole. */
export function rowDifference(expected: Line | undefined, received: Line | undefined): Difference {
  const kind = (expected ?? received)?.kind;
  const gap =
    (expected?.amount || received?.amount) && (received?.amount ?? Amount.ZERO).minus(expected?.amount ?? Amount.ZERO);
  const signedSize = (line: Line | undefined): number => (line?.quantity ?? 0) + (line?.long ?? 0) - (line?.short ?? 0);
  const difference = gap ? amountText(gap) : kind === "price" ? "" : `${signedSize(received) - signedSize(expected)}`;
  const contracts = Math.abs(contractsIn(received) - contractsIn(expected));
  return {
    field: "row",
    expected: rowValue(expected),
    received: rowValue(received),
    difference,
    rows: received?.rows ?? [],
    money: gap?.abs(),
    contracts,
  };
}

/** The figures are right, and a label on them is not. All that the line carries is then in the wrong place. */
export function labelDifference(field: BreakField, expected: BreakValue, received: BreakValue, line: Line): Difference {
  return {
    field,
    expected,
    received,
    difference: "",
    rows: line.rows,
    money: line.amount?.abs(),
    contracts: contractsIn(line),
  };
}

/** BUY or SELL for a trade, LONG or SHORT for anything else. */
export function sideText({ kind, side }: Pick<Line, "kind" | "side">): string {
  if (!side || (kind !== "liquidation" && kind !== "opening")) return side ?? "";
  return side === "LONG" ? "BUY" : "SELL";
}

/** Whether `expected` and `received` hold figures, and not text from a user's file, such as an account's id. */
export const hasFigures = ({ field }: Break): boolean =>
  ["row", "quantity", "long", "short", "price", "amount"].includes(field);

const MOST_SOURCES = 10;

/** Like `trades.csv:7; trades.csv:12`. */
export function sourceOf({ rows }: Break, nameOf: (file: string) => string = String): string {
  const sources = rows.slice(0, MOST_SOURCES).map(({ file = "", line }) => `${nameOf(file)}:${line}`);
  return sources.join("; ") + (rows.length > MOST_SOURCES ? "; …" : "");
}
