import { execSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, read } from "../support/cli.js";

const BUNDLE = join(ROOT, "dist/cli");

test("the notices give the licence text of each bundled library", () => {
  const notices = read(join(BUNDLE, "THIRD-PARTY-NOTICES.txt"))
    .split(/^Name: /m)
    .slice(1);
  const nameOf = (notice) => notice.split(/\s/)[0];
  const hasText = (notice) => /permission (is hereby granted|to use)|redistribution and use/i.test(notice);
  expect(notices.map(nameOf)).toEqual(expect.arrayContaining(["yargs", "csv-parse", "decimal.js"]));
  expect(notices.filter((notice) => !hasText(notice)).map(nameOf)).toEqual([]);
});

test("the package ships the notices and the page", () => {
  const listing = execSync("npm pack --dry-run --ignore-scripts --json", { cwd: ROOT, encoding: "utf8" });
  expect(listing).toContain("dist/cli/THIRD-PARTY-NOTICES.txt");
  expect(listing).toContain("dist/bax-cra.html");
});

test("the page, which travels alone, holds the licences of its own libraries", () => {
  const [, notices] = /<template>(.*?)<\/template>/s.exec(read(join(ROOT, "dist/bax-cra.html")));
  expect(notices.match(/(?<=^Name: ).*/gm)).toEqual(
    expect.arrayContaining(["@noble/ed25519", "@noble/hashes", "csv-parse", "decimal.js", "fflate", "zod"]),
  );
  expect(notices).toMatch(/^Name: @e965\/xlsx$.*^Name: parse5$/ms);
});
