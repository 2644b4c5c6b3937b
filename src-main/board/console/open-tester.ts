import type { RegisterAccess } from '@shared/labs/crc-spi';
import { consoleSays } from '@shared/messages/board-console';
import { portSays, testerSays } from '@shared/messages/board-link';
import { inputError } from '@shared/problem';
import { Dialogue } from '../protocols/dialogue';
import { identify } from '../protocols/identify';
import { Tester } from '../protocols/tester';
import type { Link } from '../serial/link';
import type { ConsoleLog } from './log';

/** One opening of the tester port, shared by what the user types and by the Registers panel. One call at a time. */
export class OpenTester {
  private readonly dialogue: Dialogue;
  private readonly tester: Tester;
  private probed = false;
  private probing = false;
  private inStep = false;

  /** `trusted`: the listing shows that this is the tester's port. */
  constructor(
    readonly link: Link,
    private trusted: boolean,
    private readonly log: ConsoleLog,
    replyMs?: number,
  ) {
    this.dialogue = new Dialogue(link, replyMs);
    this.tester = new Tester(this.dialogue);
    link.listen({ traffic: (direction, bytes) => this.probing || log.add(direction, bytes) });
  }

  async send(bytes: string): Promise<void> {
    // The MCU may run firmware of the user's own, so an unknown device gets all but the `*` of the master's commands.
    const risky = bytes.includes('*');
    if (!this.trusted && (!this.probed || risky)) await this.ruleOutMaster();
    if (!this.trusted && risky) throw inputError(consoleSays.mayBeMaster({ port: this.link.path }));
    this.inStep = false;
    this.link.send(bytes);
  }

  async use<Result>(work: (registers: RegisterAccess) => Promise<Result>): Promise<Result> {
    if (!this.inStep || this.dialogue.heard !== '') {
      const { halfTyped } = await this.tester.getInStep(this.trusted);
      this.trusted = true;
      if (halfTyped) this.log.note(testerSays.halfTyped());
    }
    this.inStep = false;
    const result = await work(this.tester);
    this.inStep = true;
    return result;
  }

  private async ruleOutMaster(): Promise<void> {
    this.probing = true;
    const identity = await identify(this.dialogue).finally(() => (this.probing = false));
    if (identity === 'loader') throw inputError(portSays.isMaster({ port: this.link.path }));
    this.log.note(consoleSays.probed());
    this.probed = true;
    this.trusted = identity === 'tester';
  }
}
