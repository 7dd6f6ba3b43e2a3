import type { Host } from "../domain/host.js";
import type { Verification } from "../report/verification.js";
import type { StoredFolder } from "../verify/stored-folder.js";
import { verifyFolder } from "../verify/verify.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";

export const verify = (folder: StoredFolder, host: Host): Promise<Outcome<Verification>> =>
  outcomeOf((problems) => verifyFolder(folder, problems, host));
