const KEPT = 200;

/** What was sent before, for the arrow keys. What was being typed is kept while the user looks back. */
export class InputHistory {
  private entries: string[] = [];
  private position = 0;
  private draft = '';

  add(entry: string): void {
    if (entry !== '' && entry !== this.entries.at(-1)) this.entries = [...this.entries, entry].slice(-KEPT);
    this.position = this.entries.length;
  }

  /** The text to show after a step back (-1) or forward (1) from `shown`. */
  step(by: -1 | 1, shown: string): string {
    if (this.position === this.entries.length) this.draft = shown;
    this.position = Math.max(0, Math.min(this.entries.length, this.position + by));
    return this.entries[this.position] ?? this.draft;
  }
}
