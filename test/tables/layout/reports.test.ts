// One book, register or price list, laid out in random shapes and containers.
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, put, workspace } from "../../support/cli.js";
import { plainFiles, report, reportFile } from "../../support/reports.js";
import { seeded, showCounts } from "../../support/seeds.js";

const MEMBER = ["--member", "1"];

/** What a run makes of the report: its fingerprint or the rows compared, or else that it was refused. */
async function outcome(kind, file, ...more) {
  const inputs = [
    "--positions",
    kind === "book" ? file : "book.csv",
    "--prices",
    kind === "prices" ? file : "prices.csv",
    ...MEMBER,
  ];
  const command = kind === "register" ? ["reconcile", "--received", file, "--kinds", "opening"] : ["dry-run"];
  const { exit, fingerprint, compared, problems } = await baxJson(command, inputs, more.flat());
  return { figures: exit === 2 ? "refused" : kind === "register" ? { exit, compared } : fingerprint, problems };
}

async function cleanFigures(given) {
  workspace(plainFiles(given));
  if (given.kind !== "register")
    return (await outcome(given.kind, given.kind === "book" ? "book.csv" : "prices.csv")).figures;
  const [rows, contracts] = [
    given.holdings.length,
    given.holdings.reduce((sum, { quantity }) => sum + Math.abs(quantity), 0),
  ];
  const tally = { rows, contracts, amount: null };
  return { exit: 0, compared: [{ kind: "opening", expected: tally, received: tally }] };
}

test("a report gives the clean file's figures or is refused, and its profile always gives them", async () => {
  let [read, all] = [0, 0];
  await fc.assert(
    fc.asyncProperty(fc.noBias(report), async (given) => {
      const { kind } = given;
      const clean = await cleanFigures(given);
      const { bytes, entry, options } = reportFile(given);
      const longer = reportFile({
        ...given,
        titleLines: given.titleLines + 150,
        ignoredColumns: given.ignoredColumns + 3,
      });
      put({ report: bytes, longer: longer.bytes, "right.json": JSON.stringify({ files: [entry] }) });
      const said = (found) => `${JSON.stringify(found.problems.slice(0, 2))}\n${bytes.length < 3000 ? bytes : ""}`;

      const found = await outcome(kind, "report", options);
      expect([clean, "refused"], said(found)).toContainEqual(found.figures);
      const stated = await outcome(kind, "report", "--profile", "right.json");
      expect(stated.figures, said(stated)).toEqual(clean);
      all++;

      if (found.figures === "refused") return;
      read++;
      const padded = await outcome(kind, "longer", options);
      expect(padded.figures, said(padded)).toEqual(clean);

      const as = { book: "positions", register: "received", prices: "prices" }[kind];
      await baxJson("inspect", "report", "--as", as, "--save-profile", "draft.json", MEMBER, options);
      fs.renameSync("report", "next-day");
      const drafted = await outcome(kind, "next-day", "--profile", "draft.json");
      expect(drafted, said(drafted)).toEqual({
        figures: clean,
        problems: found.problems.map((problem) => expect.objectContaining({ code: problem.code })),
      });
    }),
    { ...seeded(20), endOnFailure: true },
  );
  showCounts({ reports: all, readWithNoProfile: read });
  expect(read / all).toBeGreaterThan(0.6);
});
