import type { Direction } from '@shared/board/console-buffer';
import { consoleSays } from '@shared/messages/board-console';
import type { ConsoleLog } from './log';

/** Enough for getting in step and for the lab's table of four words. */
const FIRST_COMMANDS = 30;
const LAST_COMMANDS = 4;
/** Far more than any reply, so that a flood costs no memory. */
const REPLY_BYTES = 1024;

interface Exchange {
  time: number;
  command: string;
  reply: string;
}

/** Logs the start and the end of a check's traffic. All of it would push the user's own lines out of the console. */
export class TrafficExcerpt {
  private commands = 0;
  private last: Exchange[] = [];

  constructor(private readonly log: ConsoleLog) {}

  traffic(direction: Direction, bytes: string): void {
    if (direction === 'sent' && ++this.commands > FIRST_COMMANDS) {
      this.last = [...this.last, { time: Date.now(), command: bytes, reply: '' }].slice(-LAST_COMMANDS);
      return;
    }
    const held = this.last.at(-1);
    if (held) held.reply = (held.reply + bytes).slice(0, REPLY_BYTES);
    else this.log.add(direction, bytes);
  }

  end(): void {
    const { log, last } = this;
    const count = this.commands - FIRST_COMMANDS - last.length;
    if (count > 0) log.note(consoleSays.leftOut({ count }), last[0].time);
    for (const { time, command, reply } of last) {
      log.add('sent', command, time);
      log.add('received', reply, time);
    }
  }
}
