// One command line, from arguments to output and exit status.
import { readFileSync } from "node:fs";
import { Problems } from "../domain/problems/problem.js";
import { problemJson, problemText } from "../report/problem-text.js";
import { WORDING } from "../wording/languages.js";
import { parseArguments, presentation } from "./arguments.js";
import type { Command, Outcome, Session } from "./command.js";
import { checkRiskFile } from "./commands/check-risk-file.js";
import { convert } from "./commands/convert.js";
import { dryRun } from "./commands/dry-run.js";
import { explain } from "./commands/explain.js";
import { reconcile } from "./commands/reconcile.js";
import { terms } from "./commands/terms.js";
import { verify } from "./commands/verify.js";
import { EXIT, exitStatus } from "./exit-status.js";
import { progressOn, type Stream } from "./terminal.js";

const COMMANDS: readonly Command[] = [convert, dryRun, reconcile, verify, explain, checkRiskFile, terms];

export interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

/** Gives the exit status. If `interruption` settles first, it says so and returns at once: the caller must then exit. */
export async function runCommandLine(
  argv: readonly string[],
  streams: Streams,
  interruption: Promise<void> = new Promise(() => {}),
): Promise<number> {
  const { language, isJson } = presentation(argv);
  const words = WORDING[language];
  const { progress, clear } = progressOn(streams.stderr, words);
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
    version: string;
  };
  const session: Session = { words, problems: new Problems(), progress, version };
  const { problems } = session;

  const work = async (): Promise<string> => {
    const outcome = await problems.attempt(undefined, () => dispatch(argv, session));
    if (typeof outcome === "string") return `${outcome}\n`;
    return isJson ? jsonText(outcome?.json(), session) : (outcome?.text() ?? "");
  };
  const failure = (): string => (isJson ? jsonText(undefined, session) : "");
  const output = await Promise.race([
    work().catch((error) => recordFailure(error, problems) ?? failure()),
    interruption.then(() => problems.error("interrupted", {}) ?? failure()),
  ]);
  clear();
  if (output) streams.stdout.write(output);
  if (!isJson && problems.shown.length > 0) streams.stderr.write((output ? "\n" : "") + problemLines(session, argv));
  return exitStatus(problems);
}

/** A command's outcome, or the help text. */
async function dispatch(argv: readonly string[], session: Session): Promise<Outcome | string | undefined> {
  const invocation = parseArguments(argv, COMMANDS, session);
  if ("help" in invocation) return invocation.help;
  return session.problems.errorCount > 0 ? undefined : invocation.command.run(invocation.args, session);
}

function recordFailure(error: unknown, problems: Problems): void {
  const { code, syscall, message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  if (code && (syscall || /^E[A-Z]+$/.test(code))) problems.error("system-failed", { code, detail: message });
  else problems.error("internal-error", { detail: message });
}

function jsonText(result: object | undefined, { problems, words }: Session): string {
  const { shown, omitted, errorCount } = problems;
  const json = {
    status: errorCount === 0 ? "ok" : "failed",
    ...result,
    problems: shown.map((problem) => problemJson(problem, words)),
    omittedProblems: omitted.length > 0 ? Object.fromEntries(omitted) : undefined,
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

function problemLines({ problems, words }: Session, argv: readonly string[]): string {
  const { reporting, colon } = words;
  const wasToWrite = exitStatus(problems) === EXIT.refused && argv.some((word) => word.startsWith("--out"));
  return [
    ...problems.shown.map(
      (problem) => `${reporting.severity[problem.severity]}${colon}${problemText(problem, words)} [${problem.code}]\n`,
    ),
    ...problems.omitted.map(([code, more]) => `${reporting.omitted(more, code)}\n`),
    wasToWrite ? `${reporting.nothingWritten}\n` : "",
  ].join("");
}
