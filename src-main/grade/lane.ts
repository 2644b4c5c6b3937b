// A process that checks submissions one after another. It is a process, not a thread, so that whatever a submission
// does to it, the class goes on: it is ended and another takes its place.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gradeSays } from '@shared/messages/grading';
import type { Text } from '@shared/messages/text';
import { shippedFile } from '../system/paths';
import { endTree } from '../system/run-tool';
import { makeScratch, removeScratch } from '../system/scratch';
import type { Assignment } from './judge-submission';
import type { Result } from './results';

/** Time to end its tools and leave, once asked to. */
const GRACE_MS = 3000;
/** A process's heaps go on growing with the garbage of each check, so it is replaced after this many. */
const CHECKS_A_PROCESS = 8;

/** `unchanged`: the saved result stands. */
export type LaneReply = { result: Result } | { unchanged: true };

const unjudged = (text: Text): LaneReply => ({ result: { problem: { kind: 'internal', text } } });

interface Running {
  child: ChildProcess;
  /** Its temporary folder, and within it the list of the tools that it has running. */
  scratch: string;
  tools: string;
  /** Says how it ended. */
  ended: Promise<string>;
}

export class Lane {
  private running?: Running;
  private checks = 0;

  constructor(private readonly threads: number) {}

  private start(): Running {
    const scratch = makeScratch();
    const tools = join(scratch, 'tools');
    mkdirSync(tools);
    const temporary = { TMPDIR: scratch, TMP: scratch, TEMP: scratch };
    const child = fork(shippedFile('dist', 'main', 'grader.cjs'), {
      env: { ...process.env, ...temporary, BANCO_JOBS: `${this.threads}`, BANCO_TOOL_LIST: tools },
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) => resolve(signal ?? `exit ${code}`));
    });
    return { child, scratch, tools, ended };
  }

  /** Rejects only when cancelled. */
  async check(assignment: Assignment, signal: AbortSignal): Promise<LaneReply> {
    signal.throwIfAborted();
    const { child, ended } = (this.running ??= this.start());
    const seconds = assignment.timeLimit;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<Text>((resolve) => {
      timer = setTimeout(() => resolve(gradeSays.outOfTime({ seconds })), seconds * 1000);
    });
    const crashed = ended.then((how) => gradeSays.crashed({ how }));
    const replied = once(child, 'message', { signal }).then(
      ([reply]) => reply as LaneReply,
      () => (signal.aborted ? undefined : crashed),
    );
    child.send(assignment);
    const outcome = await Promise.race([replied, late, crashed]);
    clearTimeout(timer);
    if (outcome && !('en' in outcome)) {
      if ('result' in outcome && ++this.checks % CHECKS_A_PROCESS === 0) await this.close();
      return outcome;
    }
    await this.close();
    if (!outcome || signal.aborted) throw signal.reason;
    return unjudged(outcome);
  }

  /** Leaves no process and no temporary file behind. The next check starts a new process. */
  async close(): Promise<void> {
    if (!this.running) return;
    const { child, scratch, tools, ended } = this.running;
    this.running = undefined;
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    await ended;
    clearTimeout(timer);
    for (const pid of readdirSync(tools)) endTree(Number(pid));
    await removeScratch(scratch);
  }
}
