import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { modulate, parseBits } from '@shared/coding/bits';
import { encodeBits, parseCode, pathOf } from '@shared/coding/convolutional';
import { Survivors } from '@shared/coding/viterbi/survivors';
import { blockDiagram } from './block-diagram';
import { stateDiagram } from './state-diagram';
import { survivorDiagram } from './survivor-diagram';
import { svgFile } from './svg-file';
import { treeDiagram } from './tree-diagram';
import { trellisDiagram } from './trellis-diagram';

function walkOf(code, message, terminate, step?) {
  const path = pathOf(code, parseBits(message), { terminate });
  return { code, path, tail: terminate ? code.tail : 0, step: step ?? path.length, language: 'en' };
}

const branches = ({ shapes }, tone?) =>
  shapes
    .filter(({ title, stroke }) => title?.includes('→') && (!tone || stroke === tone))
    .map(({ title }) => title);
const texts = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);

describe('the textbook code (7, 5)', () => {
  const code = parseCode('7,5');
  const walk = walkOf(code, '1011', true);
  const table = [
    '00 → 00: 0/00',
    '00 → 10: 1/11',
    '01 → 00: 0/11',
    '01 → 10: 1/00',
    '10 → 01: 0/10',
    '10 → 11: 1/01',
    '11 → 01: 0/01',
    '11 → 11: 1/10',
  ];
  const path = [1, 4, 3, 5, 6, 2].map((row) => table[row]);

  it('has the eight arrows of its state table, and those of the message lit', () => {
    expect(branches(stateDiagram(walk)).sort()).toEqual(table);
    expect(branches(stateDiagram(walk), 'lit').sort()).toEqual([...path].sort());
  });

  it('has a trellis that opens from state 00 and closes on it', () => {
    const drawn = branches(trellisDiagram(walk));
    expect(drawn).toHaveLength(2 + 4 + 8 + 8 + 4 + 2);
    expect(new Set(drawn)).toEqual(new Set(table));
    expect(branches(trellisDiagram(walk), 'lit')).toEqual(path);
  });

  it('has a tree of all sixteen messages from state 00', () => {
    const drawn = branches(treeDiagram(walk));
    expect(drawn).toHaveLength(2 + 4 + 8 + 16);
    expect(new Set(drawn)).toEqual(new Set(table));
    expect(branches(treeDiagram(walk), 'lit')).toEqual(path.slice(0, 4));
  });

  it('has a block diagram with the taps 111 and 101', () => {
    const taps = blockDiagram(walk).shapes.flatMap(({ title }) => title ?? []);
    expect(taps).toEqual(['u', 'u[−1]', 'u[−2]', 'u', 'u[−2]']);
  });
});

describe.each([
  ['1,1,1'],
  ['3,1'],
  ['6,5'],
  ['15,17'],
  ['7,5', '7'],
  ['23,35,37'],
  ['171,133'],
  ['2005,2300', '2005'],
  ['23,35,0;0,5,13'],
  ['3,1,3;1,2,2'],
  ['7,0,5;0,7,3', '7,7'],
  ['46321,51271'],
])('the code %s', (generators, feedback = '') => {
  const code = parseCode(generators, feedback);
  const walks = fc
    .tuple(
      fc.array(fc.constantFrom('0', '1'), { minLength: 2, maxLength: 40, size: 'max' }),
      fc.boolean(),
      fc.nat(),
    )
    .map(([bits, terminate, step]) => {
      const message = bits.slice(bits.length % code.k).join('');
      const walk = walkOf(code, message, terminate);
      return { message, terminate, walk: { ...walk, step: 1 + (step % walk.path.length) } };
    });

  it('is drawn at any clock, with the adders giving the bits that the encoder does', () => {
    const property = fc.property(walks, ({ message, terminate, walk }) => {
      const { bits } = encodeBits(code, parseBits(message), { terminate });
      const sums = texts(blockDiagram(walk)).flatMap((text) => /^c. = (\d)$/.exec(text)?.[1] ?? []);
      expect(sums.map(Number)).toEqual([...bits.subarray((walk.step - 1) * code.n, walk.step * code.n)]);

      const values = Float64Array.from(modulate(bits));
      const reception = {
        values,
        soft: false,
        flipped: new Set(),
        survivors: new Survivors(code, values, terminate),
      };
      const diagrams = [stateDiagram, trellisDiagram, treeDiagram].map((draw) => draw(walk));
      for (const drawing of diagrams) expect(branches(drawing, 'lit')).not.toEqual([]);
      for (const drawing of [...diagrams, blockDiagram(walk), survivorDiagram(walk, reception)]) {
        expect(svgFile(drawing)).not.toMatch(/NaN|Infinity|undefined/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: code.memory > 10 ? 2 : 10 });
  });

  it('is drawn with no message too', () => {
    for (const draw of [blockDiagram, stateDiagram, trellisDiagram, treeDiagram]) {
      const drawing = draw(walkOf(code, '', false));
      expect(branches(drawing, 'lit')).toEqual([]);
      expect(svgFile(drawing)).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
});
