import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { SerialPort } from 'serialport';
import { portSays } from '@shared/messages/board-link';
import { inputError } from '@shared/problem';
import { loadSerialPort } from './library';
import { Link } from './link';
import { explainOpenError } from './open-error';

/** The board's ports are USB and ignore it. */
const BAUD_RATE = 115_200;
const WATCH_MS = 250;
/** Closing waits for unsent bytes, which a stuck device never takes. */
const CLOSE_MS = 1000;

class SerialLink extends Link {
  private readonly watch: NodeJS.Timeout | undefined;

  constructor(private readonly port: SerialPort) {
    super(port.path);
    port.on('data', (chunk: Buffer) => this.receive(chunk.toString('latin1')));
    port.on('close', () => this.lose());
    port.on('error', () => this.lose());
    // An unplug that falls between two reads raises no event until the next write, but it removes the device file.
    if (process.platform !== 'win32') {
      this.watch = setInterval(() => existsSync(port.path) || this.lose(), WATCH_MS).unref();
    }
  }

  protected transmit(bytes: string): void {
    this.port.write(Buffer.from(bytes, 'latin1'));
  }

  protected release(): Promise<void> {
    clearInterval(this.watch);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, CLOSE_MS);
      this.port.close(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }
}

/** A typed path may name a document, which must not be opened for writing. */
async function refuseFile(path: string): Promise<void> {
  if (process.platform === 'win32' && /^(\\\\\.\\)?COM\d+$/i.test(path)) return;
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isCharacterDevice()) throw inputError(portSays.notSerial({ port: path }));
}

export async function openSerial(path: string): Promise<Link> {
  await refuseFile(path);
  const Port = await loadSerialPort();
  return new Promise((resolve, reject) => {
    const port: SerialPort = new Port({ path, baudRate: BAUD_RATE }, (error) =>
      error ? reject(explainOpenError(error, path)) : resolve(new SerialLink(port)),
    );
  });
}
