// The kinds of file that are told by their columns.

import { positionsSchema } from "../conversion/inputs/book/schema.js";
import { ACCOUNTS_SCHEMA, OPEN_INTEREST_SCHEMA } from "../conversion/inputs/schemas.js";
import { PRICES_SCHEMA } from "../market/prices/schema.js";
import { RECEIVED_SCHEMA } from "../reconcile/received/schema.js";
import { ANNOUNCEMENTS_SCHEMA } from "../rulebook/contract/schema.js";
import { TAPE_SCHEMA } from "../rulebook/daily/tape/schema.js";
import { FIXINGS_SCHEMA } from "../rulebook/final/schema.js";
import type { Schema } from "../tables/schema/schema.js";
import type { FileKind } from "./file-kind.js";

export const SCHEMAS: Record<FileKind, Schema> = {
  positions: positionsSchema(true),
  prices: PRICES_SCHEMA,
  received: RECEIVED_SCHEMA,
  accounts: ACCOUNTS_SCHEMA,
  "open-interest": OPEN_INTEREST_SCHEMA,
  fixings: FIXINGS_SCHEMA,
  announcements: ANNOUNCEMENTS_SCHEMA,
  tape: TAPE_SCHEMA,
};
