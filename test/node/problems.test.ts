import fs from "node:fs";
import { diskMessages } from "../../src/node/problems.en.js";
import { testProblems } from "../support/problem-documented.js";
import { afterRun, DRY } from "../support/problem-examples.js";
import { asOnWindows, failWhen, openInExcel } from "../support/systems.js";

const onWindows =
  (...args) =>
  () => {
    asOnWindows();
    return args;
  };

testProblems(diskMessages, {
  "folder-in-source": () => ["compare", "old", "new", "--out", "new/amendment"],
  "file-exists": () => ["inspect", "positions.csv", "--save-profile", "prices.csv"],
  "file-is-folder": () => [...DRY, "--positions", "."],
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
  "name-forbidden": onWindows(...DRY, "--out", "run 15:00"),
  "drive-missing": onWindows(...DRY, "--out", "Q:\\out"),
});
