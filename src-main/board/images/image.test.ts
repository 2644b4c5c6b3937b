import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bit, elf, rbf, sof } from '../../testing/board-files';
import { folderWith } from '../../testing/helpers';
import { readHeader } from './headers';
import { describeImage, readImage, staleness } from './image';

const read = (bytes, target = 'fpga') => readImage(join(folderWith({ 'top.rbf': bytes }), 'top.rbf'), target);

describe('an image', () => {
  it.each([
    [rbf(208_613), 'fpga', 'raw FPGA image, 209 kB'],
    [sof(), 'fpga', 'Quartus image for 10CL025YE144C8G, 1 kB'],
    [sof('EP4CE22F17C6'), 'fpga', 'Quartus image for EP4CE22F17C6, 1 kB'],
    [bit(), 'fpga', 'Xilinx bitstream for 7a35tcpg236, 1 kB'],
    // The stack's segment is empty, and lies in RAM.
    [
      elf({
        segments: [
          [0x08000000, 64],
          [0x20000000, 0],
        ],
      }),
      'mcu',
      'ARM firmware, 1 kB',
    ],
  ])('is known by its bytes, whatever its name (%#)', async (bytes, target, summary) => {
    expect(describeImage(await read(bytes, target)).en).toBe(`top.rbf: ${summary}`);
  });

  it.each([
    ['is empty', '', 'fpga'],
    ['not an FPGA image', 'library ieee;', 'fpga'],
    ['not an FPGA image', Buffer.alloc(9000, 0xff), 'fpga'],
    ['Git LFS', 'version https://git-lfs.github.com/spec/v1\n', 'fpga'],
    ['cut short', rbf().subarray(0, 3000), 'fpga'],
    ['cut short', rbf(104), 'fpga'],
    ['cut short', 'SOF\0', 'fpga'],
    ['firmware for an MCU', elf(), 'fpga'],
    ['not a firmware image', rbf(), 'mcu'],
    ['not for a 32-bit little-endian ARM', elf({ machine: 62 }), 'mcu'],
    ['nothing to load', elf({ segments: [] }), 'mcu'],
    ['loads at 0x00010000', elf({ segments: [[0x10000, 8]] }), 'mcu'],
    [
      'loads at 0x1fff7800',
      elf({
        segments: [
          [0x08000000, 8],
          [0x1fff7800, 8],
        ],
      }),
      'mcu',
    ],
    ['16 MB', Buffer.alloc(16 * 2 ** 20 + 1), 'fpga'],
  ])('is refused with "%s" and the name of the file (%#)', async (cause, bytes, target) => {
    await expect(read(bytes, target)).rejects.toMatchObject({
      problem: {
        kind: 'input',
        file: expect.stringContaining('top.rbf'),
        text: { en: expect.stringContaining(cause) },
      },
    });
  });

  it.each([[rbf(400)], [bit()], [elf()]])('is never taken when cut at any byte (%#)', (whole) => {
    for (let length = 0; length < whole.length; length++) {
      const header = readHeader(whole.subarray(0, length));
      expect(header === undefined || header.defect !== undefined, `${length} bytes`).toBe(true);
    }
  });
});

it('warns of an image that is older than a source, and names the newest', async () => {
  const folder = folderWith({ 'top.rbf': '', 'a.vhd': '', 'b.vhd': '', 'c.vhd': '', 'd.vhd': '' });
  const [image, a, b, c, d] = ['top.rbf', 'a.vhd', 'b.vhd', 'c.vhd', 'd.vhd'].map((name) =>
    join(folder, name),
  );
  [1000, 900, 1001, 1100, 1050].forEach((time, index) => utimesSync([image, a, b, c, d][index], time, time));
  expect(await staleness(image, [])).toBeUndefined();
  expect(await staleness(image, [a, b, join(folder, 'gone.vhd')])).toBeUndefined();
  expect((await staleness(image, [a, c, d])).en).toContain('top.rbf is older than c.vhd');
});
