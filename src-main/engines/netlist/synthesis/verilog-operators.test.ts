import { expect, test } from 'vitest';
import { playSource, samplesOf, scriptOf } from '../../../testing/netlist';

const signed = (byte) => (byte << 24) >> 24;
const ones = (byte) => [...byte.toString(2)].filter((digit) => digit === '1').length;

/** `s` and `t` are `a` and `b` taken as signed. The divisors are made odd, so that they are never zero. */
const operators = [
  ['a + b', (a, b) => a + b],
  ['a - b', (a, b) => a - b],
  ['s + t', (a, b) => signed(a) + signed(b)],
  ['s + b', (a, b) => a + b],
  ['-s', (a) => -signed(a)],
  ['~a', (a) => ~a],
  ['a * b', (a, b) => a * b],
  ['s * t', (a, b) => signed(a) * signed(b)],
  ["a / (b | 8'd1)", (a, b) => Math.trunc(a / (b | 1))],
  ["a % (b | 8'd1)", (a, b) => a % (b | 1)],
  ["s / (t | 8'sd1)", (a, b) => Math.trunc(signed(a) / (signed(b) | 1))],
  ["s % (t | 8'sd1)", (a, b) => signed(a) % (signed(b) | 1)],
  ['a ** b[1:0]', (a, b) => a ** (b & 3)],
  ['a << b', (a, b) => (b > 23 ? 0 : a << b)],
  ['a >> b[3:0]', (a, b) => a >> (b & 15)],
  ['s >> b[3:0]', (a, b) => (signed(a) & 0xffffff) >> (b & 15)],
  ['s >>> b', (a, b) => signed(a) >> Math.min(b, 31)],
  ['a[b[1:0] * 2 +: 2]', (a, b) => (a >> (2 * (b & 3))) & 3],
  ['s & t', (a, b) => signed(a) & signed(b)],
  ['a ~^ b', (a, b) => ~(a ^ b)],
  [
    '{a < b, a <= b, a > b, a >= b, a == b, a != b}',
    (a, b) => (a < b ? 0b110001 : a > b ? 0b001101 : 0b010110),
  ],
  ['{s < t, s >= t}', (a, b) => (signed(a) < signed(b) ? 2 : 1)],
  ['{&a, |a, ^a, ~^a}', (a) => 8 * (a === 255) + 4 * (a !== 0) + (ones(a) % 2 ? 2 : 1)],
  ['{a && b, a || b, !a}', (a, b) => 4 * (a > 0 && b > 0) + 2 * (a > 0 || b > 0) + (a === 0)],
];

const source = `
module top (input clk, input rst, input [7:0] a, input [7:0] b, output reg [23:0] y);
  wire signed [7:0] s = a, t = b;
  reg [4:0] which = 0;
  always @(posedge clk) which <= which + 1;
  always @* case (which)
    ${operators.map(([expression], index) => `${index}: y = ${expression};`).join('\n')}
    default: y = 0;
  endcase
endmodule`;

test("Verilog's operators have the standard's widths and signs", async () => {
  const bytes = [0, 1, 2, 3, 7, 8, 22, 85, 127, 128, 129, 170, 200, 253, 254, 255];
  const pairs = bytes.flatMap((a) => bytes.map((b) => [a, b]));
  const scripts = pairs.map((pair) => scriptOf(operators.map(() => [0, ...pair])));
  const observations = await playSource('netlist', { 'top.v': source }, scripts);
  const named = (values) =>
    Object.fromEntries(operators.map(([expression], index) => [expression, values[index]]));
  for (const [index, [a, b]] of pairs.entries()) {
    const expected = operators.map(([, operate]) => operate(a, b) & 0xffffff);
    expect(named(samplesOf(observations[index])), `a = ${a}, b = ${b}`).toEqual(named(expected));
  }
});
