/** Remembers the results of loads, up to a total weight, dropping the least recently used. Failures are not kept. */
export class Recent<Key, Value> {
  private readonly entries = new Map<Key, { value: Promise<Value>; weight: number }>();
  private total = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: Value) => number = () => 1,
  ) {}

  peek(key: Key): Promise<Value> | undefined {
    return this.entries.get(key)?.value;
  }

  forget(key: Key): void {
    this.total -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }

  get(key: Key, load: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    const entry = known ?? { value: load(), weight: 0 };
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (!known) {
      entry.value.then(
        (value) => {
          entry.weight = this.weigh(value);
          this.total += entry.weight;
          this.trim();
        },
        () => this.entries.delete(key),
      );
    }
    return entry.value;
  }

  private trim(): void {
    for (const [key, { weight }] of this.entries) {
      if (this.total <= this.capacity) return;
      if (weight > 0) this.entries.delete(key);
      this.total -= weight;
    }
  }
}
