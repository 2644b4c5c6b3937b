// The usual mistakes, each as the exact bytes that a design making it would write.
import { COUNT_ADDRESS, encodeMessage, MESSAGE_ADDRESS, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { encoderSays } from '@shared/messages/memory-encoder';
import type { Text } from '@shared/messages/text';

/** One run: what the design was given, and all that it wrote. */
export interface Evidence {
  message: number[];
  byteAt(address: number): number;
  /** Whether a run came before it. */
  later: boolean;
  written: Map<number, number>;
}

export interface Mistake {
  cause: string;
  /** Whether it may show for some lengths or sequences only. The others spoil any message worth the name. */
  occasional?: boolean;
  /** The sentence for it, if it explains every byte. */
  explain(evidence: Evidence): Text | undefined;
}

const reversed = (byte: number): number =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2);
const swapPairs = (bytes: number[]): number[] => bytes.map((_, index) => bytes[index ^ 1]);

function wrote({ written }: Evidence, bytes: number[], start = OUTPUT_ADDRESS): boolean {
  return written.size === bytes.length && bytes.every((byte, offset) => written.get(start + offset) === byte);
}

function readFrom({ byteAt }: Evidence, start: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => byteAt(start + offset));
}

/** What a write-first RAM still shows as each byte is asked for: W at first, and then the byte last written. */
function leftOnTheBus({ message, byteAt, written }: Evidence): number[] {
  return message.map((_, index) =>
    index === 0 ? byteAt(COUNT_ADDRESS) : (written.get(OUTPUT_ADDRESS + 2 * index - 1) ?? 0),
  );
}

function miscoding(cause: string, sentence: Text, codings: (message: number[]) => number[][]): Mistake {
  return {
    cause,
    explain: (evidence) =>
      codings(evidence.message).some((bytes) => wrote(evidence, bytes)) ? sentence : undefined,
  };
}

export const mistakes: Mistake[] = [
  miscoding('swapped-outputs', encoderSays.swappedOutputs(), (message) => [
    encodeMessage(message).map((byte) => ((byte & 0xaa) >> 1) | ((byte & 0x55) << 1)),
  ]),
  miscoding('lsb-first', encoderSays.lsbFirst(), (message) => {
    const backwards = encodeMessage(message.map(reversed));
    return [
      backwards,
      backwards.map(reversed),
      swapPairs(backwards.map(reversed)),
      encodeMessage(message).map(reversed),
    ];
  }),
  miscoding('history-cleared-per-byte', encoderSays.clearedPerByte(), (message) => [
    message.flatMap((byte) => encodeMessage([byte])),
  ]),
  miscoding('swapped-bytes', encoderSays.swappedBytes(), (message) => [swapPairs(encodeMessage(message))]),
  {
    cause: 'read-too-early',
    explain: (evidence) =>
      wrote(evidence, encodeMessage(leftOnTheBus(evidence))) ? encoderSays.readTooEarly() : undefined,
  },
  {
    cause: 'history-kept-between-runs',
    occasional: true,
    explain(evidence) {
      const kept = [1, 2, 3].some((history) => wrote(evidence, encodeMessage(evidence.message, history)));
      return evidence.later && kept ? encoderSays.keptBetweenRuns() : undefined;
    },
  },
  {
    cause: 'wrong-base-address',
    occasional: true,
    explain(evidence) {
      const [address = OUTPUT_ADDRESS] = [...evidence.written.keys()].sort((a, b) => a - b);
      const moved =
        address >= 0 &&
        address !== OUTPUT_ADDRESS &&
        wrote(evidence, encodeMessage(evidence.message), address);
      return moved ? encoderSays.wrongOutputBase({ address }) : undefined;
    },
  },
  {
    cause: 'wrong-base-address',
    explain(evidence) {
      const address = [MESSAGE_ADDRESS - 1, MESSAGE_ADDRESS + 1].find((start) =>
        wrote(evidence, encodeMessage(readFrom(evidence, start, evidence.message.length))),
      );
      if (address === undefined) return undefined;
      const sentence = encoderSays.wrongMessageBase({ address });
      return address < MESSAGE_ADDRESS ? encoderSays.orReadTooEarly({ sentence }) : sentence;
    },
  },
  {
    cause: 'wrong-count',
    occasional: true,
    explain(evidence) {
      const [written, expected] = [evidence.written.size, 2 * evidence.message.length];
      const bytes = encodeMessage(readFrom(evidence, MESSAGE_ADDRESS, Math.ceil(written / 2))).slice(
        0,
        written,
      );
      return written !== expected && wrote(evidence, bytes)
        ? encoderSays.wrongCount({ written, expected })
        : undefined;
    },
  },
];

const terms = ['u', 'u₋₁', 'u₋₂', 'u₋₃'];

/** Bit k of `taps` stands for u₋ₖ. */
function tapsExplain(taps: number, output: 0 | 1, { message, written }: Evidence): boolean {
  const bits = message.flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => (byte >> bit) & 1));
  return bits.every((_, at) => {
    const parity = terms.reduce((sum, _term, k) => sum ^ ((taps >> k) & (bits[at - k] ?? 0)), 0);
    const byte = written.get(OUTPUT_ADDRESS + (at >> 2)) ?? -1;
    return byte >= 0 && ((byte >> (7 - 2 * (at & 3) - output)) & 1) === parity;
  });
}

/** Names the code that the design computes instead, if one explains every bit of these runs. */
export function otherTaps(runs: Evidence[]): Text | undefined {
  const all = [...Array(2 ** terms.length).keys()].slice(1);
  const [p1, p2] = ([0, 1] as const).map((output) =>
    all.find((taps) => runs.every((run) => tapsExplain(taps, output, run))),
  );
  if (p1 === undefined || p2 === undefined || (p1 === 0b101 && p2 === 0b111)) return undefined;
  const spell = (taps: number): string => terms.filter((_, k) => (taps >> k) & 1).join(' ⊕ ');
  return encoderSays.otherTaps({ p1: spell(p1), p2: spell(p2) });
}
