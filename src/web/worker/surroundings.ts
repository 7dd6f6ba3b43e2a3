// What the view of one file draws on, besides the file itself.

import type { Problems } from "../../shared/problems/problem.js";
import type { Receipt } from "../../tables/receipt.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import type { Job } from "../protocol.js";
import type { FileRead } from "./read-each.js";
import type { WatchedTable } from "./watcher.js";

export interface RunSeen {
  readonly tables: readonly WatchedTable[];
  /** None where the run was refused. */
  readonly receipts: readonly Receipt[];
  readonly problems: Problems;
  /** The rows that its open points name. */
  readonly places: readonly { readonly file: string | undefined; readonly line: number | undefined }[];
}

export interface Surroundings {
  readonly files: readonly FileRead[];
  readonly run: RunSeen | undefined;
  readonly job: Job;
  readonly settings: ReadSettings;
  readonly member: string | undefined;
}
