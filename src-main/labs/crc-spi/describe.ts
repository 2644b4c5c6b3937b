import { hex } from '@shared/coding/hex';
import { frameOf, isRestart, type Oddity } from '@shared/labs/crc-reference';
import {
  FRAME_BITS,
  READ,
  registerNames,
  WRITE,
  type CrcCase,
  type CrcStep,
  type Frame,
} from '@shared/labs/crc-spi';
import { crcCaseSays as say } from '@shared/messages/crc-cases';
import { joinTexts, type Text } from '@shared/messages/text';
import type { Access } from './accesses';

const MOST_STEPS = 10;

export function describeMessage({ words, length }: Access): Text {
  if (length === 0) return say.noWord();
  if (length > 4) return say.afterMany({ count: length, last: hex(words[length - 1]) });
  return say.afterWords({
    count: length,
    words: words
      .slice(0, length)
      .map((word) => hex(word))
      .join(' '),
  });
}

export function describeOddity(oddity: Oddity): Text {
  return { short: say.shortFrame, command: say.unknownCommand, address: say.unusedAddress }[oddity]();
}

function describeWhole({ command, address, data }: Frame): Text {
  const register = registerNames.at(address) ?? say.address({ address: hex(address, 2) });
  if (command === WRITE) return say.write({ data: hex(data), register });
  if (command === READ) return say.read({ register });
  return say.command({ command: hex(command, 2), address: hex(address, 2), data: hex(data) });
}

function describeFrame(frame: Frame): Text {
  const { bits = FRAME_BITS } = frame;
  if (bits < FRAME_BITS) return say.cutShort({ frame: describeWhole(frame), bits });
  return isRestart(frame) && frame.data === 1 ? say.restart() : describeWhole(frame);
}

function describeStep(step: CrcStep): Text {
  if (step.op !== 'reset') return describeFrame(frameOf(step));
  if (!step.during) return say.reset();
  const frame = describeWhole(step.during);
  if (step.at !== undefined) return say.resetAt({ frame, clocks: step.at });
  return say.resetDuring({ frame, bits: step.during.bits ?? FRAME_BITS });
}

export function describeCase({ steps, halfPeriod, lateData, polling }: CrcCase): Text {
  const parts = steps.slice(0, MOST_STEPS).map(describeStep);
  if (steps.length > MOST_STEPS) parts.push(say.moreSteps({ count: steps.length - MOST_STEPS }));
  if (halfPeriod !== undefined) parts.push(say.withPeriod({ clocks: 2 * halfPeriod }));
  if (lateData) parts.push(say.withLateData());
  if (polling === 'eager') parts.push(say.withEagerPolling());
  return joinTexts(parts, '; ');
}
