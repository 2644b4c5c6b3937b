import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findOnPath } from '../../system/tools';
import { folderWith } from '../../testing/helpers';
import { openTerminal } from '../virtual/terminal';
import { explainOpenError } from './open-error';
import { openSerial } from './serial-link';

const SOON = { timeout: 30_000 };

async function loopback() {
  const folder = folderWith();
  const terminal = await openTerminal(folder, 'port', {
    input: (bytes) => terminal.write(bytes),
    failed: () => {},
  });
  const path = join(folder, 'port');
  const link = await openSerial(path);
  const seen = { received: '', losses: 0 };
  link.listen({
    traffic: (direction, bytes) => direction === 'received' && (seen.received += bytes),
    lost: () => seen.losses++,
  });
  onTestFinished(() => link.close().then(terminal.close));
  return { terminal, path, link, seen };
}

describe.runIf(findOnPath('socat'))('serialport on a pseudo-terminal', () => {
  it('carries every byte value unchanged', async () => {
    const { link, seen } = await loopback();
    const bytes = String.fromCharCode(...Array(256).keys());
    link.send(bytes);
    await vi.waitFor(() => expect(seen.received).toBe(bytes), SOON);
  });

  it('says that a port is in use, under either name, until it is closed', async () => {
    const { link, path, seen } = await loopback();
    await expect(openSerial(path)).rejects.toThrow('in use by another program');
    await expect(openSerial(realpathSync(path))).rejects.toThrow('in use by another program');
    await link.close();
    await (await openSerial(path)).close();
    expect(seen.losses).toBe(0);
  });

  it.each([
    ['idle', ''],
    ['in a flood', 'x'.repeat(2 ** 20)],
  ])('notices an unplug once, %s', async (_, flood) => {
    const { terminal, link, seen } = await loopback();
    terminal.write(flood);
    await vi.waitFor(() => expect(seen.received.length).toBeGreaterThanOrEqual(flood.length / 100), SOON);
    await terminal.close();
    await vi.waitFor(() => expect(link.isOpen).toBe(false), SOON);
    link.send('r01');
    await link.close();
    expect(seen.losses).toBe(1);
  });
});

describe('a port that cannot be opened', () => {
  it('is missing, or is a file that is left untouched', async () => {
    const folder = folderWith({ 'notes.txt': 'mine' });
    await expect(openSerial(join(folder, 'ttyACM9'))).rejects.toThrow('There is no port');
    await expect(openSerial(join(folder, 'notes.txt'))).rejects.toThrow('is not a serial port');
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
  });

  it.each([
    ['Error: Permission denied, cannot open /dev/busy', 'linux', /no permission.*usermod -aG (dialout|uucp)/],
    ['Error: Permission denied, cannot open /dev/busy', 'darwin', /no permission.*system settings/],
    ['Error: Device or resource busy, cannot open /dev/busy', 'linux', /in use/],
    ['Opening /dev/busy: Access denied', 'win32', /in use/],
    ['Opening /dev/busy: File not found', 'win32', /There is no port/],
    [
      'Error: Input/output error, cannot open /dev/busy',
      'linux',
      /could not be opened \(Input\/output error/,
    ],
  ])('explains "%s" on %s', (words, platform, advice) => {
    const { problem } = explainOpenError(new Error(words), '/dev/busy', platform);
    expect(problem).toMatchObject({ kind: 'missing', text: { en: expect.stringMatching(advice) } });
  });
});
