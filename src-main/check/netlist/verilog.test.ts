import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { shippedFile } from '../../system/paths';
import { briefly, checkFiles, edited, found, lineOf } from '../../testing/designs';
import { banco, folderWith } from '../../testing/helpers';

const example = shippedFile('examples', 'memory-encoder', 'plain.v');
const plainWith = (...pairs) => edited(readFileSync(example, 'utf8'), ...pairs);
const check = (files) => checkFiles([folderWith(files)], { ...briefly, engines: [] });

test('a Verilog design is checked with no tool on the PATH', async () => {
  const { code, json } = await banco(['check', example, '--json'], { env: { PATH: folderWith() } });
  expect(code).toBe(0);
  expect(json()).toMatchObject({
    verdict: 'pass',
    engines: [{ name: 'netlist', failed: 0 }],
    figures: { cyclesPerByte: 12 },
  });
  expect(json().engines[0].cases).toBeGreaterThan(10_000);
});

test('a fault gets the same diagnosis as in VHDL, in a named state', async () => {
  const report = await check({ 'design.v': plainWith(['u ^ u2, u ^ u1 ^ u2', 'u ^ u1 ^ u2, u ^ u2']) });
  expect(found(report)).toEqual(['wrong-output/swapped-outputs']);
  expect(report.findings[0].state).toMatch(/^WRITE_/);
});

test('a latch is named at its line', async () => {
  const source = plainWith(
    ['output wire [7:0]  o_data', 'output reg [7:0] o_data'],
    ['assign o_data    =', 'always @* if (o_we) o_data ='],
  );
  const { findings, verdict } = await check({ 'design.v': source });
  expect(findings).toMatchObject([{ rule: 'latch', key: 'o_data', line: lineOf(source, 'always @*') }]);
  expect(verdict).toBe('pass');
});

test('a folder may hold modules, includes, tables and a bench', async () => {
  const report = await check({
    'rtl/top.sv': `\`include "sizes.vh"
      module encoder (input logic clk, rst, x, output logic a_k, c_k);
        logic [4:0] a; logic [\`STAGES-1:0] c;
        always_ff @(posedge clk or posedge rst)
          if (rst) {a, c} <= '0; else begin a <= {a[3:0], x}; c <= {c[8:0], c_k}; end
        assign a_k = a[0];
        parity sum (.bits({a[0], a[3], a[4]}), .more(c[7] ^ c[9]), .odd(c_k));
      endmodule`,
    'rtl/sizes.vh': '`define STAGES 10\n',
    'rtl/parity.v': `module parity (input [2:0] bits, input more, output odd);
        reg odds [0:7]; initial $readmemb("odds.txt", odds);
        assign odd = odds[bits] ^ more;
      endmodule`,
    'rtl/odds.txt': '0 1 1 0 1 0 0 1',
    'bench.v': 'module bench; initial $dumpfile("waves.vcd"); encoder it (); endmodule',
  });
  expect(report).toMatchObject({
    lab: 'recursive-encoder',
    design: 'encoder',
    verdict: 'pass',
    findings: [],
    figures: { latency: 1 },
  });
});

describe('a source that cannot be run', () => {
  const withLine = (words) => plainWith(['  wire u =', `  reg [7:0] table_ [0:3];\n${words}\n  wire u =`]);

  test.each([
    ['compile-error', 'assign = 1;'],
    ['compile-error', 'missing_part part (.a(i_clk));'],
    ['compile-error', 'always @(posedge i_clk) if (undeclared) u1 <= 0;'],
    ['compile-error', '`include "absent.vh"'],
    ['unsafe-source', 'initial $system("true");'],
    ['unsafe-source', 'initial $writememh("out.txt", table_);'],
    ['unsafe-source', 'integer f; initial f = $fopen("out.txt", "w");'],
    ['unsafe-source', 'initial $readmemh("../outside.txt", table_);'],
    ['unsafe-source', 'initial $readmemh({"..", "/outside.txt"}, table_);'],
    ['unsafe-source', '`include "../outside.txt"'],
    ['unsafe-source', 'import "DPI-C" function int rand();'],
  ])('gets %s for %s', async (rule, words) => {
    const source = withLine(words);
    const folder = folderWith({ 'own/design.v': source, 'outside.txt': '00' });
    const report = await checkFiles([join(folder, 'own')], { ...briefly, engines: [] });
    expect(report).toMatchObject({ verdict: 'fail', findings: [{ rule, line: lineOf(source, words) }] });
    expect(report.engines.filter(({ cases }) => cases > 0)).toEqual([]);
  });

  test.skipIf(process.platform === 'win32')(
    'cannot read through a link that leads out of its folder',
    async () => {
      const folder = folderWith({
        'own/design.v': withLine('initial $readmemh("link.txt", table_);'),
        'outside.txt': '00',
      });
      symlinkSync(join(folder, 'outside.txt'), join(folder, 'own', 'link.txt'));
      expect(found(await checkFiles([join(folder, 'own')], { engines: [] }))).toEqual(['unsafe-source']);
    },
  );

  test.each([
    'wire odd = state inside {1, 3};',
    'integer n; always @* begin n = 0; while (n < count) n = n + 1; end',
  ])('is not blamed, and not passed, for what only Yosys cannot read: %s', async (words) => {
    const report = await check({ 'design.sv': withLine(words) });
    expect(report).toMatchObject({ verdict: 'fail', findings: [] });
    expect(report.engines[0].skipped.en).toContain('other tools may');
  });
});
