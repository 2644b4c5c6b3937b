import { describe, expect, it } from 'vitest';
import { encodeBits, parseCode, pathOf } from './convolutional';
import { notationsOf, writeCode } from './generators';

const bitsOf = (text) => [...text.replaceAll(' ', '')].map(Number);
const encode = (code, text, options?) => encodeBits(code, bitsOf(text), options).bits.join('');
const binary = (...bytes) => bytes.map((byte) => byte.toString(2).padStart(8, '0')).join('');

describe('encoding', () => {
  it("gives the memory lab's example", () => {
    expect(encode(parseCode('5,7'), binary(162, 75))).toBe(binary(209, 205, 247, 210));
  });

  it.each([
    ['1111111111111111', '1110111100101011'],
    ['1010101010101010', '1011010111001101'],
    ['10100000', '10111110'],
  ])("gives the recursive lab's parity for %s", (a, c) => {
    const interleaved = [...a].map((bit, index) => bit + c[index]).join('');
    expect(encode(parseCode('2005,2300', '2005'), a)).toBe(interleaved);
  });

  it('answers an impulse with the generators, newest tap first', () => {
    expect(encode(parseCode('171,133'), '1', { terminate: true })).toBe('11101111000111');
    expect(encode(parseCode('1,7'), '100')).toBe('010111');
  });

  it('pads each input to its own longest generator', () => {
    const code = parseCode('23,35,0;0,5,13');
    expect(code).toMatchObject({ n: 3, k: 2, memory: 7, tail: 4 });
    expect(encode(code, '10', { terminate: true })).toBe('110 010 010 100 110'.replaceAll(' ', ''));
    expect(encode(code, '01', { terminate: true })).toBe('001 010 001 011 000'.replaceAll(' ', ''));
  });

  it('goes on from the state where it stopped', () => {
    const code = parseCode('13,15', '13');
    const first = encodeBits(code, bitsOf('1101'));
    expect(first.bits.join('') + encode(code, '0011', { state: first.state })).toBe(encode(code, '11010011'));
  });

  it('ends a recursive code in state 0 with a tail that is not zeros', () => {
    const path = pathOf(parseCode('7,5', '7'), [1], { terminate: true });
    expect(path.map(({ input, to }) => [input, to])).toEqual([
      [1, 2],
      [1, 1],
      [1, 0],
    ]);
  });

  it('refuses bits that do not fill a symbol', () => {
    expect(() => encode(parseCode('23,35,0;0,5,13'), '101')).toThrow(/3 bits do not fill.*2 at a time/);
  });
});

describe('generators', () => {
  it.each(['171,133', ' 171 , 133 ', '(171, 133)', '[171 133]', '0171,0133'])('are read from %j', (text) => {
    expect(writeCode(parseCode(text))).toEqual({ generators: '171,133', feedback: '' });
  });

  it('are shown three ways', () => {
    expect(notationsOf(0o2005, 10)).toEqual({
      octal: '2005',
      binary: '10000000101',
      polynomial: '1 + D⁸ + D¹⁰',
    });
    expect(notationsOf(0o5, 3)).toEqual({ octal: '5', binary: '0101', polynomial: 'D + D³' });
  });

  it.each([
    ['5,8', '', /"8" is not octal/],
    ['-5,7', '', /"-5" is not octal/],
    ['', '', /generator is missing/],
    ['5,,7', '', /generator is missing/],
    ['0,0', '', /output 1 are all zero/],
    ['7,0', '', /output 2 are all zero/],
    ['7,5;0,0', '', /input 2 are all zero/],
    ['7,5,3;1,2', '', /Row 2 has 2 generators but row 1 has 3/],
    ['7;5', '', /2 inputs but only 1 output/],
    ['1,1,1,1,1,1,1,1,1', '', /9 outputs, and the limit is 8/],
    ['100001,7', '', /2\^15 states. The limit is 16384/],
    ['7'.repeat(40), '', /2\^119 states/],
    ['7,5', '9', /"9" is not octal/],
    ['7,5', '0', /feedback taps are all zero/],
    ['7,5', '3', /shorter than the 3 bits.*right: 6/],
    ['7,5', '7,7', /1 input but 2 feedback/],
  ])('%j with feedback %j are refused', (generators, feedback, cause) => {
    expect(() => parseCode(generators, feedback)).toThrow(cause);
  });
});
