// A folder is written under a hidden name beside its final one, synced, and published by one rename.
// Every call that changes the disk is synchronous, so a signal handler never meets one half done.

import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import type { StagedFolder } from "../app/output.js";
import { sha256Of } from "../domain/bytes.js";
import type { Sink } from "../write/folder.js";
import { newHash } from "./host.js";
import { codeOf } from "./system-errors.js";

/** Files are synced in the background, this many at most, while the next are written. */
const MOST_SYNCING = 48;

const hiddenPrefix = (target: string): string => `.bax-cra-${sha256Of(basename(target), newHash).slice(0, 8)}-`;
const hiddenPath = (target: string): string =>
  join(dirname(target), `${hiddenPrefix(target)}${process.pid}-${randomBytes(4).toString("hex")}.tmp`);

/** Cleaning up must not hide the failure that led to it. What stays behind, the next run clears. */
function ignoringFailure(clean: () => void): void {
  try {
    clean();
  } catch {}
}

const remove = (path: string): void => ignoringFailure(() => fs.rmSync(path, { recursive: true, force: true }));

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Removes what killed runs left beside `target`. */
export function clearLeftovers(target: string): void {
  const prefix = hiddenPrefix(target);
  ignoringFailure(() => {
    for (const name of fs.readdirSync(dirname(target))) {
      if (!name.startsWith(prefix) || isRunning(Number.parseInt(name.slice(prefix.length), 10))) continue;
      // Renamed first: if its run is alive on another machine after all, it fails instead of publishing half a folder.
      const doomed = hiddenPath(target);
      ignoringFailure(() => fs.renameSync(join(dirname(target), name), doomed));
      remove(doomed);
    }
  });
}

export class Staging implements StagedFolder {
  readonly #path: string;
  readonly #folders: string[] = [];
  /** The folders above the target that this run made, innermost first. */
  readonly #madeAbove: string[] = [];
  readonly #open = new Set<number>();
  readonly #syncing: Promise<void>[] = [];
  #failure: unknown;

  constructor(private readonly target: string) {
    this.#path = hiddenPath(target);
  }

  begin(): void {
    process.once("exit", this.discard);
    for (let above = dirname(this.target); !fs.existsSync(above); above = dirname(above)) this.#madeAbove.push(above);
    fs.mkdirSync(dirname(this.target), { recursive: true });
    this.makeFolder("");
    // A folder that the operator made beforehand keeps the permissions it was given.
    const existing = fs.statSync(this.target, { throwIfNoEntry: false });
    if (existing) {
      fs.accessSync(this.target, fs.constants.W_OK);
      fs.chmodSync(this.#path, existing.mode);
    }
  }

  makeFolder(path: string): void {
    fs.mkdirSync(join(this.#path, path));
    this.#folders.push(join(this.#path, path));
  }

  create(path: string): Sink {
    const file = fs.openSync(join(this.#path, path), "wx");
    this.#open.add(file);
    return {
      write(bytes) {
        for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done);
      },
      close: () => this.#syncAndClose(file),
    };
  }

  async keepUp(most = MOST_SYNCING): Promise<void> {
    await Promise.all(this.#syncing.splice(0, Math.max(0, this.#syncing.length - most)));
    if (this.#failure) throw this.#failure;
  }

  /** Once this is done, every file and folder is on the disk. */
  async syncAll(): Promise<void> {
    for (const folder of CAN_SYNC_FOLDERS ? this.#folders : []) {
      this.#syncAndClose(fs.openSync(folder, "r"));
      await this.keepUp();
    }
    await this.keepUp(0);
  }

  /** False if another run published first. With `replacing`, what is there is set aside, and put back on any failure. */
  publish(replacing: boolean): boolean {
    const aside = hiddenPath(this.target);
    const undo: (() => void)[] = [];
    const move = (from: string, to: string): void => {
      fs.renameSync(from, to);
      undo.unshift(() => fs.renameSync(to, from));
    };
    try {
      if (replacing) move(this.target, aside);
      // Elsewhere a rename replaces an empty folder, and fails on any other: that is what lets one run of two win.
      else if (process.platform === "win32") ignoringFailure(() => fs.rmdirSync(this.target));
      move(this.#path, this.target);
      for (const folder of [this.target, ...this.#madeAbove]) syncFolder(dirname(folder));
    } catch (error) {
      for (const step of undo) ignoringFailure(step);
      if (!["ENOTEMPTY", "EEXIST"].includes(codeOf(error)) && !(replacing && codeOf(error) === "ENOENT")) throw error;
      remove(aside);
      return false;
    }
    remove(aside);
    return true;
  }

  /** Removes all that was made and not published. */
  readonly discard = (): void => {
    process.off("exit", this.discard);
    for (const file of this.#open) ignoringFailure(() => fs.closeSync(file));
    this.#open.clear();
    remove(this.#path);
    for (const folder of this.#madeAbove) ignoringFailure(() => fs.rmdirSync(folder));
  };

  #syncAndClose(file: number): void {
    this.#open.delete(file);
    const synced = new Promise<void>((resolve) =>
      fs.fsync(file, (syncFailure) =>
        fs.close(file, (closeFailure) => {
          this.#failure ??= syncFailure ?? closeFailure ?? undefined;
          resolve();
        }),
      ),
    );
    this.#syncing.push(synced);
  }
}

/** Windows cannot open a folder to sync it. */
const CAN_SYNC_FOLDERS = process.platform !== "win32";

function syncFolder(path: string): void {
  if (!CAN_SYNC_FOLDERS) return;
  const folder = fs.openSync(path, "r");
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}
