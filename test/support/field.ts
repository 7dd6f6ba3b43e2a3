// Runs a group of test/cases/field through the command line. test/cases/README.md explains the keys of cases.json.
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { baxJson, cases, ROOT, read } from "./cli.js";

function scratchFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), "bax-cra-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return join(folder, "out");
}

/** Until the test ends. */
function enter(folder, timeZone) {
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(ROOT);
    vi.unstubAllEnvs();
  });
  if (!timeZone) return;
  vi.stubEnv("TZ", timeZone);
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timeZone);
}

/** `inspect` reads a capture as a tape. */
const NEEDS_RULEBOOK = /^(contract|daily-settlement|final-settlement|swap-price) |^inspect \S+\.pcap/;

/** `test/rulebook/` runs the cases that need the rulebook, and the group's own test runs the others. */
export const fieldCases = (group, ofRulebook) =>
  Object.entries(JSON.parse(read(cases("field", group, "cases.json")))).filter(
    ([, { run }]) => NEEDS_RULEBOOK.test(run) === ofRulebook,
  );

export function testFieldCases(group, { timeZones = [undefined], ofRulebook = false } = {}) {
  const all = fieldCases(group, ofRulebook);
  const rows = all.flatMap(([folder, given]) =>
    timeZones.map((TZ) => [`${folder}: ${given.about}${TZ ? `, in ${TZ}` : ""}`, folder, given, TZ]),
  );
  test.each(rows)("%s", async (_, folder, given, TZ) => {
    const { about, run, env, exit = 0, same, names, causes, code, verdict, open, unreversed, ...unknown } = given;
    expect(unknown, "keys that nothing checks").toEqual({});
    enter(cases("field", group, folder), TZ ?? env?.TZ);
    const result = (line, more = []) => baxJson(line.split(" "), more);
    const out = unreversed && scratchFolder();
    const found = await result(run, out ? ["--out", out] : []);

    expect(found.exit, JSON.stringify(found.problems)).toBe(exit);
    const figures = found.compared ? { compared: found.compared } : { fingerprint: found.fingerprint ?? "none" };
    if (same) expect(await result(same)).toMatchObject({ exit: 0, ...figures });
    for (const name of names ?? [])
      expect(found.problems.map(({ message, column }) => `${message} ${column}`).join("\n")).toContain(name);
    if (causes) expect([...new Set(found.breaks.map(({ cause }) => cause))].sort()).toEqual(causes.toSorted());
    if (code) expect([...found.problems, ...(found.notes ?? [])].map((said) => said.code)).toContain(code);
    if (verdict) expect(found.verdict).toBe(verdict);
    if (open) {
      expect(found.verdict).toBe("incomplete");
      expect(found.openPoints.map((point) => point.code)).toContain(open);
    }
    if (unreversed) {
      for (const name of ["trades.csv", "cash.csv"])
        expect(read(join(out, "corrections", name))).not.toContain(unreversed);
    }
  });
}
