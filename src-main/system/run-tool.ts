import { spawn, type ChildProcess } from 'node:child_process';

export interface RunOptions {
  cwd?: string;
  signal?: AbortSignal;
  timeoutMs?: number;
  /** Standard output and error as they come. */
  onOutput?: (chunk: string) => void;
}

export interface RunResult {
  /** Null when a signal ended the tool. */
  code: number | null;
  timedOut: boolean;
  /** The last 16 MB of each. */
  stdout: string;
  stderr: string;
}

const KEPT_OUTPUT = 16 * 2 ** 20;
const live = new Set<ChildProcess>();

/** Ends a tool with whatever it started: GHDL's compiling back ends run the simulation as a child of their own. */
function endTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  if (process.platform === 'win32') {
    spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true }).on('error', () =>
      child.kill(),
    );
    return;
  }
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

process.on('exit', () => live.forEach(endTree));

/** Runs a tool from an argument list, never through a shell. On cancellation it rejects once the tool is gone. */
export function runTool(path: string, args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { cwd, signal, timeoutMs, onOutput } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const detached = process.platform !== 'win32';
    const child = spawn(path, args, { cwd, detached, windowsHide: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const result: RunResult = { code: null, timedOut: false, stdout: '', stderr: '' };
    const end = (): void => endTree(child);
    const expire = (): void => {
      result.timedOut = true;
      end();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      live.delete(child);
    };

    live.add(child);
    signal?.addEventListener('abort', end);
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (chunk: string) => {
        result[stream] += chunk;
        if (result[stream].length > 2 * KEPT_OUTPUT) result[stream] = result[stream].slice(-KEPT_OUTPUT);
        onOutput?.(chunk);
      });
    }
    child.on('error', (error) => {
      release();
      reject(error);
    });
    child.on('close', (code) => {
      release();
      if (signal?.aborted) reject(signal.reason as Error);
      else resolve({ ...result, code });
    });
  });
}
