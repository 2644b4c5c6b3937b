import { CONTROL, DATA_IN, STATUS, type RegisterAccess, type RegisterValue } from '@shared/labs/crc-spi';
import { portSays, testerSays } from '@shared/messages/board-link';
import { designError, inputError, missingError, type BancoError } from '@shared/problem';
import { readsFree } from '../../labs/crc-spi/accesses';
import type { Dialogue } from './dialogue';
import { identify } from './identify';

/** The virtual tester has this in its help text, so it is known for what it is under any port name. */
export const SIMULATION_MARK = 'simulated by Banco';

/** A write that lacks all its digits swallows six bytes, and the seventh is a command again. */
const MOST_QUESTIONS = 7;
/** How long after its echo a `?` is taken to have been swallowed. A wrong guess only costs one more `?`. */
const SWALLOWED_MS = 100;
const USAGE = /\?\r\nUsage:[^>]*>/;
/** A reply to one of Banco's own bytes. The reply to a whole command from the console may be on its way too. */
const COMPLETED_COMMAND = /(?:[?#]|\*(?:if?)?)\r\n(?:Writing|Reading) /;

export interface Greeting {
  /** A half-typed command was found, and completed with whatever came. */
  halfTyped: boolean;
  /** Completing it had left Status busy. */
  freed: boolean;
  simulated: boolean;
}

/** The firmware takes any character for some digit, so nothing unchecked may reach it. */
function digits(value: number, count: number): string {
  if (!Number.isInteger(value) || value < 0 || value >= 16 ** count) {
    throw inputError(testerSays.outOfRange({ value }));
  }
  return value.toString(16).padStart(count, '0');
}

/** The SPI tester on the user port. A reply counts only if every byte of it is the expected one. */
export class Tester implements RegisterAccess {
  constructor(
    private readonly dialogue: Dialogue,
    private readonly signal?: AbortSignal,
  ) {}

  /** Unless the port is `trusted` not to be the master's, that is ruled out before any tester command goes to it. */
  async getInStep(trusted: boolean): Promise<Greeting> {
    const { dialogue } = this;
    if (trusted) dialogue.forget();
    else await this.ruleOutMaster();
    await this.askForUsage();
    const halfTyped = COMPLETED_COMMAND.test(dialogue.heard);
    const simulated = dialogue.heard.includes(SIMULATION_MARK);

    // Help texts may still be on their way. Once a harmless read is answered, nothing is.
    const command = `r${digits(STATUS, 2)}`;
    dialogue.forget();
    dialogue.link.send(command);
    if (!(await dialogue.until(/r03\r\nReading from register 03: [0-9a-f]{4}\r\n>/i, this.signal))) {
      throw this.badReply(command);
    }
    dialogue.forget();
    const freed = halfTyped && (await this.freeStatus());
    if (halfTyped) await this.restart();
    return { halfTyped, freed, simulated };
  }

  /**
   * The taught design lets SPI overwrite Status, and then only a word sets it free again: a restart does not.
   * Tells whether that was needed, and worked.
   */
  async freeStatus(): Promise<boolean> {
    if (readsFree(await this.read(STATUS))) return false;
    await this.write(DATA_IN, 0);
    return readsFree(await this.read(STATUS));
  }

  restart(): Promise<void> {
    return this.write(CONTROL, 1);
  }

  async write(address: number, value: number): Promise<void> {
    const [register, word] = [digits(address, 2), digits(value, 4)];
    await this.exchange(`w${register}${word}`, `Writing (${word}) to register ${register}`);
  }

  async read(address: number): Promise<RegisterValue> {
    const register = digits(address, 2);
    return { value: await this.exchange(`r${register}`, `Reading from register ${register}: ([0-9a-f]{4})`) };
  }

  private async exchange(command: string, reply: string): Promise<number> {
    const { dialogue, signal } = this;
    signal?.throwIfAborted();
    dialogue.link.send(command);
    await dialogue.until(/>/, signal);
    const match = new RegExp(`^${command}\r\n${reply}\r\n>$`, 'i').exec(dialogue.heard);
    if (!match) throw this.badReply(command);
    dialogue.forget();
    return parseInt(match[1], 16);
  }

  private async ruleOutMaster(): Promise<void> {
    const identity = await identify(this.dialogue, this.signal);
    if (identity === 'loader') throw inputError(portSays.isMaster({ port: this.dialogue.link.path }));
    if (identity !== 'tester') throw this.noTester();
  }

  private async askForUsage(): Promise<void> {
    const { dialogue, signal } = this;
    for (let asked = 1; asked <= MOST_QUESTIONS; asked++) {
      dialogue.link.send('?');
      if (!(await dialogue.until(new RegExp(`^(?:[^?]*\\?){${asked}}`), signal))) break;
      if (await dialogue.until(USAGE, signal, asked < MOST_QUESTIONS ? SWALLOWED_MS : undefined)) return;
    }
    throw this.noTester();
  }

  private noTester(): BancoError {
    const { link, heard, quote } = this.dialogue;
    const port = link.path;
    return missingError(
      heard === '' ? testerSays.silent({ port }) : testerSays.stranger({ port, heard: quote }),
    );
  }

  private badReply(command: string): BancoError {
    const { link, heard, quote } = this.dialogue;
    const port = link.path;
    if (command.startsWith(heard)) return missingError(testerSays.fellSilent({ port, command }));
    return designError(testerSays.garbled({ port, command, heard: quote }), { rule: 'garbled-reply' });
  }
}
