// What Windows and network disks do, injected on any system. `vi.restoreAllMocks` undoes each.
import fs from "node:fs";
import { vi } from "vitest";

/** For tests that need signals, links, modes, /proc or a Unix shell. */
export const IS_POSIX = process.platform !== "win32";
export const IS_LINUX = process.platform === "linux";

export const systemError = (code) => Object.assign(new Error(`${code}: injected`), { code, syscall: "injected" });

export const asOnWindows = () => vi.spyOn(process, "platform", "get").mockReturnValue("win32");

/** Takes the pauses out of waiting for a lock. Gives the spy, which counts them. */
export const withoutPauses = () => vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");

/** Makes `fs[name]` fail with the code that `codeFor` gives for its arguments, if it gives one. */
export function failWhen(name, codeFor) {
  const original = fs[name];
  vi.spyOn(fs, name).mockImplementation((...given) => {
    const code = codeFor(...given);
    if (!code) return original(...given);
    if (name === "fsync") return given[1](systemError(code));
    throw systemError(code);
  });
}

/** A program has this file of `folder` open as Excel does: it cannot be written, nor its folder renamed. */
export function openInExcel(folder, file) {
  const path = fs.realpathSync(folder);
  withoutPauses();
  failWhen("renameSync", (from) => from === path && "EPERM");
  failWhen("openSync", (opened, flags) => String(opened).endsWith(file) && flags === "r+" && "EBUSY");
}
