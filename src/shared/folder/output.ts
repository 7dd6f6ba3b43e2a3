import type { Destination } from "./folder.js";
import type { StoredFolder } from "./stored-folder.js";

/** Where a folder is to appear. */
export interface Output {
  readonly name: string;
  /**
   * Clears what killed runs left behind, and tells whether a folder is already there. It refuses a path that could
   * never hold one.
   */
  prepare(): "free" | "occupied";
  /** What is there now. */
  stored(): StoredFolder;
  stage(): StagedFolder;
}

/** A folder being written where nobody sees it. */
export interface StagedFolder extends Destination {
  begin(): void;
  /** Once this is done, nothing written can be lost. */
  syncAll(): Promise<void>;
  /** Makes it appear, whole. False if another run published first. */
  publish(replacing: boolean): boolean | Promise<boolean>;
  /** Removes all that was made and not published. */
  discard(): void;
}
