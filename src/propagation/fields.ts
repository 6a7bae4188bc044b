import type { LossField } from './field.ts';

/** Fields that no station uses any more are kept up to this size, for undo and for switching back. */
const SPARE_BYTES = 60e6;

/** Loss fields by their sweep's key. One is found for as long as any station holds it, however many there are. */
export class LossFields {
  private readonly known = new Map<string, WeakRef<LossField>>();
  private readonly gone = new FinalizationRegistry<string>((key) => this.get(key) ?? this.known.delete(key));
  private readonly latest = new Set<LossField>();
  private latestBytes = 0;

  get(key: string): LossField | undefined {
    return this.known.get(key)?.deref();
  }

  set(key: string, field: LossField): void {
    this.known.set(key, new WeakRef(field));
    this.gone.register(field, key);
    this.latest.add(field);
    this.latestBytes += field.knots.byteLength;
    for (const oldest of this.latest) {
      if (this.latestBytes <= SPARE_BYTES) break;
      this.latest.delete(oldest);
      this.latestBytes -= oldest.knots.byteLength;
    }
  }

  /** Drops those for which some terrain failed to load, so that it is asked for again. */
  forgetFailures(): void {
    for (const key of this.known.keys()) if (this.get(key)?.failures.length) this.known.delete(key);
  }
}
