import type { Direction } from '@shared/board/console-buffer';

export interface LinkListener {
  traffic?(direction: Direction, bytes: string): void;
  /** The device went away. Closing the link does not count. */
  lost?(): void;
}

/** An open port, real or virtual. Bytes are held one to a character, as Latin-1 has them. */
export abstract class Link {
  private readonly listeners = new Set<LinkListener>();
  private ended: Promise<void> | undefined;

  constructor(readonly path: string) {}

  get isOpen(): boolean {
    return this.ended === undefined;
  }

  /** Returns the function that stops listening. */
  listen(listener: LinkListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Nothing waits for a write: one that fails shows as a lost link, and one that is stuck as a missing reply. */
  send(bytes: string): void {
    if (!this.isOpen) return;
    this.tell('sent', bytes);
    this.transmit(bytes);
  }

  close(): Promise<void> {
    return (this.ended ??= this.release());
  }

  protected receive(bytes: string): void {
    if (this.isOpen) this.tell('received', bytes);
  }

  protected lose(): void {
    if (!this.isOpen) return;
    void this.close();
    for (const listener of [...this.listeners]) listener.lost?.();
  }

  protected abstract transmit(bytes: string): void;
  /** Never rejects. */
  protected abstract release(): Promise<void>;

  private tell(direction: Direction, bytes: string): void {
    for (const listener of [...this.listeners]) listener.traffic?.(direction, bytes);
  }
}
