import { Problems } from "./problem.js";

/** What the function behind each command gives back. It never throws. */
export interface Outcome<Result> {
  /** Undefined when problems left nothing to show. */
  readonly result: Result | undefined;
  readonly problems: Problems;
}

export async function outcomeOf<Result>(
  work: (problems: Problems) => Promise<Result | undefined>,
): Promise<Outcome<Result>> {
  const problems = new Problems();
  try {
    return { result: await problems.attempt(undefined, () => work(problems)), problems };
  } catch (error) {
    recordFailure(error, problems);
    return { result: undefined, problems };
  }
}

/** An error with a system's code, such as a full disk, is the machine's. Any other is a defect of ours. */
function recordFailure(error: unknown, problems: Problems): void {
  const { code, syscall, message = String(error) } = error as { code?: string; syscall?: string; message?: string };
  if (code && (syscall || /^E[A-Z]+$/.test(code))) problems.error("system-failed", { code, detail: message });
  else problems.error("internal-error", { detail: message });
}
