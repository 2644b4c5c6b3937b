import { hex } from '@shared/coding/hex';
import { oddityOf } from '@shared/labs/crc-reference';
import {
  CRC_OUT,
  FRAME_BITS,
  READ,
  registerNames,
  showValue,
  WRITE,
  type Frame,
  type FrameRead,
} from '@shared/labs/crc-spi';
import type { Transaction } from '@shared/report';
import type { Exchange } from './readings';
import { isWrong } from './register-rules';
import { RESET_CLOCKS, type Slot } from './timetable';

const registerOf = ({ address }: Frame): string => registerNames.at(address) ?? `@${hex(address, 2)}`;

function labelOf(frame: Frame): string {
  if (frame.command === WRITE) return `W ${registerOf(frame)} ← ${hex(frame.data)}`;
  if (frame.command === READ) return `R ${registerOf(frame)}`;
  return `? ${hex(frame.command, 2)} ${hex(frame.address, 2)} ${hex(frame.data)}`;
}

function frameTransaction(
  exchange: Exchange,
  slot: Slot,
  frame: Frame,
  last: boolean,
): Transaction | FrameRead {
  const span = { from: slot.start, to: slot.release - 1, address: frame.address };
  const oddity = oddityOf(frame);
  if (slot.access.kind === 'reset') return { ...span, kind: 'other', label: `${labelOf(frame)} …` };
  if (oddity === 'short')
    return { ...span, kind: 'other', label: `${labelOf(frame)} (${frame.bits}/${FRAME_BITS})` };
  const reading = exchange.readingOf(slot);
  if (!reading) return { ...span, kind: frame.command === WRITE ? 'write' : 'other', label: labelOf(frame) };

  // Busy is a fair answer to any poll but the last.
  const wrong = last && isWrong(reading);
  const { expected } = slot.access;
  const shown = expected !== undefined && (wrong || frame.address === CRC_OUT);
  return {
    ...span,
    kind: 'read',
    label: `${labelOf(frame)} → ${showValue(reading)}`,
    expected: shown ? hex(expected) : undefined,
    wrong,
    reading: { value: reading.value, unknown: reading.unknown, floating: reading.floating },
  };
}

/** Each SPI frame and each reset of a case, up to where the simulation got. */
export function transactionsOf(exchange: Exchange): Transaction[] {
  const { slots, observation } = exchange;
  const all = slots.flatMap((slot, index): Transaction[] => {
    const { access, frame, release } = slot;
    const sent = frame ? [frameTransaction(exchange, slot, frame, slots[index + 1]?.access !== access)] : [];
    if (access.kind !== 'reset') return sent;
    return [...sent, { from: release, to: release + RESET_CLOCKS - 1, kind: 'other', label: 'reset' }];
  });
  return all.filter(({ from }) => from < observation.cycles);
}
