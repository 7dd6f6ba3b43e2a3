import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BUILT } from "../support/cli.js";
import { IS_LINUX } from "../support/systems.js";
import { runTranscript, sampleWorkspace } from "../support/transcripts.js";
import { fetchNode, scratchFolder } from "./nodes.js";

describe.skipIf(!IS_LINUX)("on the newest Node", () => {
  let [folder, node] = ["", ""];
  beforeAll(() => {
    folder = scratchFolder();
    node = join(fetchNode(`node-linux-${process.arch}@latest`, folder), "node");
    console.log(`The newest Node is ${execFileSync(node, ["--version"], { encoding: "utf8" }).trim()}.`);
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test("the runbook works as written", () => runTranscript("docs/operator/runbook.md", node));

  test("a .gz of several members gives the same run as the file inside", () => {
    sampleWorkspace();
    const book = fs.readFileSync("input/positions.csv");
    fs.writeFileSync("book.gz", Buffer.concat([gzipSync(book.subarray(0, 500)), gzipSync(book.subarray(500))]));
    const [packed, plain] = ["book.gz", "input/positions.csv"].map((positions) => {
      const args = [BUILT, "dry-run", "--positions", positions, "--prices", "input/prices.csv", "--json"];
      return JSON.parse(execFileSync(node, args, { encoding: "utf8" })).fingerprint;
    });
    expect([typeof packed, packed]).toEqual(["string", plain]);
  });

  test("the sample gives the same bytes as on this Node, and no warning", () => {
    sampleWorkspace();
    const sample = "convert --positions input/positions.csv --prices input/prices.csv --out".split(" ");
    const [newest, ours] = [node, process.execPath].map((program, index) => {
      execFileSync(program, ["--throw-deprecation", BUILT, ...sample, `out${index}`]);
      return fs.readFileSync(`out${index}/SHA256SUMS`, "utf8").match(/.*\.csv$/gm);
    });
    expect([newest.length > 10, newest]).toEqual([true, ours]);
  });
});
