import { describe, expect, it } from 'vitest';
import { formatDuration, parseDuration, wholeDuration } from './time';
import { formatValue, valueMatcher } from './values';

const byte = { kind: 'bits', width: 8 };

it.each([
  ['11010001', 'hex', 'D1'],
  ['111010001', 'hex', '1D1'],
  ['11010001', 'unsigned', '209'],
  ['11010001', 'signed', '-47'],
  ['1'.repeat(64), 'unsigned', '18446744073709551615'],
  ['0100000100001010', 'ascii', 'A·'],
  ['hhlllllh', 'hex', 'C1'],
  ['zzzzuuuu', 'hex', 'ZU'],
  ['01x10011', 'hex', 'x3'],
  ['01x10011', 'binary', '01X10011'],
  ['uuuu', 'unsigned', 'U'],
  ['uu10', 'unsigned', 'UU10'],
  ['1', 'signed', '1'],
])('shows %s in %s as %s', (bits, radix, text) => {
  expect(formatValue(bits, byte, radix)).toBe(text);
});

describe('a value search', () => {
  it.each([
    ['d1', 'hex'],
    ['0xD1', 'unsigned'],
    ['x"D1"', 'binary'],
    ['209', 'unsigned'],
    ['-47', 'signed'],
    ['1101_0001', 'binary'],
    ['"11010001"', 'hex'],
  ])('takes %s in a row of %s', (query, radix) => {
    expect(['11010001', 'hhlhlllh', '11010000'].map(valueMatcher(query, byte, radix))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('finds undefined bits by their letter', () => {
    expect(['0000x000', '0000u000'].map(valueMatcher('X', byte, 'hex'))).toEqual([true, false]);
  });

  it('prefers a whole state name to the start of a longer one', () => {
    const state = { kind: 'text', width: 1, states: ['S1', 'S10', 'WAIT_MEM'] };
    expect(state.states.filter(valueMatcher('s1', state, 'hex'))).toEqual(['S1']);
    expect(state.states.filter(valueMatcher('wait', state, 'hex'))).toEqual(['WAIT_MEM']);
    expect(valueMatcher('done', state, 'hex')).toBeUndefined();
  });

  it.each(['256', '-129', 'd1', ''])('refuses %j for a byte in decimal', (query) => {
    expect(valueMatcher(query, byte, 'unsigned')).toBeUndefined();
  });
});

it('reads and writes durations exactly', () => {
  expect(['250ns', '1,5 µs', '2 US', '10s', '250', 'ns'].map(parseDuration)).toEqual([
    250_000_000n,
    1_500_000_000n,
    2_000_000_000n,
    10n ** 16n,
    undefined,
    undefined,
  ]);
  expect([0n, 1_500_000_000n, -2000n, 10n ** 16n + 1n].map((fs) => formatDuration(fs))).toEqual([
    '0',
    '1.5 µs',
    '−2 ps',
    '10.000000000000001 s',
  ]);
  expect(wholeDuration(10n ** 11n)).toBe('100 us');
});
