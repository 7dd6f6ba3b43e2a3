// A folder is written under a hidden name beside its final one, and synced, before it is published.
// Every call that makes, moves or removes a file is synchronous, so a signal handler never meets one half done.

import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Sink } from "../shared/folder/folder.js";
import type { StagedFolder } from "../shared/folder/output.js";
import { Refusal } from "../shared/problems/problem.js";
import { BackgroundWriter } from "./background-writer.js";
import { hiddenPath, remove } from "./hidden-folders.js";
import { rename } from "./locks.js";
import { publishFolder, type Target } from "./publishing.js";
import { canSyncFolders, isUnsupported } from "./sync.js";
import { codeOf, ignoringFailure } from "./system-errors.js";

export class Staging implements StagedFolder {
  readonly #path: string;
  readonly #folders: string[] = [];
  /** The folders above the target that this run made, innermost first. */
  readonly #madeAbove: string[] = [];
  readonly #writer = new BackgroundWriter();

  constructor(private readonly target: Target) {
    this.#path = hiddenPath(target.path);
  }

  begin(): void {
    process.once("exit", this.discard);
    this.#folders.push(this.#path);
    if (fs.existsSync(this.target.path)) this.#beginInside();
    else this.#beginBeside();
  }

  #beginBeside(): void {
    const parent = dirname(this.target.path);
    for (let above = parent; !fs.existsSync(above) && above !== dirname(above); above = dirname(above))
      this.#madeAbove.push(above);
    // One at a time: Node's recursive form can loop for ever where a folder cannot be made.
    for (const folder of this.#madeAbove.toReversed()) {
      try {
        fs.mkdirSync(folder);
      } catch (error) {
        if (codeOf(error) !== "EEXIST") throw error;
      }
    }
    fs.mkdirSync(this.#path);
  }

  /**
   * Makes the hidden folder inside the target and then moves it out, so that its files inherit the target's group and
   * access list.
   */
  #beginInside(): void {
    const inside = join(this.target.path, basename(this.#path));
    fs.mkdirSync(inside, 0o700);
    try {
      rename(inside, this.#path);
    } catch (error) {
      remove(inside);
      throw codeOf(error) === "EXDEV" ? new Refusal("folder-is-top", {}, { file: this.target.name }) : error;
    }
  }

  makeFolder(path: string): void {
    fs.mkdirSync(join(this.#path, path));
    this.#folders.push(join(this.#path, path));
  }

  create(path: string): Sink {
    return this.#writer.create(join(this.#path, path));
  }

  keepUp(): Promise<void> {
    return this.#writer.keepUp();
  }

  /** Once this is done, every file and folder is on the disk. */
  async syncAll(): Promise<void> {
    for (const folder of canSyncFolders() ? this.#folders : []) {
      this.#writer.syncFolder(folder, isUnsupported);
      await this.keepUp();
    }
    await this.#writer.keepUp(0);
    // Lets a pending Ctrl-C be handled before anything is published.
    await new Promise(setImmediate);
  }

  publish(replacing: boolean): boolean {
    return publishFolder({ staged: this.#path, target: this.target, madeAbove: this.#madeAbove, replacing });
  }

  /** Removes all that was made and not published. */
  readonly discard = (): void => {
    process.off("exit", this.discard);
    this.#writer.abandon();
    remove(this.#path);
    for (const folder of this.#madeAbove) ignoringFailure(() => fs.rmdirSync(folder));
  };
}
