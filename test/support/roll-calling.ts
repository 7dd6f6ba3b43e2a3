// Short ways to make an operator's run and its members' replies, and to call the roll.
import fs from "node:fs";
import { zipSync } from "fflate";
import { baxJson, filesUnder, workspace } from "./cli.js";
import { BOOK, runInto } from "./comparing.js";
import { edit, rehash } from "./tamper.js";

export const rowsOf = (member, book = BOOK) => book.filter((row) => row.startsWith(`${member},`));

/** Makes the folder `run` in a fresh workspace. */
export async function marketRun({ args = [], ...given } = {}) {
  workspace();
  fs.mkdirSync("replies");
  return runInto("run", { ...given, args: [...(given.command ? [] : ["--whole-market"]), ...args] });
}

/** Makes the folder `replies/NAME`, by default from that member's own rows of the market. */
export async function reply(name, given = {}) {
  await runInto(name, { book: rowsOf(name), ...given });
  fs.renameSync(name, `replies/${name}`);
}

export function madeAt(name, time) {
  for (const path of filesUnder(`replies/${name}`).filter((path) => path.endsWith("manifest.json")))
    edit(`replies/${name}/${path}`, /"time": ?"[^"]*"/, `"time": "${time}"`);
  rehash(`replies/${name}`);
}

/** With the files at its top, as the web page makes it. */
export const zipOf = (folder, more = {}) =>
  zipSync({
    ...Object.fromEntries(filesUnder(folder).map((path) => [path, fs.readFileSync(`${folder}/${path}`)])),
    ...more,
  });

export async function rollCall(...args) {
  const called = await baxJson(
    "roll-call",
    ...(args.length > 0 && !args[0].startsWith("-") ? [] : ["run", "replies"]),
    args,
  );
  const byMember = Object.fromEntries((called.members ?? []).map((each) => [each.member, each]));
  return {
    ...called,
    byMember,
    statuses: Object.fromEntries(Object.entries(byMember).map(([member, { status }]) => [member, status])),
    causes: Object.fromEntries((called.unusable ?? []).map(({ file, cause }) => [file.replaceAll("\\", "/"), cause])),
  };
}
