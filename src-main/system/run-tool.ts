import { spawn, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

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
const live = new Set<number>();

/** Ends a tool with whatever it started: GHDL's compiling back ends run the simulation as a child of their own. */
export function endTree(pid: number): void {
  if (process.platform === 'win32') {
    // By its full path, or Windows would look in the current folder first. It is awaited, since this also runs on exit.
    const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], { windowsHide: true, stdio: 'ignore' });
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

process.on('exit', () => live.forEach(endTree));

/**
 * Keeps track of a running tool, until the function that it returns is called. A process that may itself be killed
 * is given a folder in BANCO_TOOL_LIST, where its parent finds a file for each tool that is still to be ended.
 */
function track(pid: number | undefined): () => void {
  if (pid === undefined) return () => undefined;
  const listed = process.env.BANCO_TOOL_LIST && join(process.env.BANCO_TOOL_LIST, String(pid));
  live.add(pid);
  if (listed) writeFileSync(listed, '');
  return () => {
    live.delete(pid);
    if (listed) rmSync(listed, { force: true });
  };
}

/** Runs a tool from an argument list, never through a shell. On cancellation it rejects once the tool is gone. */
export function runTool(path: string, args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { cwd, signal, timeoutMs, onOutput } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const detached = process.platform !== 'win32';
    const child = spawn(path, args, { cwd, detached, windowsHide: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const result: RunResult = { code: null, timedOut: false, stdout: '', stderr: '' };
    const untrack = track(child.pid);
    const end = (): void => {
      if (child.pid !== undefined) endTree(child.pid);
    };
    const expire = (): void => {
      result.timedOut = true;
      end();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      untrack();
    };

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
