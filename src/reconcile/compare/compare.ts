// How two lines differ. Values are compared, not text, and exactly.
import { groupBy, total } from "../../domain/collections.js";
import { amountText, type Decimal, priceText, toCents } from "../../domain/money.js";
import type { Entry } from "../../domain/received.js";
import { type Difference, type FigureField, labelDifference } from "./breaks.js";
import { type Line, lineOf } from "./lines.js";

/** With no side, a quantity may fairly be the net, its size, or both sides added up. A mark's is not compared. */
export function quantityAgrees(expected: Line, { quantity, kind }: Line): boolean {
  if (quantity === undefined || quantity === expected.quantity || kind === "mark-to-market") return true;
  return (
    !expected.side &&
    [Math.abs(expected.quantity ?? 0), total(expected.rows, (row) => row.quantity ?? 0)].includes(quantity)
  );
}

export const isSame = (a: Decimal | undefined, b: Decimal | undefined): boolean => a === b || (!!a && !!b && a.eq(b));

export const sizesAgree = (expected: Line, received: Line): boolean =>
  quantityAgrees(expected, received) && expected.long === received.long && expected.short === received.short;

export const figuresAgree = (expected: Line, received: Line): boolean =>
  sizesAgree(expected, received) && isSame(expected.price, received.price) && isSame(expected.amount, received.amount);

export interface FigureDifference extends Difference {
  readonly field: FigureField;
  /** The received price or amount. */
  readonly figure?: Decimal;
}

export function figureDifferences(expected: Line, received: Line, multiplier: Decimal): FigureDifference[] {
  const { rows } = received;
  const differences: FigureDifference[] = [];
  for (const field of ["quantity", "long", "short"] as const) {
    const [net = 0, theirs = 0] = [expected[field], received[field]];
    // A net short is negative here, and a file with no sides may give only its size.
    const ours = theirs < 0 ? net : Math.abs(net);
    if (field === "quantity" ? quantityAgrees(expected, received) : ours === theirs) continue;
    const gap = theirs - ours;
    differences.push({
      field,
      expected: `${ours}`,
      received: `${theirs}`,
      difference: `${gap}`,
      rows,
      money: undefined,
      contracts: Math.abs(gap),
    });
  }
  if (expected.price) differences.push(...priceDifferences(expected.price, rows, multiplier));
  if (expected.amount && received.amount && !expected.amount.eq(received.amount)) {
    const gap = received.amount.minus(expected.amount);
    differences.push({
      field: "amount",
      expected: amountText(expected.amount),
      received: amountText(received.amount),
      difference: amountText(gap),
      rows,
      money: gap.abs(),
      contracts: 0,
      figure: received.amount,
    });
  }
  return differences;
}

/** One for each wrong price, since the parts of a split trade may not share theirs. */
function priceDifferences(price: Decimal, rows: readonly Entry[], multiplier: Decimal): FigureDifference[] {
  const wrong = rows.filter((row) => !isSame(row.price, price));
  return [...groupBy(wrong, (row) => row.price?.toFixed()).values()].map((alike) => {
    const { price: figure = price, kind } = alike[0];
    const gap = figure.minus(price);
    const contracts = total(alike, (row) => row.quantity ?? 0);
    const money = kind === "price" ? undefined : toCents(gap.abs().times(multiplier).times(contracts));
    return {
      field: "price",
      expected: priceText(price),
      received: priceText(figure),
      difference: priceText(gap),
      rows: alike,
      money,
      contracts,
      figure,
    };
  });
}

const DETAILS = ["effect", "date", "counterparty"] as const;

/** A trade's details, where the received file gives them. */
export function detailDifferences(expected: Line, received: Line): Difference[] {
  const [ours] = expected.rows;
  if (!ours?.effect) return [];
  return DETAILS.flatMap((field) => {
    const wrong = received.rows.filter(
      (row) => row[field] !== undefined && row[field]?.toUpperCase() !== ours[field]?.toUpperCase(),
    );
    return wrong.length === 0 ? [] : groupedLabels(wrong, received, field, ours[field] ?? "", (row) => row[field]);
  });
}

/** One difference for each wrong label among some of a line's rows. */
export function groupedLabels<Row extends Entry>(
  rows: readonly Row[],
  line: Line,
  field: Difference["field"],
  expected: string,
  labelOf: (row: Row) => string | undefined,
): Difference[] {
  return [...groupBy(rows, labelOf)].map(([label, alike]) =>
    labelDifference(field, expected, label ?? "", lineOf(alike, line.side) ?? line),
  );
}
