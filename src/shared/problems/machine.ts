// Failures of the machine, or of this program.

export interface MachineFacts {
  "system-failed": { code: string; detail: string };
  "internal-error": { detail: string };
}

declare module "./facts.js" {
  interface ProblemFacts extends MachineFacts {}
}
