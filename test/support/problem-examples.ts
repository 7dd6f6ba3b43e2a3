// Short ways to write an input that produces a problem.

import fs from "node:fs";
import { vi } from "vitest";
import { bax, HEADER, INPUTS, put } from "./cli.js";
import { riskFile } from "./risk-files.mjs";
import { edit, rehash } from "./tamper.js";

export const BALANCED = `${HEADER}\n0101,A,BAXU24,1,0\n0215,B,BAXU24,0,1\n`;
export const DRY = ["dry-run", ...INPUTS];
export const LIVE = ["convert", ...INPUTS, "--out", "out"];
export const SHEET = [HEADER.split(","), ["1", "A", "BAXU24", "1", "0"]];
export const FRIDAY = riskFile("20240426");

// Each example prepares the workspace and gives the command line.
export const given =
  (files, args = DRY) =>
  () => {
    put(files);
    return args;
  };
export const file = (content, ...more) => given({ "positions.csv": content }, [...DRY, ...more]);
export const rows = (...lines) => file(`${HEADER}\n${lines.join("\n")}\n`);
export const columns = (header, ...lines) =>
  file(`member,account,${header}\n${lines.map((line) => `0101,A,${line}\n`).join("")}`);
export const prices = (...lines) =>
  given({ "prices.csv": `date,contract,settle\n${lines.map((line) => `2024-04-${line}\n`).join("")}` });
export const risk = (content) => given({ risk: content }, ["check-risk-file", "risk"]);
export const received = (content, ...more) =>
  given({ sent: content }, ["reconcile", ...INPUTS, "--received", "sent", ...more]);
export const afterRun =
  (change, args = ["verify", "out"]) =>
  async () => {
    await bax(DRY, "--out", "out");
    change();
    return args;
  };
export const forged = (name, from, to) =>
  afterRun(() => {
    edit(`out/${name}`, from, to);
    rehash("out");
  });
export const failingWith = (error) => () => {
  vi.spyOn(fs, "mkdirSync").mockImplementation(() => {
    throw error;
  });
  return [...DRY, "--out", "out"];
};
