import { printable } from '@shared/board/console-text';
import { Ports } from './ports';
import type { Link } from './serial/link';

/** Twice what three attempts at the largest image come to. */
const MOST_CHARACTERS = 10_000_000;

/** Ports that keep a record of every byte, for finding out why a board and Banco disagree. */
export class TracedPorts extends Ports {
  private readonly start = performance.now();
  private text = '';

  /** One line for each write and each piece read, with the seconds since the start. */
  get trace(): string {
    return this.text.length > MOST_CHARACTERS ? `${this.text}…\n` : this.text;
  }

  override async open(path: string): Promise<Link> {
    const link = await super.open(path);
    const add = (what: string): void => {
      const seconds = ((performance.now() - this.start) / 1000).toFixed(3);
      if (this.text.length <= MOST_CHARACTERS) this.text += `${seconds} ${path} ${what}\n`;
    };
    add('opened');
    link.listen({
      traffic: (direction, bytes) => add(`${direction === 'sent' ? '→' : '←'} ${printable(bytes)}`),
      lost: () => add('lost'),
    });
    return link;
  }
}
