/** Past this many results a memo starts afresh, so that a book with no repeats costs time but not memory. */
const MOST_REMEMBERED = 50_000;

/** Results, with one level of the tree for each key. A node makes its map only when it gets a second child. */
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

/** Go down from the `root` by each key in turn, and use the value that is there or `keep` a new one. */
export class Memo<Value> {
  root = new KeyTree<Value>();
  /** How many values have been kept, those since forgotten included. */
  count = 0;

  /** Gives the value back. */
  keep(branch: KeyTree<Value>, value: Value): Value {
    branch.value = value;
    if (++this.count % MOST_REMEMBERED === 0) this.root = new KeyTree();
    return value;
  }
}

/** The same pure function, working each distinct list of arguments out once. Objects are told apart by identity. */
export function memoize<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  const memo = new Memo<Result>();
  return (...args) => {
    let branch = memo.root;
    for (let index = 0; index < args.length; index++) branch = branch.child(args[index]);
    return branch.value === undefined ? memo.keep(branch, compute(...args)) : branch.value;
  };
}
