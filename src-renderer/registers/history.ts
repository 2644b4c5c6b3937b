import { wordCrcs, type WordCrc } from '@shared/coding/crc-words';
import { hex } from '@shared/coding/hex';
import { definedBits, frameOf, isRestart, Reference } from '@shared/labs/crc-reference';
import {
  CRC_OUT,
  DATA_IN,
  registerNames,
  showValue,
  STATUS,
  type CrcStep,
  type RegisterValue,
} from '@shared/labs/crc-spi';

/** One thing that the user did, with the value that a read gave. */
export interface Event {
  step: Exclude<CrcStep, { op: 'frame' }>;
  reading?: RegisterValue;
}

export interface LogRow extends Event {
  expected?: number;
  wrong?: boolean;
}

export interface RegisterState {
  value?: RegisterValue;
  /** A write has come since the value was read. */
  outdated?: boolean;
}

export interface History {
  rows: LogRow[];
  registers: RegisterState[];
  /** The words since the last restart. Absent while a board's past is unknown. */
  message?: number[];
  expectedCrc?: number;
  /** When CRC Out is wrong, the catalogue's models that give all its readings. */
  otherModels: string[];
}

/** What is known of the registers after these events, beside what a right design would hold. */
export function historyOf(events: readonly Event[], crc: WordCrc, fromPowerOn: boolean): History {
  const reference = new Reference(crc);
  let known = fromPowerOn;
  let registers: RegisterState[] = registerNames.map(() => ({}));
  let fitting = [crc, ...wordCrcs];
  const rows = events.map((event): LogRow => {
    const { step, reading } = event;
    if (step.op === 'reset') {
      reference.reset();
      registers = registerNames.map(() => ({}));
      return event;
    }
    if (step.op === 'write') {
      reference.send(frameOf(step));
      known ||= isRestart(frameOf(step));
      registers = registers.map(({ value }, address) => ({ value, outdated: address !== DATA_IN }));
      // Control clears itself, so only Data In is sure to hold what was written.
      if (step.address === DATA_IN) registers[DATA_IN] = { value: { value: step.data } };
      return event;
    }
    registers[step.address] = { value: reading };
    // Busy is a fair answer from Status, but a bit that is neither 0 nor 1 is not.
    const judged = known && (step.address !== STATUS || ((reading?.unknown ?? 0) & 1) === 1);
    const expected = judged ? reference.expected(step.address) : undefined;
    if (expected === undefined || !reading) return event;
    if (step.address === CRC_OUT && reference.message.length > 0)
      fitting = fitting.filter((model) => !reading.unknown && model.of(reference.message) === reading.value);
    const wrong = (((reading.value ^ expected) | (reading.unknown ?? 0)) & definedBits(step.address)) !== 0;
    return { ...event, expected, wrong };
  });
  return {
    rows,
    registers,
    otherModels: fitting.includes(crc) ? [] : fitting.map(({ model }) => model.name),
    ...(known && { message: reference.message, expectedCrc: reference.expected(CRC_OUT) }),
  };
}

/** As the timing chart labels it. */
export function labelOf({ step, reading }: Event): string {
  if (step.op === 'reset') return 'reset';
  const register = registerNames[step.address];
  return step.op === 'write'
    ? `W ${register} ← ${hex(step.data)}`
    : `R ${register} → ${reading ? showValue(reading) : ''}`;
}
