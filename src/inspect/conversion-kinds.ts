// The kinds of file that a conversion reads.

import { readBook, readCleared } from "../conversion/inputs/book/read-book.js";
import { clearedSchema, positionsSchema } from "../conversion/inputs/book/schema.js";
import { readClearingAccounts } from "../conversion/inputs/clearing-accounts.js";
import { readOpenInterest } from "../conversion/inputs/open-interest.js";
import { ACCOUNTS_SCHEMA, OPEN_INTEREST_SCHEMA } from "../conversion/inputs/schemas.js";
import { UNNAMED_MEMBER } from "../market/positions.js";
import { readPrices } from "../market/prices/read-prices.js";
import { PRICES_SCHEMA } from "../market/prices/schema.js";
import type { Input } from "../shared/inputs.js";
import { Problems } from "../shared/problems/problem.js";
import { openFile } from "../tables/containers/open-file.js";
import { withSource } from "../tables/containers/source.js";
import { detect } from "../tables/layout/detect.js";
import type { ReadSettings } from "../tables/rows/context.js";
import type { Schema } from "../tables/schema/schema.js";
import type { FileKind } from "./kind.js";

export const ACCOUNTS: FileKind = {
  name: "accounts",
  schema: ACCOUNTS_SCHEMA,
  fits: ({ isWhole }, { asBook }) => isWhole && !asBook.hasAny("contract"),
  read: (file, _options, settings) => readClearingAccounts(file, settings),
};

export const OPEN_INTEREST: FileKind = {
  name: "open-interest",
  schema: OPEN_INTEREST_SCHEMA,
  fits: ({ isWhole }, { asBook, hasPrices }) => isWhole && !asBook.hasAny("account") && !hasPrices,
  read: (file, { priceDate }, settings) => readOpenInterest(file, priceDate ?? settings.terms.conversionDate, settings),
};

export const PRICES: FileKind = {
  name: "prices",
  schema: PRICES_SCHEMA,
  fits: ({ isWhole }, { hasHoldings, hasPrices }) => !hasHoldings && (isWhole || hasPrices),
  takesCaptures: true,
  read: (file, { priceDate }, settings) =>
    readPrices(
      [file],
      { priceDate: priceDate ?? settings.terms.conversionDate, isLive: false, takesAnyDay: priceDate === undefined },
      settings,
    ),
};

export const POSITIONS: FileKind = {
  name: "positions",
  schema: positionsSchema(true),
  // It is tried last, so a file that is nothing else is read as a book.
  fits: () => true,
  async read(file, options, settings) {
    const { member = null, netting = null, allowUnknown = false, priceDate = settings.terms.conversionDate } = options;
    const ofBook = { member, netting, allowUnknown, priceDate, requiredDate: null };
    return (await isCleared(file, settings))
      ? readCleared([file], ofBook, member ?? UNNAMED_MEMBER, settings)
      : readBook([file], ofBook, settings);
  },
};

/**
 * The clearing house's positions have the same columns as a book. A file is taken for them only if the profile has
 * an entry for it under "cleared", and none for it as a book.
 */
async function isCleared(table: Input, settings: ReadSettings): Promise<boolean> {
  if (!settings.options.profile?.files.some((entry) => entry.for === "cleared")) return false;
  return withSource(table, settings.host, async (source) => {
    const file = await openFile(source, settings.host);
    const hasEntry = async (schema: Schema): Promise<boolean> =>
      !!(await new Problems().attempt(file.name, () => detect(file, schema, settings)))?.[0].entry;
    return (await hasEntry(clearedSchema(true))) && !(await hasEntry(POSITIONS.schema));
  });
}
