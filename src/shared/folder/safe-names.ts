import { sha256Of } from "../bytes.js";
import { groupBy } from "../collections.js";
import type { NewHash } from "../host.js";
import { withoutAccents } from "../spelling.js";

const SAFE = /^[A-Za-z0-9]([\w.-]{0,62}[A-Za-z0-9])?$/;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * The name of each member's folder, or each account's page: its id, if that is safe on every system and like no other where case is ignored.
 * Any other gets a name that begins with `_`, as no safe id does, and ends with a hash of the id.
 */
export function safeNames(ids: readonly string[], newHash: NewHash): Map<string, string> {
  const alike = groupBy(ids, (id) => id.toLowerCase());
  return new Map(
    ids.map((id) => {
      const isSafe = SAFE.test(id) && !RESERVED_ON_WINDOWS.test(id) && alike.get(id.toLowerCase())?.length === 1;
      const legible =
        withoutAccents(id)
          .match(/[A-Za-z0-9]+/g)
          ?.join("-")
          .slice(0, 32) ?? "";
      return [id, isSafe ? id : `_${legible}-${sha256Of(id, newHash).slice(0, 16)}`];
    }),
  );
}
