import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('../../bin/banco.cjs', import.meta.url));

/** Starts `banco board virtual`. Gives its two paths, a way to type at it, and a way to end it. */
export async function servedBoard(...args) {
  const server = spawn(process.execPath, [script, 'board', 'virtual', '--interactive', ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const lineWith = async (pattern) => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const match = pattern.exec(line.value);
      if (match) return match[1];
    }
    throw new Error(`The virtual board ended before it printed ${pattern}`);
  };
  const ports = { tester: await lineWith(/^tester.*?(\/.*)$/), loader: await lineWith(/^loader.*?(\/.*)$/) };

  return {
    ports,
    async order(order) {
      server.stdin.write(`${order}\n`);
      await lineWith(/^(Simulated board: )/);
    },
    async stop() {
      server.kill();
      return (await exit)[0];
    },
  };
}
