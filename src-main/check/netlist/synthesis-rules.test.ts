import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { valueAt, timeOfClock } from '@shared/recording';
import { findTool } from '../../system/tools';
import {
  briefly,
  checkFiles,
  checkSource,
  encoderExample,
  found,
  lineOf,
  plainWith,
} from '../../testing/designs';
import { banco, folderWith } from '../../testing/helpers';
import { replayCase } from '../session';

const both = { ...briefly, engines: [] };
const marked = (file) => ({ file, line: lineOf(readFileSync(file, 'utf8'), '-- FAULT') });
const outcomes = ({ engines }) => engines.map(({ name, failed, skipped }) => [name, skipped?.en ?? failed]);

test("a check gives the source's verdict at once, then plays the same cases and 10,000 more on the netlist", async () => {
  const interim = [];
  const report = await checkFiles(
    [encoderExample('pipelined')],
    { engines: [] },
    { onReport: (early) => interim.push(early) },
  );
  const [source, netlist] = report.engines;
  expect(interim).toMatchObject([{ verdict: 'pass', engines: [{ name: 'ghdl' }] }]);
  expect(report).toMatchObject({ verdict: 'pass', findings: [], figures: { cyclesPerByte: 3, latches: 0 } });
  expect(netlist).toMatchObject({ name: 'netlist', cases: source.cases + 10_000, failed: 0 });
  expect(netlist.coverage.slice(0, -1)).toEqual(source.coverage);
});

describe('latch', () => {
  test('names the signal and its line', async () => {
    const file = encoderExample('faults/latch');
    const report = await checkFiles([file], both);
    expect(report).toMatchObject({ verdict: 'pass', figures: { latches: 8 } });
    expect(report.findings).toMatchObject([
      {
        rule: 'latch',
        severity: 'warning',
        ...marked(file),
        message: { en: expect.stringContaining('o_data (8 bits)') },
      },
    ]);
    expect((await checkFiles([file], { ...both, rules: { latch: 'error' } })).verdict).toBe('fail');
    expect(found(await checkFiles([file], { ...both, rules: { latch: 'off' } }))).toEqual([]);
  });

  test('is not found where every value that can occur is covered', async () => {
    const source = plainWith(
      [
        "o_done <= '1' when state = DONE else '0';",
        `process (state) begin case state is
           when DONE => o_done <= '1';
           when IDLE | ASK_COUNT | TAKE_COUNT | NEXT_BYTE | TAKE_BYTE | CODE_BIT | WRITE_HIGH | WRITE_LOW => o_done <= '0';
           when others => null;
         end case; end process;`,
      ],
      ['else coded(7 downto 0);', 'else coded(7 downto 0) when state /= WRITE_HIGH;'],
    );
    const report = await checkSource(source, both);
    expect([found(report), outcomes(report)]).toEqual([
      [],
      [
        ['ghdl', 0],
        ['netlist', 0],
      ],
    ]);
  });

  test('is found in a signal that nothing reads before it is assigned, which GHDL would drop', async () => {
    const source = plainWith(
      ['  signal target ', '  signal held : std_logic_vector(7 downto 0);\n  signal target '],
      ['  with state select', '  held <= i_data when state = TAKE_BYTE;\n  with state select'],
      ['byte     <= i_data;', 'byte <= held;'],
    );
    const report = await checkSource(source, both);
    expect(report.findings).toMatchObject([{ rule: 'latch', key: 'held' }]);
    expect(outcomes(report)).toEqual([
      ['ghdl', 0],
      ['netlist', 0],
    ]);
  });
});

describe('synthesis-mismatch', () => {
  const file = encoderExample('faults/synthesis-mismatch');

  test('points at the process, and its case replays on the netlist with state names', async () => {
    const report = await checkFiles([file], both);
    expect(outcomes(report)).toEqual([
      ['ghdl', 0],
      ['netlist', 2],
    ]);
    expect(report.findings).toMatchObject([
      { rule: 'synthesis-mismatch', severity: 'error', engine: 'netlist', ...marked(file) },
    ]);
    expect(report.cases.map(({ rule }) => rule)).toEqual(['synthesis-mismatch', 'synthesis-mismatch']);
    const [{ notes, smallest, cycle, state }] = report.findings;
    expect(notes.at(-1).en).toContain('reads i_data, which its sensitivity list lacks');

    const { recording, faults } = await replayCase(checkRequest({ paths: [file] }), smallest, {
      engine: 'netlist',
    });
    const at = (name) =>
      valueAt(
        recording.signals.find((signal) => signal.name === name),
        timeOfClock(cycle, recording.periodPs),
      );
    expect(faults[0].cycle).toBe(cycle);
    expect([state, at('state'), at('o_we')]).toEqual(['WRITE_HIGH', 'WRITE_HIGH', '1']);
  });

  test('is told from a fault of the source even when only the netlist is asked for', async () => {
    const alone = { ...briefly, engines: ['netlist'] };
    expect(found(await checkFiles([file], alone))).toEqual(['synthesis-mismatch']);
    expect(found(await checkFiles([encoderExample('faults/lsb-first')], alone))).toEqual([
      'wrong-output/lsb-first',
    ]);
  });

  test('is not added to a fault that the source has too', async () => {
    const report = await checkFiles([encoderExample('faults/swapped-bytes')], both);
    expect(found(report)).toEqual(['wrong-output/swapped-bytes']);
    expect(outcomes(report)).toEqual([
      ['ghdl', 2],
      ['netlist', 2],
    ]);
  });
});

describe('what cannot be simulated faithfully is skipped, and the source keeps its verdict', () => {
  test.each([
    ['an input declared inout', /declared inout/, [['i_start   : in ', 'i_start   : inout ']]],
    [
      'a loop that GHDL cannot unroll',
      /GHDL cannot synthesize/,
      [
        ['variable u : std_logic;', 'variable u : std_logic; variable n : integer;'],
        ['u := byte(position);', 'n := 0; while n < position loop n := n + 1; end loop; u := byte(n);'],
      ],
    ],
    [
      'a default that synthesis loses',
      /default value/,
      [
        ['i_start   : in ', "allowed : in std_logic := '1';\n i_start : in "],
        ["if i_start = '1'", "if i_start = '1' and allowed = '1'"],
      ],
    ],
  ])('%s', async (_, reason, edits) => {
    const report = await checkSource(plainWith(...edits), both);
    expect(outcomes(report)).toEqual([
      ['ghdl', 0],
      ['netlist', expect.stringMatching(reason)],
    ]);
    expect(report).toMatchObject({ verdict: 'pass', findings: [] });
  });

  test.skipIf(process.platform === 'win32')(
    'a netlist that the tools have got wrong, with a Yosys that fails',
    async () => {
      const ghdl = `#!/bin/sh
      case "$*" in *--out=verilog*) "${findTool('ghdl')}" "$@" | sed 's/ ^ / | /' ;; *) exec "${findTool('ghdl')}" "$@" ;; esac`;
      const tools = folderWith({ ghdl, yosys: '#!/bin/sh\nexit 1' });
      for (const name of ['ghdl', 'yosys']) chmodSync(join(tools, name), 0o755);
      const env = { PATH: `${tools}${delimiter}${process.env.PATH}` };
      const report = (
        await banco(['check', encoderExample('plain'), '--suite', 'none', '--random', '2', '--json'], { env })
      ).json();
      expect(report).toMatchObject({ verdict: 'pass', findings: [] });
      expect(report.engines[1].skipped).toContain('the design is not blamed');
    },
  );
});
