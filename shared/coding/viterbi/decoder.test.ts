import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyCode, everyMessage, randomBits } from '../../../src-main/testing/codes';
import { Random } from '../../random';
import { modulate } from '../bits';
import { encodeBits, parseCode, trellisOf } from '../convolutional';
import { propertiesOf } from '../distance';
import { decode, Decoder } from './decoder';
import { windowOf } from './kernel';

const holds = (codes, check, numRuns = 150) =>
  fc.assert(
    fc.property(codes, fc.nat(), (code, seed) => check(code, new Random(seed))),
    { seed: 6, numRuns },
  );
const decodable = anyCode().filter((code) => propertiesOf(code).freeDistance > 0);

describe('Viterbi decoding', () => {
  it('gives back the message of a clean terminated word', () => {
    holds(decodable, (code, random) => {
      const message = randomBits(random, code.k * random.below(40));
      const { bits } = encodeBits(code, message, { terminate: true });
      expect(decode(code, modulate(bits), { terminated: true })).toEqual(message);
    });
  });

  it('needs no tail for that when each input shows at once', () => {
    const prompt = anyCode().filter(
      (code) =>
        !trellisOf(code)
          .output.subarray(1, 1 << code.k)
          .includes(0),
    );
    holds(prompt, (code, random) => {
      const message = randomBits(random, code.k * random.below(40));
      expect(decode(code, modulate(encodeBits(code, message).bits))).toEqual(message);
    });
  });

  it('corrects any errors below half the free distance, however close together', () => {
    holds(decodable, (code, random) => {
      const message = randomBits(random, code.k * (1 + random.below(20)));
      const { bits } = encodeBits(code, message, { terminate: true });
      const [start, spread] = [random.below(bits.length), 1 + random.below(bits.length)];
      for (let error = 0; error < propertiesOf(code).corrects; error++) {
        bits[(start + random.below(spread)) % bits.length] ^= 1;
      }
      expect(decode(code, modulate(bits), { terminated: true })).toEqual(message);
    });
  });

  it('corrects every pair of errors in (7, 5), but not every three', () => {
    const code = parseCode('7,5');
    const { bits } = encodeBits(code, [1, 0, 1, 1, 0], { terminate: true });
    const decoded = (...flips) => {
      const word = bits.map((bit, index) => bit ^ flips.includes(index));
      return decode(code, modulate(word), { terminated: true }).join('');
    };
    for (const a of bits.keys()) for (const b of bits.keys()) expect(decoded(a, b)).toBe('10110');
    expect(decoded(0, 1, 2)).toBe('00110');
  });

  it.each([true, false])(
    'finds a word as likely as any, by trying them all (terminated: %s)',
    (terminate) => {
      holds(anyCode(), (code, random) => {
        const likeness = (message) =>
          encodeBits(code, message, { terminate }).bits.reduce(
            (sum, bit, at) => sum + (bit ? -1 : 1) * values[at],
            0,
          );
        const length = (6 / code.k + (terminate ? code.tail : 0)) * code.n;
        const values = Float64Array.from({ length }, () => (random.below(4001) - 2000) / 1024);
        const best = Math.max(...everyMessage(6).map(likeness));
        expect(likeness(decode(code, values, { terminated: terminate }))).toBeCloseTo(best, 9);
      });
    },
  );

  it.each([
    ['7,5', ''],
    ['6,5', ''],
    ['13,15', '13'],
    ['7,5,0;0,3,2', ''],
  ])('decides a long stream of (%s) as it goes, in pieces of any size', (generators, feedback) => {
    const code = parseCode(generators, feedback);
    const random = new Random(1);
    const { length, rows } = windowOf(code);
    for (const symbols of [length - 1, length, length + 1, 3 * length]) {
      const message = randomBits(random, symbols * code.k);
      const values = modulate(encodeBits(code, message, { terminate: true }).bits);
      for (let index = 50; index < values.length; index += 97) values[index] *= -1;
      let decided = '';
      const decoder = new Decoder(code, (bits) => (decided += bits.join('')), { terminated: true });
      for (let start = 0, end; start < values.length; start = end) {
        end = Math.min(values.length, start + random.below(3000));
        decoder.write(values.subarray(start, end));
        expect(end / code.n - decided.length / code.k).toBeLessThanOrEqual(rows);
      }
      decoder.end();
      expect(decided).toBe(message.join(''));
    }
  });

  it('refuses a word that cannot be whole', () => {
    const code = parseCode('7,5');
    expect(() => decode(code, modulate([1, 1, 0]))).toThrow(/3 received bits do not fill.*2 at a time/);
    expect(() => decode(code, modulate([1, 1]), { terminated: true })).toThrow(
      /at least the 4 bits of its tail/,
    );
  });
});
