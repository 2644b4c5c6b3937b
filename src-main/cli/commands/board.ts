import { InvalidArgumentError, Option, type Command } from 'commander';
import { virtualFaults } from '@shared/board/faults';
import { BOARD_NAME, fpgaProgrammers, mcuProgrammers } from '@shared/board/flash';
import { ruleOption } from '../check-flags';
import { examples, wholeNumber, type Register } from '../command';
import { addReportOptions } from '../report-output';

const jobs = (): Promise<typeof import('../board-job')> => import('../board-job');
const ports = (): Promise<typeof import('../board-ports')> => import('../board-ports');

const faultOption = (): Option =>
  new Option('--fault <name>', 'a fault for the virtual board').choices(virtualFaults);

function boardName(value: string): string {
  if (BOARD_NAME.test(value)) return value;
  throw new InvalidArgumentError('It takes a name from "openFPGALoader --list-boards".');
}

function withCheckOptions(command: Command): Command {
  command
    .argument('[project]', 'a .banco project, for its images, cases and settings')
    .option('--port <path>', 'the tester port, or "virtual"; by default the one recognised or remembered')
    .option('--crc-model <name>', 'the CRC that the design should compute')
    .option('--seed <n>', 'the seed of the random words', wholeNumber(0, 0xffffffff))
    .addOption(ruleOption())
    .option('--timeout <seconds>', 'how long the board may take to answer (default: 3)', wholeNumber(1, 600))
    .option('--trace <file>', 'write every byte sent and received to a file')
    .addOption(faultOption());
  return addReportOptions(command);
}

export const register: Register = (program, signal) => {
  const board = program
    .command('board')
    .description("flash and check the CRC lab's VirtLAB board, or a simulated one")
    .addHelpText('after', examples('banco board flash --port virtual'));

  board
    .command('ports')
    .description('list the serial ports')
    .option('--json', 'print one JSON document')
    .addHelpText('after', examples('banco board ports'))
    .action(async (options) => (await ports()).listPorts(options));

  withCheckOptions(board.command('check'))
    .description('check the CRC design that is on the board')
    .addHelpText(
      'after',
      examples('banco board check --port /dev/ttyACM1', 'banco board check --port virtual --fault wrong-crc'),
    )
    .action(async (project, options) => (await jobs()).boardCommand('check', project, options, signal));

  withCheckOptions(board.command('flash'))
    .description('load the images, then check the design')
    .option('--loader-port <path>', 'the master port; by default the one recognised or remembered')
    .option('--fpga <file>', 'the FPGA image: .rbf, .sof or .bit')
    .option('--firmware <file>', 'an .elf to program the MCU with first')
    .addOption(
      new Option('--mcu-programmer <name>', 'by default whichever is installed').choices(mcuProgrammers),
    )
    .addOption(
      new Option('--fpga-programmer <name>', 'use JTAG, not the master port').choices(fpgaProgrammers),
    )
    .option('--board <name>', "openFPGALoader's name for the board, in place of a USB-Blaster", boardName)
    .option('--any-firmware', 'load even if the master firmware is not version 1.6')
    .option('--no-check', 'only load, as for another board or lab')
    .addHelpText(
      'after',
      examples(
        'banco board flash crc.banco',
        'banco board flash --port /dev/ttyACM1 --loader-port /dev/ttyACM0 --fpga fpga-user.rbf',
      ),
    )
    .action(async (project, options) => (await jobs()).boardCommand('flash', project, options, signal));

  board
    .command('virtual')
    .description('serve a simulated board on two pseudo-terminals, until Ctrl+C')
    .addOption(faultOption().default('none'))
    .option('--crc-model <name>', 'the CRC that its design computes')
    .option('--interactive', 'read orders from standard input: the name of a fault, or "power-cycle"')
    .option('--json', 'print the paths as one JSON document')
    .addHelpText('after', examples('banco board virtual --fault noise'))
    .action(async (options) => (await ports()).serveVirtual(options, signal));
};
