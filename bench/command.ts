import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { shippedFile } from '../src-main/system/paths';
import { runTool } from '../src-main/system/run-tool';
import { withScratch } from '../src-main/system/scratch';

export interface CommandCost {
  seconds: number;
  /** The most that Banco's own process held, its worker threads included. */
  megabytes: number;
  stdout: string;
}

/** On Linux, `maxRSS` starts from what the parent held, so the peak is read from /proc. */
const watcher = `process.env.BANCO_HOME = __dirname;
if (require('node:worker_threads').isMainThread) process.on('exit', () => {
  const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
  console.error(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});`;

/** The built command line from start to exit, with an empty cache. It must succeed. */
export function costOf(...args: string[]): Promise<CommandCost> {
  return withScratch(async (home) => {
    await writeFile(join(home, 'watcher.cjs'), watcher);
    const start = performance.now();
    const banco = ['--require', join(home, 'watcher.cjs'), shippedFile('bin', 'banco.cjs')];
    const { code, stdout, stderr } = await runTool(process.execPath, [...banco, ...args]);
    if (code !== 0) throw new Error(`banco ${args.join(' ')} failed: ${stderr}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: (Number(stderr) * 1024) / 1e6, stdout };
  });
}
