// Addresses such as B2, and ranges such as B2:C5.
import { damaged } from "./refusals.js";

export interface Address {
  /** From 1, as the sheet numbers its rows. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
}

export interface Range {
  readonly first: Address;
  readonly last: Address;
}

const BEFORE_A = "A".charCodeAt(0) - 1;

export function parseLine(digits: string): number {
  const line = Number(digits);
  if (!Number.isInteger(line) || line < 1) throw damaged();
  return line;
}

export function parseAddress(text: string): Address {
  const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(text.toUpperCase()) ?? [];
  if (!letters || !digits) throw damaged();
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - BEFORE_A;
  return { line: parseLine(digits), column: number - 1 };
}

/** Any two opposite corners, or one cell. */
export function parseRange(text: string): Range {
  const [one = "", other = one] = text.split(":");
  const [a, b] = [parseAddress(one), parseAddress(other)];
  return {
    first: { line: Math.min(a.line, b.line), column: Math.min(a.column, b.column) },
    last: { line: Math.max(a.line, b.line), column: Math.max(a.column, b.column) },
  };
}
