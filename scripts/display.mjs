import { spawn } from 'node:child_process';

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * Starts Xvfb on a free display, which this process and its children then use.
 * @returns {Promise<() => void>} what ends it
 */
export function startVirtualDisplay() {
  // Without -noreset the server restarts whenever its last window closes, and refuses the next one meanwhile.
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const stop = () => void server.kill();
  process.on('exit', stop);
  return new Promise((resolve, reject) => {
    server.on('error', () => reject(new Error('There is no display, and Xvfb is not installed.')));
    server.on('exit', (code) => reject(new Error(`Xvfb ended with code ${code} before it had a display.`)));
    server.stdout.once('data', (number) => {
      process.env.DISPLAY = `:${String(number).trim()}`;
      resolve(stop);
    });
  });
}
