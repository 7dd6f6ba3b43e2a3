// Stands in for Node's `assert` in the bundle. yargs needs only these two checks, and loading the whole module slows
// every start.

export function strictEqual(actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected)) throw new Error(`Expected ${String(expected)}, and found ${String(actual)}`);
}

export function notStrictEqual(actual: unknown, unexpected: unknown, message?: string): void {
  if (Object.is(actual, unexpected)) throw new Error(message ?? `Expected anything but ${String(unexpected)}`);
}
