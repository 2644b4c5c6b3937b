import { setTimeout as sleep } from 'node:timers/promises';
import type { FlashOutcome } from '@shared/board/flash';
import { namedSimulated, pickPort, type Connection } from '@shared/board/ports';
import type { RegisterAccess } from '@shared/labs/crc-spi';
import { consoleSays } from '@shared/messages/board-console';
import { portSays } from '@shared/messages/board-link';
import { inputError, missingError } from '@shared/problem';
import { TrafficExcerpt } from './console/excerpt';
import { ConsoleLog } from './console/log';
import { OpenTester } from './console/open-tester';
import type { BoardJob, JobContext } from './flash/job';
import { runBoardJob } from './flash/run-job';
import { Ports } from './ports';
import { SIMULATION_MARK } from './protocols/tester';

const RECONNECT_MS = 500;

/** The window's hold on a board. The console, the Registers panel and Flash and check take turns at its port. */
export class BoardDesk {
  connection: Connection = { state: 'closed' };
  onConnection: ((connection: Connection) => void) | undefined;
  readonly log = new ConsoleLog();
  readonly registers: RegisterAccess = {
    write: (address, data) => this.withTester((open) => open.use((tester) => tester.write(address, data))),
    read: (address) => this.withTester((open) => open.use((tester) => tester.read(address))),
  };
  private open: OpenTester | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly ports = new Ports(),
    private readonly replyMs?: number,
  ) {}

  connect(path: string): Promise<void> {
    return this.inTurn(async () => {
      await this.release({ state: 'closed' });
      await this.attach(path);
    });
  }

  disconnect(): Promise<void> {
    return this.inTurn(() => this.release({ state: 'closed' }));
  }

  send(bytes: string): Promise<void> {
    return this.withTester((open) => open.send(bytes));
  }

  /** Hands the port to a job. The console shows its traffic, and is connected afterwards if it was, or the job got that far. */
  runJob(job: BoardJob, context: Omit<JobContext, 'ports' | 'listener'>): Promise<FlashOutcome> {
    return this.inTurn(async () => {
      const { ports, replyMs } = this;
      const before = 'path' in this.connection ? this.connection.path : undefined;
      const announced = this.connection.state === 'connected' ? before : undefined;
      const listener = new TrafficExcerpt(this.log);
      let reached = false;
      await this.release({ state: 'busy' });
      try {
        const outcome = await runBoardJob(job, { replyMs, ...context, ports, listener });
        reached = outcome.steps.some(({ name, state }) => name === 'sync' && state === 'done');
        return outcome;
      } finally {
        listener.end();
        this.become({ state: 'closed' });
        const path = reached ? (job.ports.tester ?? before) : before;
        if (path && !(await this.reattach(path, announced))) this.awaitReturn(path);
      }
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async withTester<Result>(work: (open: OpenTester) => Promise<Result>): Promise<Result> {
    if (this.connection.state === 'busy') throw inputError(consoleSays.busy());
    return this.inTurn(() => {
      const { open, connection } = this;
      if (connection.state === 'unplugged') throw missingError(portSays.unplugged({ port: connection.path }));
      if (!open) throw missingError(consoleSays.notConnected());
      return work(open);
    });
  }

  private become(connection: Connection): void {
    this.connection = connection;
    this.onConnection?.(connection);
  }

  /** `announced`: the port that the console last said it was connected to. */
  private async attach(path: string, announced?: string): Promise<void> {
    const role = (await this.ports.find(path))?.role;
    if (role === 'loader') throw inputError(portSays.isMaster({ port: path }));
    const link = await this.ports.open(path);
    const simulated = namedSimulated(path);
    let recent = '';
    link.listen({
      traffic: (direction, bytes) => {
        if (direction === 'sent' || !('simulated' in this.connection) || this.connection.simulated) return;
        recent = recent.slice(-SIMULATION_MARK.length) + bytes;
        if (recent.includes(SIMULATION_MARK)) this.become({ state: 'connected', path, simulated: true });
      },
      lost: () => this.awaitReturn(path),
    });
    this.open = new OpenTester(link, role === 'tester', this.log, this.replyMs);
    if (path !== announced)
      this.log.note(consoleSays[simulated ? 'connectedSimulated' : 'connected']({ port: path }));
    this.become({ state: 'connected', path, simulated });
  }

  private async release(next: Connection): Promise<void> {
    const link = this.open?.link;
    this.open = undefined;
    this.become(next);
    if (link && next.state === 'closed') this.log.note(consoleSays.disconnected({ port: link.path }));
    await link?.close();
  }

  /** Tells whether the port is back, perhaps under another name, and open. */
  private async reattach(before: string, announced?: string): Promise<boolean> {
    const path = pickPort('tester', (await this.ports.list()).ports, before);
    if (path === undefined || !(await this.ports.isPresent(path))) return false;
    // A port that has just appeared may be locked or forbidden for a moment.
    return this.attach(path, announced).then(
      () => true,
      () => false,
    );
  }

  private awaitReturn(path: string): void {
    const waiting = { state: 'unplugged', path, simulated: namedSimulated(path) } as const;
    this.open = undefined;
    this.log.note(consoleSays.unplugged({ port: path }));
    this.become(waiting);
    void (async () => {
      while (this.connection === waiting) {
        await sleep(RECONNECT_MS, undefined, { ref: false });
        await this.inTurn(async () => this.connection === waiting && this.reattach(path));
      }
    })();
  }
}

export const boardDesk = new BoardDesk();
