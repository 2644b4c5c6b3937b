import type { ProgrammerName } from '@shared/board/flash';
import type { ImageKind } from '../images/headers';

interface Programmer {
  takes: readonly ImageKind[];
  /** `file` is a plain name of Banco's own: OpenOCD reads it as Tcl, and quartus_pgm splits it at `;`. */
  args(file: string, board?: string): string[];
  /** Error lines prove nothing, since OpenOCD prints some and goes on. Only this does. */
  success: RegExp;
  noDevice: RegExp;
}

export const programmers: Record<ProgrammerName, Programmer> = {
  openocd: {
    takes: ['elf'],
    args: (file) => [
      // Left on, these would listen for a debugger while the MCU is programmed.
      ...['gdb', 'telnet', 'tcl'].flatMap((server) => ['-c', `${server}_port disabled`]),
      ...['-f', 'interface/stlink.cfg', '-f', 'target/stm32l4x.cfg'],
      ...['-c', `program ${file} verify reset exit`],
    ],
    success: /\*\* Verified OK \*\*/,
    noDevice: /\*\* OpenOCD init failed \*\*/,
  },
  STM32_Programmer_CLI: {
    takes: ['elf'],
    args: (file) => ['-c', 'port=SWD', 'mode=UR', '-w', file, '-v', '-rst'],
    success: /Download verified successfully/,
    noDevice: /No debug probe detected/,
  },
  openFPGALoader: {
    takes: ['rbf', 'bit'],
    args: (file, board) => [...(board ? ['-b', board] : ['-c', 'usb-blaster']), file],
    success: /^Done\s*$/m,
    noDevice: /unable to open ftdi device: -3/,
  },
  quartus_pgm: {
    takes: ['sof'],
    args: (file) => ['-c', 'USB-Blaster', '-m', 'JTAG', '-o', `p;${file}`],
    success: /Info \(209007\): Configuration succeeded/,
    noDevice: /Error \(213013\)/,
  },
};
