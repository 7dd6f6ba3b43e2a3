import fs from "node:fs";
import { describe } from "vitest";
import { cases } from "../support/cli.js";
import { fieldCases, testFieldCases } from "../support/field.js";

const groups = fs
  .readdirSync(cases("field"))
  .filter((group) => fs.existsSync(cases("field", group, "cases.json")) && fieldCases(group, true).length > 0);

describe.each(groups)("%s", (group) => testFieldCases(group, { ofRulebook: true }));
