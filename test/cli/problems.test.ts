import fs from "node:fs";
import { vi } from "vitest";
import { commandLineMessages } from "../../src/cli/problems.en.js";
import { testProblems } from "../support/problem-documented.js";
import { DRY, given, LIVE } from "../support/problem-examples.js";
import { asOnWindows, systemError } from "../support/systems.js";

testProblems(commandLineMessages, {
  usage: () => ["terms", "--colour"],
  "option-repeated": () => [...LIVE, "--out", "again"],
  "option-dash": () => [...DRY, "–strict"],
  "option-empty": () => [...DRY, "--out"],
  "path-line-end": () => [...DRY, "--out", "out\r"],
  "wildcard-several": () => {
    asOnWindows();
    return ["check-risk-file", "*.csv"];
  },
  "file-litter": given({ "~$prices.xlsx": "x" }, [...DRY, "~$prices.xlsx"]),
  "current-folder-gone": () => {
    vi.spyOn(process, "platform", "get").mockReturnValue("linux");
    vi.spyOn(fs.realpathSync, "native").mockImplementation(() => {
      throw systemError("ENOENT");
    });
    return DRY;
  },
  interrupted: () => DRY,
});
