// Every kind of file. `inspect`, its `--as` and the web page all go by this list.

import { ANNOUNCEMENTS, FIXINGS, SWAP_TABLES, TAPE } from "../rulebook/kinds.js";
import { ACCOUNTS, OPEN_INTEREST, POSITIONS, PRICES } from "./conversion-kinds.js";
import type { FileKind } from "./kind.js";
import { RECEIVED } from "./received-kind.js";

/** A file is of the first kind whose rule fits it, so the narrowest rules come first. */
export const FILE_KINDS: readonly FileKind[] = [
  ...SWAP_TABLES,
  TAPE,
  ACCOUNTS,
  FIXINGS,
  ANNOUNCEMENTS,
  OPEN_INTEREST,
  RECEIVED,
  PRICES,
  POSITIONS,
];

export const kindNamed = (name: string): FileKind | undefined => FILE_KINDS.find((kind) => kind.name === name);
