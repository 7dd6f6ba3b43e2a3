// The kinds of file that only the rulebook's commands read. Each reader is loaded when a file needs it.

import type { FileKind } from "../inspect/kind.js";
import { keysOf } from "../shared/collections.js";
import { textsOf } from "../tables/values/grid.js";
import { ANNOUNCEMENTS_SCHEMA } from "./contract/schema.js";
import { TAPE_SCHEMA } from "./daily/tape/schema.js";
import { FIXINGS_SCHEMA } from "./final/schema.js";
import { SWAP_SCHEMAS } from "./swaps/schemas.js";

export const TAPE: FileKind = {
  name: "tape",
  schema: TAPE_SCHEMA,
  fits: ({ hasAny }, { asBook }) => hasAny("time") && hasAny("event") && !asBook.hasAny("account"),
  takesCaptures: true,
  async read(file, { priceDate }, settings) {
    const { readTape } = await import("./daily/tape/read-tape.js");
    const { USUAL_CLOSE } = await import("./daily/procedures/tape.js");
    return readTape([file], { date: priceDate, close: USUAL_CLOSE }, settings);
  },
};

export const FIXINGS: FileKind = {
  name: "fixings",
  schema: FIXINGS_SCHEMA,
  fits: ({ isWhole }, { hasOnlyADate }) => hasOnlyADate && isWhole,
  read: async (file, _options, settings) => (await import("./final/fixings.js")).readFixings(file, {}, settings),
};

export const ANNOUNCEMENTS: FileKind = {
  name: "announcements",
  schema: ANNOUNCEMENTS_SCHEMA,
  // Any table may have a column of dates, so this one must have no column that is left over.
  fits: ({ isWhole, fields, detection }, { hasOnlyADate }) =>
    hasOnlyADate && isWhole && !!detection && fields.length === textsOf(detection.frame.header).length,
  read: async (file, _options, settings) =>
    (await import("./contract/announcements.js")).readAnnouncements(file, settings),
};

/** Their columns do not tell these from fixings or prices, so they have no rule and need `--as`. */
export const SWAP_TABLES: readonly FileKind[] = keysOf(SWAP_SCHEMAS).map((name) => ({
  name,
  schema: SWAP_SCHEMAS[name],
  read: async (file, _options, settings) =>
    (await import("./swaps/read-swap-tables.js")).readSwapTable(name, file, {}, settings),
}));
