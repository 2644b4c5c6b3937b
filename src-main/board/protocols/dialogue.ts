import { printable } from '@shared/board/console-text';
import { portSays } from '@shared/messages/board-link';
import { missingError } from '@shared/problem';
import type { Link } from '../serial/link';

/** How long a device may take to answer, unless the user says otherwise. */
const REPLY_MS = 3000;
/** Far more than any reply, so that a flood costs no memory. */
const KEPT_BYTES = 8192;
const QUOTED_BYTES = 48;
/** A wait is counted in parts, so that a stall of Banco's own, with the reply unread, uses up only one. */
const TICKS = 10;

/** Gathers what a port says, in whatever pieces it comes, and waits for it within a time limit. */
export class Dialogue {
  /** Everything since the last `forget`. */
  heard = '';
  readonly end: () => void;
  private wake: (() => void) | undefined;

  constructor(
    readonly link: Link,
    readonly replyMs = REPLY_MS,
  ) {
    this.end = link.listen({
      traffic: (direction, bytes) => {
        if (direction === 'sent') return;
        this.heard = (this.heard + bytes).slice(-KEPT_BYTES);
        this.wake?.();
      },
      lost: () => this.wake?.(),
    });
  }

  /** The start of what was heard, fit for a message. */
  get quote(): string {
    return printable(this.heard.slice(0, QUOTED_BYTES)) + (this.heard.length > QUOTED_BYTES ? '…' : '');
  }

  /** Drops what was heard, or only its first bytes. */
  forget(count = Infinity): void {
    this.heard = this.heard.slice(count);
  }

  /** Resolves with null when the time runs out. Rejects on an unplug or a cancellation. */
  until(pattern: RegExp, signal?: AbortSignal, ms = this.replyMs): Promise<RegExpExecArray | null> {
    return new Promise((resolve, reject) => {
      let ticksLeft = TICKS;
      const look = (): void => {
        const match = pattern.exec(this.heard);
        if (!match && ticksLeft > 0 && !signal?.aborted && this.link.isOpen) return;
        clearInterval(timer);
        signal?.removeEventListener('abort', look);
        if (this.wake === look) this.wake = undefined;
        if (signal?.aborted) reject(signal.reason as Error);
        else if (match || this.link.isOpen) resolve(match);
        else reject(missingError(portSays.unplugged({ port: this.link.path })));
      };
      const timer = setInterval(() => {
        ticksLeft--;
        look();
      }, ms / TICKS);
      signal?.addEventListener('abort', look);
      this.wake = look;
      look();
    });
  }
}
