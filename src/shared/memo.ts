/** Past this many results a memo starts afresh, so that a book with no repeats costs time but not memory. */
const MOST_REMEMBERED = 50_000;

/**
 * A memo's results, with one level of the tree for each argument. A node makes its map only when it gets a second
 * child.
 */
class KeyTree<Value> {
  value: Value | undefined;
  #last: KeyTree<Value> | undefined;
  #children: Map<unknown, KeyTree<Value>> | undefined;

  constructor(private readonly key?: unknown) {}

  child(key: unknown): KeyTree<Value> {
    const last = this.#last;
    if (last && Object.is(last.key, key)) return last;
    let child = this.#children?.get(key);
    if (!child) {
      child = new KeyTree(key);
      if (last) this.#children = (this.#children ?? new Map([[last.key, last]])).set(key, child);
    }
    this.#last = child;
    return child;
  }
}

/** The same pure function, working each distinct list of arguments out once. Objects are told apart by identity. */
export function memoize<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let root = new KeyTree<Result>();
  let remembered = 0;
  return (...args) => {
    let branch = root;
    for (let index = 0; index < args.length; index++) branch = branch.child(args[index]);
    if (branch.value === undefined) {
      branch.value = compute(...args);
      if (++remembered % MOST_REMEMBERED === 0) root = new KeyTree();
    }
    return branch.value;
  };
}
