// Each diagnosis is a wrong design in miniature. It holds only if it predicts every reading of CRC Out.
import { crcParameters } from '@shared/coding/crc-names';
import { flushLfsr, reverseBits, swapBytes, wordCrcs, type WordCrc } from '@shared/coding/crc-words';
import { hex } from '@shared/coding/hex';
import { CRC_OUT } from '@shared/labs/crc-spi';
import { crcDiagnosisSays as say } from '@shared/messages/crc-diagnoses';
import type { Text } from '@shared/messages/text';
import type { Fault } from '@shared/report';
import { messageOf, type Reading } from './accesses';

export interface Diagnosis {
  cause: string;
  note: Text;
  /** The bits are mangled on the wire, which makes Status unreadable too. */
  onTheWire?: boolean;
}

interface Guess extends Diagnosis {
  predict(words: number[]): number;
  /** The bits that it predicts. */
  mask?: number;
}

interface Sample {
  words: number[];
  value: number;
  unknown: number;
}

/** With fewer different readings than this, some guess would fit by chance. */
const FEWEST_SAMPLES = 4;

function otherModels(): Guess[] {
  return wordCrcs.map((crc) => ({
    cause: crc.model.name,
    note: say.otherModel({ name: crc.model.name, parameters: crcParameters(crc.model) }),
    predict: (words) => crc.of(words),
  }));
}

/** The expected CRC, or any other, with the bytes of each word or of the result the other way round. */
function swappedBytes(crc: WordCrc): Guess[] {
  return [crc, ...wordCrcs].flatMap((other): Guess[] => {
    const cause = 'swapped-bytes';
    const { name } = other.model;
    const lowFirst = (words: number[]): number => other.of(words.map(swapBytes));
    return [
      { cause, note: say.swappedIn({ name }), predict: lowFirst },
      {
        cause,
        note: say.swappedOut({ name }),
        predict: (words) => swapBytes(other.of(words)),
        onTheWire: true,
      },
      {
        cause,
        note: say.swappedBoth({ name }),
        predict: (words) => swapBytes(lowFirst(words)),
        onTheWire: true,
      },
    ];
  });
}

function slips(crc: WordCrc): Guess[] {
  const remainder = (start: number, words: number[]): number =>
    words.reduce((register, word) => flushLfsr(register, crc.poly) ^ crc.entering(word), start);
  const flushedEachTime = (words: number[]): number =>
    words.reduce((register, word) => flushLfsr(remainder(register, [word]), crc.poly), crc.init);
  const offByOne = (note: Text, predict: Guess['predict'], mask?: number): Guess => ({
    cause: 'spi-mode',
    note,
    predict,
    mask,
    onTheWire: true,
  });
  return [
    {
      cause: 'no-appended-zeros',
      note: say.noZeros(),
      predict: (words) => crc.result(remainder(crc.init, words)),
    },
    { cause: 'words-not-chained', note: say.notChained(), predict: (words) => crc.of(words.slice(-1)) },
    {
      cause: 'zeros-between-words',
      note: say.zerosBetween(),
      predict: (words) => crc.result(flushedEachTime(words)),
    },
    { cause: 'one-word-behind', note: say.behind(), predict: (words) => crc.of(words.slice(0, -1)) },
    offByOne(say.misoLate(), (words) => crc.of(words) >> 1, 0x7fff),
    offByOne(say.misoEarly(), (words) => crc.of(words) << 1, 0xfffe),
    ...[0, 1].flatMap((fill) => [
      offByOne(say.mosiLate(), (words) => crc.of(words.map((word) => (word >> 1) | (fill << 15)))),
      offByOne(say.mosiEarly(), (words) => crc.of(words.map((word) => ((word << 1) & 0xffff) | fill))),
    ]),
    offByOne(say.mosiEarly(), (words) => crc.of(words.map((word) => ((word << 1) & 0xffff) | (word & 1)))),
    { cause: 'bit-order', note: say.reversedIn(), predict: (words) => crc.of(words.map(reverseBits)) },
    {
      cause: 'bit-order',
      note: say.reversedOut(),
      predict: (words) => reverseBits(crc.of(words)),
      onTheWire: true,
    },
    {
      cause: 'bit-order',
      note: say.reversedBoth(),
      predict: (words) => reverseBits(crc.of(words.map(reverseBits))),
      onTheWire: true,
    },
  ];
}

function fits({ predict, mask = 0xffff }: Pick<Guess, 'predict' | 'mask'>, samples: Sample[]): boolean {
  return samples.every(({ words, value, unknown }) => (((predict(words) ^ value) | unknown) & mask) === 0);
}

/** An XOR in the wrong place, or the wrong start: there are few enough of either to try them all. */
function otherParameter(crc: WordCrc, samples: Sample[]): Diagnosis | undefined {
  const predictor = (poly: number, init: number) => (words: number[]) =>
    crc.result(words.reduce((register, word) => flushLfsr(register ^ crc.entering(word), poly), init));
  for (let value = 0; value <= 0xffff; value++) {
    if (fits({ predict: predictor(value, crc.init) }, samples)) {
      const stages = [...Array(16).keys()].filter((stage) => ((value ^ crc.poly) >> stage) & 1).join(', ');
      return {
        cause: 'wrong-polynomial',
        note: say.polynomial({ actual: hex(value), expected: hex(crc.poly), stages }),
      };
    }
    if (fits({ predict: predictor(crc.poly, value) }, samples)) {
      return {
        cause: 'wrong-initial-value',
        note: say.initial({ actual: hex(value), expected: hex(crc.init) }),
      };
    }
  }
  return undefined;
}

/** What is wrong with a design whose CRC Out gave these readings, if one known mistake explains them all. */
export function diagnose(readings: Reading[], crc: WordCrc): Diagnosis | undefined {
  const all = readings
    .filter(({ address, access }) => address === CRC_OUT && access.expected !== undefined)
    .map(({ access, value, unknown = 0 }) => ({ words: messageOf(access), value, unknown }));
  // Many designs clear CRC Out on a restart whatever their initial value, so the empty message is no evidence.
  const samples = all.filter(({ words }) => words.length > 0);
  if (samples.length < FEWEST_SAMPLES) return undefined;
  const right = { predict: (words: number[]) => crc.of(words) };
  if (fits(right, samples)) {
    return fits(right, all)
      ? undefined
      : { cause: 'empty-message', note: say.emptyMessage({ expected: hex(crc.of([])) }) };
  }
  if (all.every(({ value, unknown }) => value === all[0].value && unknown === all[0].unknown)) {
    return { cause: 'never-changes', note: say.neverChanges() };
  }
  const guesses = [...otherModels(), ...slips(crc), ...swappedBytes(crc)];
  return guesses.find((guess) => fits(guess, samples)) ?? otherParameter(crc, samples);
}

/** A fault in the light of a diagnosis. A Status that is merely garbled on its way out is not stuck. */
export function withDiagnosis(fault: Fault, diagnosis: Diagnosis | undefined): Fault {
  if (!diagnosis) return fault;
  const { cause, note, onTheWire } = diagnosis;
  if (fault.rule === 'wrong-crc') return { ...fault, cause, notes: [note, ...(fault.notes ?? [])] };
  if (fault.rule !== 'stuck-busy' || !onTheWire) return fault;
  return { ...fault, rule: 'wrong-crc', message: say.garbled(), cause, notes: [note] };
}
