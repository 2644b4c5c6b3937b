import { Random } from '@shared/random';

/** Carries a virtual port's output: in order, never at once, and spoilt if asked. */
export class Wire {
  private readonly random = new Random(1);
  private pending = '';
  private scheduled = false;

  constructor(
    private readonly deliver: (bytes: string) => void,
    private readonly quality: () => 'clean' | 'fragments' | 'noise',
  ) {}

  send(bytes: string): void {
    this.pending += this.quality() === 'noise' ? this.withNoise(bytes) : bytes;
    this.schedule();
  }

  cut(): void {
    this.pending = '';
  }

  /** Flips the top bit of about one byte in two hundred: seldom enough for a conversation to begin. */
  private withNoise(bytes: string): string {
    return bytes.replace(/[^]/g, (byte) =>
      this.random.below(200) === 0 ? String.fromCharCode(byte.charCodeAt(0) ^ 0x80) : byte,
    );
  }

  private schedule(): void {
    if (this.scheduled || this.pending === '') return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      const piece = this.pending.slice(
        0,
        this.quality() === 'fragments' ? 1 + this.random.below(7) : undefined,
      );
      this.pending = this.pending.slice(piece.length);
      if (piece !== '') this.deliver(piece);
      this.schedule();
    });
  }
}
