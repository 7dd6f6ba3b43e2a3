import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import type { PublicKey } from "../../shared/signatures.js";
import { findFolder } from "./find-folder.js";
import type { Verification } from "./verification.js";
import { verifyFolder } from "./verify-folder.js";

/** With a `key`, the folder must have been signed by it. */
export const verify = (folder: StoredFolder, host: Host, key?: PublicKey): Promise<Outcome<Verification>> =>
  outcomeOf(async (problems) => {
    const found = await verifyFolder(findFolder(folder), key, problems, host);
    return { ...found, isSound: problems.errorCount === 0 };
  });
