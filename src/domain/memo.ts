/** Past this many results a memo starts afresh, so that a book with no repeats costs time but not memory. */
const MOST_REMEMBERED = 50_000;

/** One level for each argument. Most levels have a single child, or are asked for the same one again. */
class Branch<Result> {
  result: Result | undefined;
  #lastKey: unknown;
  #last: Branch<Result> | undefined;
  #others: Map<unknown, Branch<Result>> | undefined;

  child(key: unknown): Branch<Result> {
    if (this.#last && key === this.#lastKey) return this.#last;
    let child = this.#others?.get(key);
    if (!child) {
      child = new Branch();
      if (this.#last) this.#others = (this.#others ?? new Map([[this.#lastKey, this.#last]])).set(key, child);
    }
    this.#lastKey = key;
    this.#last = child;
    return child;
  }
}

/** The same pure function, working each distinct list of arguments out once. Objects are told apart by identity. */
export function memoize<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let root = new Branch<Result>();
  let remembered = 0;
  return (...args) => {
    let branch = root;
    for (let index = 0; index < args.length; index++) branch = branch.child(args[index]);
    if (branch.result === undefined) {
      branch.result = compute(...args);
      if (++remembered % MOST_REMEMBERED === 0) root = new Branch();
    }
    return branch.result;
  };
}
