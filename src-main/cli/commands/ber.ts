import type { ErrorRatePoint } from '@shared/coding/error-rate';
import { codingSays } from '@shared/messages/coding';
import { codeFrom, withCodeFlags, type CodeFlags } from '../code-flags';
import { examples, wholeNumber, type Register } from '../command';
import { print, printJson, printProblem, showProgress } from '../terminal';

interface Flags extends CodeFlags {
  ebn0: string;
  frame?: number;
  hard?: boolean;
  tail: boolean;
  wrongFrames?: number;
  maxBits?: number;
  seed?: number;
  csv?: boolean;
}

const rate = (value: number): string => (value === 0 ? '0' : value.toExponential(2));

function table(points: ErrorRatePoint[]): string {
  const rows = [
    ['Eb/N0', 'BER', '95% interval', 'Uncoded', 'Errors', 'Bits', 'Wrong frames'],
    ...points.map(({ ebn0, ber, low, high, uncoded, errors, bits, wrongFrames, enough }) => [
      `${ebn0} dB`,
      rate(ber),
      `${rate(low)} to ${rate(high)}`,
      rate(uncoded),
      `${errors}`,
      `${bits}`,
      enough ? `${wrongFrames}` : `only ${wrongFrames}`,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('   ')).join('\n');
}

async function measure(flags: Flags, signal: AbortSignal): Promise<void> {
  const { errorRateRequestSchema, errorRatesCsv, usualFrameOf, ENOUGH_WRONG_FRAMES } =
    await import('@shared/coding/error-rate');
  const { parseEbn0List } = await import('@shared/coding/ebn0-list');
  const { measureErrorRates } = await import('../../studio/error-rates');
  const { k } = codeFrom(flags);
  const request = errorRateRequestSchema.parse({
    ...flags,
    generators: flags.code,
    ebn0: parseEbn0List(flags.ebn0),
    frame: flags.frame ?? usualFrameOf(k),
    terminated: flags.tail,
  });
  const onProgress = (points: ErrorRatePoint[]): void => {
    const { ebn0, wrongFrames, bits } = points[points.length - 1];
    showProgress(`${ebn0} dB: ${wrongFrames} of ${request.wrongFrames} wrong frames in ${bits} bits`);
  };
  const points = await measureErrorRates(request, { signal, onProgress });

  if (flags.json) printJson({ seed: request.seed, frame: request.frame, points });
  else print(flags.csv ? errorRatesCsv(points).trimEnd() : table(points));
  for (const { ebn0, bits, wrongFrames: count, enough } of points) {
    const text = codingSays.tooFewWrongFrames({ ebn0, bits, count, enough: ENOUGH_WRONG_FRAMES });
    if (!enough) printProblem({ text }, 'warning');
  }
}

export const register: Register = (program, signal) => {
  withCodeFlags(program.command('ber'))
    .description('Measure the bit error rate of a convolutional code over BPSK with Gaussian noise.')
    .requiredOption('--ebn0 <decibels>', 'a list such as 2,3 or a range such as 0:0.5:5')
    .option('--frame <bits>', 'message bits in a frame (default: 64)', wholeNumber(1, 1_000_000))
    .option('--hard', 'hard decisions instead of soft ones')
    .option('--no-tail', 'leaves the frames unterminated')
    .option('--wrong-frames <count>', 'ends a point at this many (default: 300)', wholeNumber(1, 1e9))
    .option(
      '--max-bits <count>',
      'or at this many bits (default: by the size of the code)',
      wholeNumber(1, 1e15),
    )
    .option('--seed <number>', 'of the messages and the noise (default: 1)', wholeNumber(0, 0xffffffff))
    .option('--csv', 'prints the points as CSV')
    .addHelpText('after', examples('banco ber --code 171,133 --ebn0 2,3 --frame 64'))
    .action((flags: Flags) => measure(flags, signal));
};
