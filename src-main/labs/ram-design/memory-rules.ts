// The rules on what a run writes.
import { ramSays } from '@shared/messages/ram-design';
import type { Text } from '@shared/messages/text';
import type { Fault } from '@shared/report';
import { UNDEFINED } from '@shared/simulation';
import type { Assignment } from './assignment';
import type { PlayedRun, WriteLog } from './timeline';

const busPins = ['o_en', 'o_we', 'o_address', 'o_data'];
const NEVER = -1;

const spell = (byte: number): Text | number => (byte === UNDEFINED ? ramSays.undefinedValue() : byte);

/**
 * The position of the run's first write of its own. A design that leaves write enable high goes on repeating the
 * last write of the run before, which is no fault.
 */
export function firstOwnWrite(
  log: WriteLog,
  played: PlayedRun,
  { outputArea }: Assignment,
  continues: boolean,
): number {
  let position = log.from(played.idle);
  // In a soak the run before is another case's, and its last write shows only in the repeats.
  const previous = position === 0 && continues ? 0 : position - 1;
  const address = log.address(previous);
  if (!(address >= outputArea.first && address <= outputArea.last)) return position;
  while (position < log.count && log.same(position, previous)) position++;
  return position;
}

export function strayWrite(log: WriteLog, from: number, { expected, end }: PlayedRun): Fault | undefined {
  const first = expected.address;
  const last = first + expected.bytes.length - 1;
  for (let position = from; position < log.count && log.clock(position) < end; position++) {
    const address = log.address(position);
    if (address >= first && address <= last) continue;
    const cycle = log.clock(position);
    const allowed = last < first ? ramSays.allowedNothing() : ramSays.allowedRange({ first, last });
    const values = { cycle, address, allowed, value: spell(log.byte(position)) };
    return {
      rule: 'stray-write',
      message: address === UNDEFINED ? ramSays.undefinedWrite(values) : ramSays.strayWrite(values),
      notes: [ramSays.strayHint()],
      cycle,
      address: Math.max(address, 0),
      signals: busPins,
    };
  }
  return undefined;
}

/** `wrong-output`, or `late-write` when the memory became right only after done rose. */
export function outputFault(log: WriteLog, { expected, idle, done, end }: PlayedRun): Fault | undefined {
  const { address: start, bytes } = expected;
  // For each expected byte, the write that gave it its final value. A repeat of that value changes nothing.
  const settled = new Array<number>(bytes.length).fill(NEVER);
  for (let position = log.from(idle); position < log.count && log.clock(position) < end; position++) {
    const offset = log.address(position) - start;
    if (offset < 0 || offset >= bytes.length) continue;
    if (settled[offset] === NEVER || log.byte(settled[offset]) !== log.byte(position))
      settled[offset] = position;
  }

  let latest = NEVER;
  for (let offset = 0; offset < bytes.length; offset++) {
    const position = settled[offset];
    if (position !== NEVER && log.byte(position) === bytes[offset]) {
      latest = Math.max(latest, position);
      continue;
    }
    const actual = settled.map((at) => (at === NEVER ? null : log.byte(at)));
    const cycle = position === NEVER ? done : log.clock(position);
    const wrong = bytes.filter((byte, index) => byte !== actual[index]).length;
    const values = { address: start + offset, expected: bytes[offset], cycle, wrong, total: bytes.length };
    return {
      rule: 'wrong-output',
      message:
        position === NEVER
          ? ramSays.missingByte(values)
          : ramSays.wrongByte({ ...values, actual: spell(log.byte(position)) }),
      cycle,
      address: start + offset,
      comparison: { start, bits: 8, expected: bytes, actual },
      signals: [...busPins, 'i_data'],
    };
  }

  if (latest === NEVER || log.clock(latest) < done) return undefined;
  const late = { cycle: log.clock(latest), address: log.address(latest) };
  const notes = [ramSays.lateWriteHint()];
  return {
    rule: 'late-write',
    message: ramSays.lateWrite(late),
    notes,
    ...late,
    signals: ['o_done', ...busPins],
  };
}

export function undefinedAddress(clocks: ArrayLike<number>, { idle, end }: PlayedRun): Fault | undefined {
  for (let index = 0; index < clocks.length && clocks[index] < end; index++) {
    const cycle = clocks[index];
    if (cycle < idle) continue;
    const message = ramSays.undefinedAddress({ cycle });
    return {
      rule: 'undefined-address',
      message,
      notes: [ramSays.undefinedAddressHint()],
      cycle,
      signals: ['o_en', 'o_address'],
    };
  }
  return undefined;
}
