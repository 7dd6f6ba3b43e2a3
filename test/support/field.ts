// Runs a group of test/cases/field through the built command. test/cases/README.md explains the keys of cases.json.
import { expect, test } from "vitest";
import { built, cases, read } from "./cli.js";

export function testFieldCases(group, { timeZones = [undefined] } = {}) {
  const all = Object.entries(JSON.parse(read(cases("field", group, "cases.json"))));
  const rows = all.flatMap(([folder, given]) =>
    timeZones.map((TZ) => [`${folder}: ${given.about}${TZ ? `, in ${TZ}` : ""}`, folder, given, TZ]),
  );
  test.each(rows)("%s", (_, folder, { run, env, same, exit, names, causes }, TZ) => {
    const result = (line) => {
      const options = { cwd: cases("field", group, folder), env: { ...process.env, ...env, ...(TZ && { TZ }) } };
      const { status, stdout } = built([...line.split(" "), "--json"], options);
      return { ...JSON.parse(stdout), exit: status };
    };
    const found = result(run);
    expect([exit ?? 0].flat(), JSON.stringify(found.problems)).toContain(found.exit);
    if (same) expect(result(same)).toMatchObject({ exit: 0, fingerprint: found.fingerprint ?? "none" });
    if (names) {
      const said = found.problems.map(({ message, column }) => `${message} ${column}`).join("\n");
      expect(
        names.some((name) => said.includes(name)),
        said,
      ).toBe(true);
    }
    if (causes) expect([...new Set(found.breaks.map(({ cause }) => cause))].sort()).toEqual(causes.toSorted());
  });
}
