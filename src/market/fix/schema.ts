// What a schema needs in order to read FIX and FIXML. The readers are loaded only when such a file is met.

import type { Schema } from "../../tables/schema/schema.js";

export const fixReader =
  (holds: "positions" | "positions-and-trades"): NonNullable<Schema["readMessages"]> =>
  async (file, encoding, context) =>
    (await import("./tables.js")).fixTables(file, holds, encoding, context);
