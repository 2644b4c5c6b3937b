import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findOnPath } from '../../system/tools';
import { bit, elf, rbf, sof, standIn } from '../../testing/board-files';
import { folderWith } from '../../testing/helpers';
import { fpgaProgrammer, mcuProgrammer } from './choose';
import { program } from './program';

// A name that would run a command in Tcl, and start a second operation in quartus_pgm.
const image = (kind, bytes) => ({ file: `/my work/[exit] {a};e.${kind}`, kind, bytes });
const images = {
  elf: image('elf', elf()),
  rbf: image('rbf', rbf(718_569)),
  sof: image('sof', sof()),
  bit: image('bit', bit()),
};

/** Leaves nothing on the PATH but stand-ins, and returns a reader of what each was given. */
function install(behaviours) {
  const folder = folderWith();
  vi.stubEnv('PATH', folder);
  for (const [name, behaviour] of Object.entries(behaviours)) standIn(folder, name, behaviour);
  return (name) => JSON.parse(readFileSync(`${folder}/${name}.json`, 'utf8'));
}

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(process.platform === 'win32')('with stand-in programs', () => {
  const openocdArgs =
    '-c|gdb_port disabled|-c|telnet_port disabled|-c|tcl_port disabled|' +
    '-f|interface/stlink.cfg|-f|target/stm32l4x.cfg|-c|program image.elf verify reset exit';

  it.each([
    ['openocd', 'elf', undefined, { stderr: 'Error: checksum mismatch\n** Verified OK **\n' }, openocdArgs],
    [
      'STM32_Programmer_CLI',
      'elf',
      undefined,
      { stdout: '\x1b[32mDownload \x1b[1mverified successfully\x1b[0m\n' },
      '-c|port=SWD|mode=UR|-w|image.elf|-v|-rst',
    ],
    [
      'openFPGALoader',
      'rbf',
      undefined,
      { stdout: '\rLoad SRAM: [==] 100.00%\r\nDone\r\n' },
      '-c|usb-blaster|image.rbf',
    ],
    ['openFPGALoader', 'bit', 'basys3', { stdout: 'Done\n' }, '-b|basys3|image.bit'],
    [
      'quartus_pgm',
      'sof',
      undefined,
      { stdout: 'Info (209007): Configuration succeeded -- 1 device(s)\n' },
      '-c|USB-Blaster|-m|JTAG|-o|p;image.sof',
    ],
  ])('%s writes a copy of a .%s, under a harmless name', async (name, kind, board, behaviour, args) => {
    const seen = install({ [name]: behaviour });
    expect((await program(name, images[kind], { board })).en).toMatch(/^Written with/);
    expect(seen(name).args.join('|')).toBe(args);
    expect(seen(name).hex).toBe(images[kind].bytes.toString('hex'));
  });

  it.each([
    ['STM32_Programmer_CLI', 'elf', { stdout: 'Error: No debug probe detected.\n' }, 'missing', 'no ST-Link'],
    ['quartus_pgm', 'sof', { stdout: 'Error (213013): no cable\n', code: 3 }, 'missing', 'no JTAG device'],
    [
      'openocd',
      'elf',
      { stderr: 'LIBUSB_ERROR_ACCESS\n** OpenOCD init failed **\n', code: 1 },
      'missing',
      'no permission',
    ],
    [
      'openFPGALoader',
      'rbf',
      { stderr: 'unable to open ftdi device: -4 (usb_open() failed)\n', code: 1 },
      'missing',
      'no permission',
    ],
    ['openocd', 'elf', { stderr: '** Verify Failed **\nshutdown\n' }, 'design', '"** Verify Failed **"'],
    ['openocd', 'elf', {}, 'design', 'did not report success'],
    [
      'openFPGALoader',
      'rbf',
      { stdout: 'Done\nError: lost the cable\n', code: 1 },
      'design',
      'lost the cable',
    ],
  ])('%s fails with its cause (%#)', async (name, kind, behaviour, problemKind, cause) => {
    install({ [name]: behaviour });
    await expect(program(name, images[kind])).rejects.toMatchObject({
      problem: { kind: problemKind, text: { en: expect.stringContaining(cause) } },
    });
  });

  it('shows progress, and ends the programmer on a cancellation', async () => {
    const seen = install({ openFPGALoader: { stdout: '\rLoad SRAM: [== ] 42.00%', hang: true } });
    const cancel = new AbortController();
    const onProgress = vi.fn(() => cancel.abort());
    const running = program('openFPGALoader', images.rbf, { signal: cancel.signal, onProgress });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
    expect(onProgress).toHaveBeenCalledWith(0.42);
    expect(() => process.kill(seen('openFPGALoader').pid, 0)).toThrow('ESRCH');
  });

  it('stops a programmer that never ends', async () => {
    install({ openocd: { hang: true } });
    await expect(program('openocd', images.elf, { timeoutMs: 300 })).rejects.toThrow(
      'did not finish in 0.3 s',
    );
  });

  it('chooses by what is installed and by the kind of image', () => {
    install({ STM32_Programmer_CLI: {}, quartus_pgm: {}, openFPGALoader: {} });
    expect(mcuProgrammer({})).toBe('STM32_Programmer_CLI');
    expect(() => mcuProgrammer({ mcu: 'openocd' })).toThrow('OpenOCD was not found');
    expect(['rbf', 'sof', 'bit'].map((kind) => fpgaProgrammer(images[kind], {}))).toEqual([
      undefined,
      'quartus_pgm',
      'openFPGALoader',
    ]);
    expect(fpgaProgrammer(images.rbf, { fpga: 'openFPGALoader' })).toBe('openFPGALoader');
    expect(() => fpgaProgrammer(images.rbf, { fpga: 'quartus_pgm' })).toThrow('cannot load a .rbf');
    expect(() => fpgaProgrammer(image('rbf', rbf(208_613)), { fpga: 'openFPGALoader' })).toThrow(
      'compressed',
    );
    install({});
    expect(() => mcuProgrammer({})).toThrow('neither was found');
  });
});

/** The real programmers must never meet a real board in a test. Only Linux says cheaply that there is none. */
function noProgrammingCable() {
  if (process.platform !== 'linux') return false;
  const devices = '/sys/bus/usb/devices';
  const vendorFiles = existsSync(devices)
    ? readdirSync(devices).map((name) => `${devices}/${name}/idVendor`)
    : [];
  return !vendorFiles.some((file) => existsSync(file) && /0483|09fb/.test(readFileSync(file, 'utf8')));
}

describe.runIf(noProgrammingCable())('with the real programs and no device', () => {
  it.runIf(findOnPath('openocd'))('OpenOCD finds no ST-Link', async () => {
    await expect(program('openocd', images.elf)).rejects.toThrow('OpenOCD found no ST-Link');
  });

  it.runIf(findOnPath('openFPGALoader'))('openFPGALoader finds no cable', async () => {
    await expect(program('openFPGALoader', images.rbf)).rejects.toThrow(
      'openFPGALoader found no JTAG device',
    );
  });
});
