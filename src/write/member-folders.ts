import { sha256Of } from "../domain/bytes.js";
import { groupBy } from "../domain/collections.js";
import type { NewHash } from "../domain/host.js";
import { withoutAccents } from "../domain/spelling.js";

export const MEMBERS = "members";

const SAFE = /^[A-Za-z0-9]([\w.-]{0,62}[A-Za-z0-9])?$/;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * Each member's folder name: its id, if that is safe on every system and like no other where case is ignored.
 * Any other gets a name that begins with `_`, as no safe id does, and ends with a hash of the id.
 */
export function memberFolderNames(members: readonly string[], newHash: NewHash): Map<string, string> {
  const alike = groupBy(members, (member) => member.toLowerCase());
  return new Map(
    members.map((member) => {
      const isSafe =
        SAFE.test(member) && !RESERVED_ON_WINDOWS.test(member) && alike.get(member.toLowerCase())?.length === 1;
      const legible =
        withoutAccents(member)
          .match(/[A-Za-z0-9]+/g)
          ?.join("-")
          .slice(0, 32) ?? "";
      return [member, isSafe ? member : `_${legible}-${sha256Of(member, newHash).slice(0, 16)}`];
    }),
  );
}
