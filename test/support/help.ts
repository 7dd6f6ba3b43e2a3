import { bax } from "./cli.js";

/** Each heading of a help text, in order, with the names of the commands or options under it. */
export async function helpSections(...args) {
  const { stdout } = await bax(...args, "--help");
  return stdout
    .replaceAll("\u00a0", " ")
    .split("\n\n")
    .filter((block) => /^.*:\n/.test(block))
    .map((block) => [
      block.split("\n")[0],
      [...block.matchAll(/^(?: {2}bax-cra | {2}-h, --| {6}--)([a-z-]+)/gm)].map(([, name]) => name),
    ]);
}
