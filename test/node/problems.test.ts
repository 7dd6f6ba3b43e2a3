import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { vi } from "vitest";
import { machineMessages } from "../../src/shared/problems/machine.en.js";
import { put } from "../support/cli.js";
import { testProblems } from "../support/problem-documented.js";
import { afterRun, DRY, failingWith, given } from "../support/problem-examples.js";
import { asOnWindows, failWhen, openInExcel, systemError } from "../support/systems.js";

const onWindows =
  (...args) =>
  () => {
    asOnWindows();
    return args;
  };

testProblems(machineMessages, {
  "folder-occupied": given({ "out/mine.txt": "" }, [...DRY, "--out", "out"]),
  "folder-touched": afterRun(() => put({ "out/mine.txt": "" }), [...DRY, "--out", "out"]),
  "folder-is-top": () => [...DRY, "--out", "/"],
  "parent-unwritable": () => {
    failWhen("accessSync", () => "EACCES");
    return [...DRY, "--out", "out"];
  },
  "folder-in-use": () => {
    fs.mkdirSync("out");
    process.chdir("out");
    return onWindows("dry-run", "--positions", "../positions.csv", "--prices", "../prices.csv", "--out", ".")();
  },
  "file-in-use": afterRun(() => openInExcel("out", "expiries.csv"), [...DRY, "--out", "out"]),
  "path-line-end": () => [...DRY, "--out", "out\r"],
  "name-forbidden": onWindows(...DRY, "--out", "run 15:00"),
  "drive-missing": onWindows(...DRY, "--out", "Q:\\out"),
  "wildcard-several": onWindows("check-risk-file", "*.csv"),
  "archive-not-zip": given({ "0478.tar.gz": gzipSync("") }, ["verify", "0478.tar.gz"]),
  "file-litter": given({ "~$prices.xlsx": "x" }, [...DRY, "~$prices.xlsx"]),
  "archive-unreadable": given({ "sent.zip": "PK" }, ["verify", "sent.zip"]),
  "current-folder-gone": () => {
    vi.spyOn(process, "platform", "get").mockReturnValue("linux");
    vi.spyOn(fs.realpathSync, "native").mockImplementation(() => {
      throw systemError("ENOENT");
    });
    return DRY;
  },
  "system-failed": failingWith(Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" })),
  interrupted: () => DRY,
  "internal-error": failingWith(new Error("a description of the defect")),
});
