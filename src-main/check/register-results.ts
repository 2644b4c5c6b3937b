import type { CheckRequest } from '@shared/check-options';
import type { CrcCase, RegisterValue } from '@shared/labs/crc-spi';
import { crcFileSays } from '@shared/messages/crc-files';
import { designError } from '@shared/problem';
import { binary } from '../formats/crc-files';
import { readsCrc } from '../labs/crc-spi/command-files';
import { Exchange } from '../labs/crc-spi/readings';
import type { Setup } from '../labs/crc-spi/setup';
import { scriptOf } from '../labs/crc-spi/spi-master';
import { openSession } from './session';

function bitsOf({ value, unknown = 0, floating }: RegisterValue): string {
  return [...binary(value)]
    .map((bit, index) => (floating ? 'Z' : unknown & (0x8000 >> index) ? 'X' : bit))
    .join('');
}

/** The lines of a result file: what CRC Out read, right or wrong, as a design played a case. */
export async function resultsOf(
  request: CheckRequest,
  testCase: CrcCase,
  signal: AbortSignal,
): Promise<string[]> {
  const session = await openSession({ ...request, lab: 'crc-spi' }, { signal });
  try {
    const setup = session.setup as Setup;
    const [observation] = await session.play([scriptOf(testCase, setup)]);
    const { end, cycles, abort } = observation;
    if (end !== 'finished') {
      const text = crcFileSays.stoppedEarly({ cycle: cycles, reason: abort?.message ?? end });
      throw designError(text, { file: abort?.file, line: abort?.line });
    }
    const readings = new Exchange(testCase, observation, setup).readings();
    return readings.filter(({ access: { frame } }) => frame && readsCrc(frame)).map(bitsOf);
  } finally {
    await session.close();
  }
}
