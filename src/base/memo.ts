/** Keeps the results that the last complete pass used, so that the next pass recomputes only what changed. */
export class Memo<Key, Value> {
  private readonly entries = new Map<Key, Value>();
  private readonly used = new Set<Key>();

  /** What is known, if it is still good. */
  peek(key: Key, stillGood?: (value: Value) => boolean): Value | undefined {
    const known = this.entries.get(key);
    return known !== undefined && (stillGood?.(known) ?? true) ? this.set(key, known) : undefined;
  }

  set(key: Key, value: Value): Value {
    this.entries.set(key, value);
    this.used.add(key);
    return value;
  }

  async get(key: Key, compute: () => Value | Promise<Value>, stillGood?: (value: Value) => boolean): Promise<Value> {
    return this.peek(key, stillGood) ?? this.set(key, await compute());
  }

  /** Ends a pass, and forgets whatever it did not use. */
  endPass(): void {
    for (const key of this.entries.keys()) if (!this.used.has(key)) this.entries.delete(key);
    this.used.clear();
  }
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stands for this very object in a key. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object) as number;
}
