import type { Host } from "../domain/host.js";
import type { PublicKey } from "../domain/signatures.js";
import type { Verification } from "../report/verification.js";
import { findFolder } from "../verify/find-folder.js";
import type { StoredFolder } from "../verify/stored-folder.js";
import { verifyFolder } from "../verify/verify.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";

/** With a `key`, the folder must have been signed by it. */
export const verify = (folder: StoredFolder, host: Host, key?: PublicKey): Promise<Outcome<Verification>> =>
  outcomeOf(async (problems) => {
    const found = await verifyFolder(findFolder(folder), key, problems, host);
    return { ...found, isSound: problems.errorCount === 0 };
  });
