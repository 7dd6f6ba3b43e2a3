import { entryOf } from "../collections.js";
import type { AllFacts } from "./facts.js";

export type ProblemCode = keyof AllFacts;
/** An error stops the run, a warning stops it under `--strict`, and a note stops nothing. */
export type Severity = "error" | "warning" | "note";

export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  /** The column's header, as typed. */
  readonly column?: string | undefined;
  /** Which members' folders may show this warning or note. If unset, none does. */
  readonly concerns?: "everyone" | { readonly member: string } | undefined;
}

export interface Problem<Code extends ProblemCode = ProblemCode> extends Place {
  readonly severity: Severity;
  readonly code: Code;
  readonly facts: AllFacts[Code];
  /** It was a warning, and a profile accepts it. */
  readonly isAccepted?: boolean;
}

/** What is wrong with a value, from code that does not know where the value stands. */
export class Fault<Code extends ProblemCode = ProblemCode> {
  constructor(
    readonly code: Code,
    readonly facts: AllFacts[Code],
  ) {}
}

/** Thrown for a fault that leaves nothing more to read or do. Like any problem, it is a result, not a crash. */
export class Refusal<Code extends ProblemCode = ProblemCode> extends Error {
  readonly fault: Fault<Code>;

  constructor(
    code: Code,
    facts: AllFacts[Code],
    readonly place: Place = {},
  ) {
    super(code);
    this.fault = new Fault(code, facts);
  }
}

const SHOWN_OF_A_KIND = 20;

/** The first few problems of each kind, and a count of the rest. */
class Sample {
  readonly shown: Problem[] = [];
  readonly #counts = new Map<ProblemCode, number>();

  add(problem: Problem): void {
    const count = (this.#counts.get(problem.code) ?? 0) + 1;
    this.#counts.set(problem.code, count);
    if (count <= SHOWN_OF_A_KIND) this.shown.push(problem);
  }

  /** Adds all that another sample holds or has counted. */
  include(other: Sample): void {
    for (const problem of other.shown) this.add(problem);
    for (const [code, more] of other.omitted) this.#counts.set(code, (this.#counts.get(code) ?? 0) + more);
  }

  get omitted(): Omitted[] {
    return [...this.#counts]
      .map(([code, count]): Omitted => [code, count - SHOWN_OF_A_KIND])
      .filter(([, more]) => more > 0);
  }
}

/** A kind of problem, and how many of it were counted but not shown. */
type Omitted = readonly [ProblemCode, number];

/** The first few problems of each kind, and how many more there were. */
export interface Listed {
  readonly shown: readonly Problem[];
  readonly omitted: readonly Omitted[];
}

/** Each member has a sample of its own, so that one member's problems cannot crowd out another's. */
class Log implements Listed {
  readonly #all = new Sample();
  readonly #ofEveryone = new Sample();
  readonly #ofMember = new Map<string, Sample>();

  get shown(): readonly Problem[] {
    return this.#all.shown;
  }

  get omitted(): Omitted[] {
    return this.#all.omitted;
  }

  add(problem: Problem): void {
    const { concerns } = problem;
    this.#all.add(problem);
    if (concerns === "everyone") this.#ofEveryone.add(problem);
    else if (concerns) entryOf(this.#ofMember, concerns.member, () => new Sample()).add(problem);
  }

  include(other: Log): void {
    this.#all.include(other.#all);
    this.#ofEveryone.include(other.#ofEveryone);
    for (const [member, sample] of other.#ofMember) entryOf(this.#ofMember, member, () => new Sample()).include(sample);
  }

  /** What a member's own folder may show. */
  seenBy(member: string): Listed {
    const samples = [this.#ofMember.get(member) ?? new Sample(), this.#ofEveryone];
    return { shown: samples.flatMap(({ shown }) => shown), omitted: samples.flatMap(({ omitted }) => omitted) };
  }
}

/** Collects the problems of one piece of work. Errors and warnings are in its own list, and notes in `notes`. */
export class Problems extends Log {
  errorCount = 0;
  warningCount = 0;
  readonly notes = new Log();
  /** Tells the warnings that the user has accepted, which become notes. */
  accepts: (warning: Problem) => boolean = () => false;

  error<Code extends ProblemCode>(code: Code, facts: AllFacts[Code], place: Place = {}): void {
    this.add({ severity: "error", code, facts, ...place });
  }

  warn<Code extends ProblemCode>(code: Code, facts: AllFacts[Code], place: Place = {}): void {
    this.add({ severity: "warning", code, facts, ...place });
  }

  note<Code extends ProblemCode>(code: Code, facts: AllFacts[Code], place: Place = {}): void {
    this.add({ severity: "note", code, facts, ...place });
  }

  override add<Code extends ProblemCode>(given: Problem<Code>): void {
    const isAccepted = given.severity === "warning" && this.accepts(given as Problem);
    const problem: Problem<Code> = isAccepted ? { ...given, severity: "note", isAccepted } : given;
    if (problem.severity === "error") this.errorCount++;
    if (problem.severity === "warning") this.warningCount++;
    if (problem.severity === "note") this.notes.add(problem);
    else super.add(problem);
  }

  /** Takes in the problems that a reader returned. */
  override include(other: Problems): void {
    super.include(other);
    this.notes.include(other.notes);
    this.errorCount += other.errorCount;
    this.warningCount += other.warningCount;
  }

  /** Runs the reading of one file. A refusal is recorded against that file, and the other files are still read. */
  async attempt<T>(file: string | undefined, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error(error.fault.code, error.fault.facts, { file, ...error.place });
      return undefined;
    }
  }
}
