import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Observation } from '@shared/simulation';
import { runTool } from '../../system/run-tool';
import type { Build } from './build';
import { HARNESS } from './harness';
import { whyStopped } from './messages';
import { ENTRY_BYTES, LogDecoder } from './protocol';

/** The scripts of a steps file that one launch plays. */
export interface Stretch {
  stepsName: string;
  skippedWords: number;
  scripts: number;
  slots: number;
  /** Logs every clock of the last script at once, so that a crash or a hang is placed exactly. */
  careful?: boolean;
  vcdName?: string;
}

const POLL_MS = 50;
/**
 * A silence that raises suspicion, and the one that settles it when every clock is being logged. The second is long,
 * so that a slow design on a busy machine is not failed: the usual hangs end sooner, at a loop guard.
 */
const SILENT_POLLS = { quick: 1500 / POLL_MS, careful: 15_000 / POLL_MS };

function argumentsFor({ flags }: Build, stretch: Stretch, logName: string): string[] {
  const generics = {
    steps_name: stretch.stepsName,
    log_name: logName,
    slots: stretch.slots,
    skipped: stretch.skippedWords,
    scripts: stretch.scripts,
    careful: stretch.careful ? stretch.scripts - 1 : -1,
  };
  return [
    ...['-r', ...flags, HARNESS, '--ieee-asserts=disable', '--assert-level=failure'],
    ...Object.entries(generics).map(([name, value]) => `-g${name}=${value}`),
    ...(stretch.vcdName ? [`--vcd=${stretch.vcdName}`] : []),
  ];
}

/** Runs GHDL once and follows its log. If the simulation aborts or hangs, that script's observation is the last. */
export async function* launch(
  build: Build,
  stretch: Stretch,
  signal: AbortSignal,
): AsyncGenerator<Observation> {
  signal.throwIfAborted();
  const logName = `${randomUUID()}.log`;
  const log = await open(join(build.folder, logName), 'a+');
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  signal.addEventListener('abort', stop);

  const tool = { ended: false, output: '', failure: undefined as Error | undefined, wake: (): void => {} };
  const running = runTool(build.ghdl, argumentsFor(build, stretch, logName), {
    cwd: build.folder,
    signal: stopper.signal,
  })
    .then(({ stdout, stderr }) => void (tool.output = `${stdout}\n${stderr}`))
    .catch((error: Error) => void (tool.failure = error))
    .finally(() => {
      tool.ended = true;
      tool.wake();
    });

  try {
    const decoder = new LogDecoder();
    const buffer = new Uint8Array(ENTRY_BYTES * 16_384);
    let [position, played, silence] = [0, 0, 0];
    for (;;) {
      const { ended } = tool;
      const { bytesRead } = await log.read(buffer, 0, buffer.length, position);
      const whole = bytesRead - (bytesRead % ENTRY_BYTES);
      signal.throwIfAborted();
      position += whole;
      for (const observation of decoder.decode(new Int32Array(buffer.buffer, 0, whole / 4))) {
        played++;
        yield observation;
      }
      silence = whole > 0 ? 0 : silence + 1;
      if (whole === buffer.length) continue;
      if (ended) break;
      // Polls are counted rather than seconds, so a laptop that slept does not look like a design that hangs.
      if (silence > SILENT_POLLS[stretch.careful ? 'careful' : 'quick']) {
        stop();
        await running;
        if (played < stretch.scripts)
          yield { ...decoder.unfinished, end: 'hung', abort: { message: 'one clock takes too long' } };
        return;
      }
      if (tool.ended) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS);
        tool.wake = () => resolve(clearTimeout(timer));
      });
    }
    if (tool.failure) throw tool.failure;
    if (played === stretch.scripts) return;
    const { hung, ...abort } = whyStopped(tool.output, build.files);
    yield { ...decoder.unfinished, end: hung ? 'hung' : 'aborted', abort };
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
    await running;
    await log.close();
    await rm(join(build.folder, logName), { force: true });
  }
}
