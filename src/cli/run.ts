// One command line, from arguments to output and exit status.

import type { Wording } from "../languages/english.js";
import { nodeHost } from "../node/host.js";
import { isCurrentFolderGone } from "../node/process.js";
import { commandJson } from "../shared/problems/json.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import { type Problem, Problems, Refusal, type Severity } from "../shared/problems/problem.js";
import { problemText } from "../shared/problems/problem-text.js";
import { parseArguments, presentation } from "./arguments.js";
import { commandLineWording } from "./catalogue.js";
import { EXIT, exitStatus } from "./exit-status.js";
import { withoutCurlyQuotes } from "./pasted.js";
import { withPathsExpanded } from "./paths.js";
import type { Session } from "./shell/command.js";
import { progressOn, type Stream } from "./shell/terminal.js";

interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

/** Gives the exit status. If `interruption` settles first, it says so and returns at once: the caller must then exit. */
export async function runCommandLine(
  typed: readonly string[],
  streams: Streams,
  interruption: Promise<void> = new Promise(() => {}),
): Promise<number> {
  const argv = withoutCurlyQuotes(typed);
  const { language, isJson } = presentation(argv);
  const words = commandLineWording(language);
  const { progress, clear } = progressOn(streams.stderr, words);
  const session = { words, host: nodeHost(progress) };

  const { result, problems } = await Promise.race([runCommand(argv, session, isJson), interruption.then(interrupted)]);
  clear();

  const output = result ?? (isJson ? jsonText(undefined, problems, words) : "");
  if (output) streams.stdout.write(output);
  if (!isJson && problems.shown.length + problems.notes.shown.length > 0)
    streams.stderr.write((output ? "\n" : "") + problemLines(problems, words, argv));
  return exitStatus(problems);
}

/** The result is the text for standard output. */
function runCommand(argv: readonly string[], session: Session, isJson: boolean): Promise<Outcome<string>> {
  return outcomeOf(async (problems) => {
    if (isCurrentFolderGone()) throw new Refusal("current-folder-gone", {});
    const invocation = parseArguments(argv, session, problems);
    if ("help" in invocation) return `${invocation.help}\n`;
    if (problems.errorCount > 0) return undefined;
    const reply = await invocation.command.run(
      withPathsExpanded(invocation.command, invocation.args, problems),
      session,
    );
    problems.include(reply.problems);
    return isJson ? jsonText(reply.json(), problems, session.words) : reply.text();
  });
}

function interrupted(): Outcome<string> {
  const problems = new Problems();
  problems.error("interrupted", {});
  return { result: undefined, problems };
}

const jsonText = (result: object | undefined, problems: Problems, words: Wording): string =>
  `${JSON.stringify(commandJson(result, problems, words), null, 2)}\n`;

/** An amendment is what the user asked for, although the exit status still says that the runs differ. */
const severityShown = ({ severity, facts }: Problem): Severity =>
  "isAmended" in facts && facts.isAmended ? "note" : severity;

function problemLines(problems: Problems, words: Wording, argv: readonly string[]): string {
  const { reporting, colon } = words;
  const wasToWrite = exitStatus(problems) === EXIT.refused && argv.some((word) => word.startsWith("--out"));
  return [
    ...[...problems.shown, ...problems.notes.shown].map(
      (problem) =>
        `${reporting.severity[severityShown(problem)]}${colon}${problemText(problem, words)} [${problem.code}]\n`,
    ),
    ...[...problems.omitted, ...problems.notes.omitted].map(([code, more]) => `${reporting.omitted(more, code)}\n`),
    wasToWrite ? `${reporting.nothingWritten}\n` : "",
  ].join("");
}
