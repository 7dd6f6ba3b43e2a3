import type { Control } from "../convert/control.js";
import type { IsoDate } from "../domain/dates.js";
import type { Terms } from "../domain/terms.js";
import type { Mode } from "./run.js";

/** What `verify` found out about a folder. */
export interface Verification {
  readonly files: number;
  /** Of the CSV files as they are now. */
  readonly fingerprint: string;
  readonly manifest: FolderIdentity | undefined;
  /** Empty where there are no figures to work out again, or they could not be read. */
  readonly controls: readonly Control[];
}

/** What a folder's manifest says that it is. */
export interface FolderIdentity {
  readonly mode: Mode;
  readonly member: string | null;
  readonly terms: Terms;
  readonly options: { readonly priceDate: IsoDate };
}
