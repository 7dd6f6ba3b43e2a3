import { withGuard, withoutGuard } from "../../shared/formula-guard.js";
import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";

/** How databases export an empty cell. */
const NULL = /^([([<]?null[)\]>]?|\\N|--)$/i;

/** Less the spaces or NUL bytes that pad it. */
export const unpadded = (cell: string): string =>
  cell.includes("\0") ? cell.replace(/^[\s\0]+|(?<![\s\0])[\s\0]+$/g, "") : cell.trim();

const codeOf = (character: string): number => character.charCodeAt(0);
const DIGIT_0 = codeOf("0");
const DIGIT_9 = codeOf("9");
const CAPITAL_A = codeOf("A");
const CAPITAL_N = codeOf("N");
const CAPITAL_Z = codeOf("Z");
const SPACE = codeOf(" ");
const TILDE = codeOf("~");

// These spare most cells a regular expression.
const isDigit = (code: number): boolean => code >= DIGIT_0 && code <= DIGIT_9;
const isCapital = (code: number): boolean => code >= CAPITAL_A && code <= CAPITAL_Z;
export const startsWithDigit = (text: string): boolean => text.length > 0 && isDigit(codeOf(text));
export const startsWithCapital = (text: string): boolean => text.length > 0 && isCapital(codeOf(text));

/** Nearly every cell starts with a digit or a capital, other than the N of NULL, and ends with no padding. */
function isBare(cell: string): boolean {
  const first = codeOf(cell);
  if (!isDigit(first) && (!isCapital(first) || first === CAPITAL_N)) return false;
  const last = cell.charCodeAt(cell.length - 1);
  return last > SPACE && last <= TILDE;
}

/** What a cell says: trimmed, and out of the `="0123"` or the apostrophes that kept it text in a spreadsheet. */
export function cellText(cell: string): string {
  if (cell.length === 0 || isBare(cell)) return cell;
  const text = unpadded(cell);
  if (NULL.test(text)) return "";
  const isWrapped = text.length > 2 && text.startsWith('="') && text.indexOf('"', 2) === text.length - 1;
  const inner = isWrapped ? text.slice(2, -1).trim() : withoutGuard(text);
  return inner.startsWith("'") && withGuard(inner) === inner ? inner.replace(/^['\s]+|\s*'$/g, "") : inner;
}

/** Short cut: an id like this passes `cellText` and `parseId` unchanged. */
export const isPlainId = (text: string): boolean => /^(?!null$)\w[\w-]{0,99}$/i.test(text);

/** Control characters, invisible ones (but for the joiners that some scripts need), and what failed decoding leaves. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\uFFFD]|(?!\u200C|\u200D)\p{Cf}/u;
export const SPREADSHEET_ERROR = /^#(N\/A|FORMULA|DATE|STRUCK! .*|#+|[A-Z/0]+[!?])$/s;
const SCIENTIFIC = /^\d([.,]\d+E\+?|E\+)\d+$/i;

/** A member or an account: NFC, and otherwise as typed. */
export function parseId(text: string, field: string): string | Fault {
  if (text === "") return new Fault("cell-empty", { field });
  const value = text.normalize("NFC");
  if (value.length > 2 * LIMITS.idLength || [...value].length > LIMITS.idLength)
    return new Fault("id-too-long", { value });
  if (UNPRINTABLE.test(value) || SPREADSHEET_ERROR.test(value)) return new Fault("id-invalid", { value });
  return SCIENTIFIC.test(value) ? new Fault("id-scientific", { value }) : value;
}
