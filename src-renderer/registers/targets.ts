// The two things that the panel can drive, behind the one interface.
import { watch } from 'vue';
import type { ReplayView } from '@shared/channels/check';
import {
  isFrameRead,
  read,
  write,
  type CrcCase,
  type CrcStep,
  type RegisterAccess,
  type RegisterValue,
} from '@shared/labs/crc-spi';
import { registersSays as say } from '@shared/messages/registers-panel';
import { BancoError, designError, inputError } from '@shared/problem';
import type { Transaction } from '@shared/report';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import { useCases } from '@/stores/cases';
import { useCursor } from '@/stores/cursor';
import { useReplay } from '@/stores/replay';

export const boardRegisters: RegisterAccess = {
  write: (address, data) => call('registers:write', { address, data }),
  read: (address) => call('registers:read', { address }),
};

const MOST_FRAMES = 500;

const cancelled = (): DOMException => new DOMException('Another case has been replayed since', 'AbortError');

const nextChange = (source: () => unknown): Promise<unknown> =>
  new Promise((resolve) => watch(source, resolve, { once: true, flush: 'sync' }));

/** One for each step of a session, after the reset at power-on. */
export const framesOf = ({ transactions }: ReplayView): Transaction[] => transactions.slice(1);

export const readingOf = (frame?: Transaction): RegisterValue | undefined =>
  frame && isFrameRead(frame) ? frame.reading : undefined;

/**
 * The project's design, built in or the user's own. GHDL cannot be paused between frames, so each new frame plays
 * the whole session again from power-on. That also gives the other panels a trace of all of it.
 */
export class SimulatedRegisters implements RegisterAccess {
  session: CrcCase = { name: t(say.registers()), polling: 'none', steps: [] };

  async write(address: number, data: number): Promise<void> {
    await this.add(write(address, data));
  }

  async read(address: number): Promise<RegisterValue> {
    const reading = readingOf((await this.add(read(address))).at(-1));
    if (!reading) throw cancelled();
    return reading;
  }

  async reset(): Promise<void> {
    await this.add({ op: 'reset' });
  }

  /** Makes the session the case that the window shows, and gives a transaction for each of its steps. */
  async show(session = this.session): Promise<Transaction[]> {
    const [cases, replays] = [useCases(), useReplay()];
    if (cases.current !== session || !replays.replay || replays.stale) {
      cases.pick({ from: 'panel', name: session.name, case: session });
      await replays.run();
    }
    // A check that ends meanwhile plays the same session again, in place of that run.
    while (replays.running && cases.current === session) await nextChange(() => replays.running);
    const { replay, problem, stale } = replays;
    if (problem) throw new BancoError(problem);
    if (!replay || stale || cases.current !== session) throw cancelled();
    const { end, abort } = replay.observation;
    if (end !== 'finished')
      throw designError(say.aborted({ reason: abort?.message ?? end }), {
        file: abort?.file,
        line: abort?.line,
      });
    return framesOf(replay);
  }

  private async add(step: CrcStep): Promise<Transaction[]> {
    if (this.session.steps.length >= MOST_FRAMES) throw inputError(say.sessionFull({ most: MOST_FRAMES }));
    const longer = { ...this.session, steps: [...this.session.steps, step] };
    const transactions = await this.show(longer);
    this.session = longer;
    useCursor().moveToClock(Infinity);
    return transactions;
  }
}
