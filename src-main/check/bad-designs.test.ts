import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { briefly, checkFiles, checkSource, found, lineOf, plainWith } from '../testing/designs';
import { folderWith } from '../testing/helpers';

const declaring = (declaration) => ['  signal count ', `  ${declaration}\n  signal count `];
const onTakingByte = (statement) => ['byte     <= i_data;', `byte <= i_data;\n${statement}`];
const concurrently = (statement) => ['  o_data <= ', `  ${statement}\n  o_data <= `];
const textio = ['use ieee.numeric_std.all;', 'use ieee.numeric_std.all; use std.textio.all;'];

async function expectFinding(source, rule, words, message) {
  const report = await checkSource(source, briefly);
  expect(found(report)).toEqual([rule]);
  expect(report.verdict).toBe('fail');
  expect(report.findings[0].message.en).toMatch(message);
  if (words)
    expect(report.findings[0]).toMatchObject({
      file: expect.stringMatching(/design\.vhd$/),
      line: lineOf(source, words),
    });
}

describe('a design that cannot run gets a finding at its line', () => {
  test.each([
    ['a missing semicolon', [['position <= 7;', 'position <= 7']], 'state    <= CODE_BIT', /";"|';'/],
    ['an undeclared name', [onTakingByte('mistyped <= 1;')], 'mistyped', /mistyped/],
    [
      'a missing port',
      [['    o_en      : out std_logic;\n', ''], declaring('signal o_en : std_logic;')],
      'entity project',
      /o_en/,
    ],
    [
      'a port of another width',
      [['o_address : out std_logic_vector(15', 'o_address : out std_logic_vector(16']],
      'o_address :',
      /o_address must be an output of 16 bits/,
    ],
    [
      'an error in VHDL-2008',
      [['process (i_clk, i_rst)', 'process (all)'], onTakingByte('mistyped <= 1;')],
      'mistyped',
      /mistyped/,
    ],
  ])('%s', (_, edits, words, message) => expectFinding(plainWith(...edits), 'compile-error', words, message));

  test('a component whose file was left out', async () => {
    const source = plainWith(
      declaring(
        'component flag is port (high : in boolean; level : out std_logic); end component; signal over : boolean;',
      ),
      [
        "o_done <= '1' when state = DONE else '0';",
        'over <= state = DONE;\nhere : flag port map (over, o_done);',
      ],
    );
    await expectFinding(source, 'compile-error', 'here :', /flag/);
  });
});

describe('a simulation that stops', () => {
  test.each([
    [
      'on a failed assertion',
      [onTakingByte('assert false report "gave up" severity failure;')],
      'gave up',
      /gave up/,
    ],
    [
      'on a division by zero',
      [declaring('signal zero : integer := 0;'), onTakingByte('position <= 7 / zero; zero <= 7 / zero;')],
      undefined,
      /zero/,
    ],
    [
      'on endless recursion',
      [
        declaring('function f (n : integer) return integer is begin return f(n) + 1; end;'),
        onTakingByte('zero <= f(1);'),
        declaring('signal zero : integer;'),
      ],
      undefined,
      /recursion/,
    ],
    [
      'by its own wish',
      [['process (i_clk, i_rst)', 'process (all)'], onTakingByte('std.env.finish;')],
      undefined,
      /ends the simulation/,
    ],
  ])('%s is a runtime-error', (_, edits, words, message) =>
    expectFinding(plainWith(...edits), 'runtime-error', words, message),
  );

  test('in a combinational loop is no-done', () =>
    expectFinding(
      plainWith(
        declaring("signal ring : std_logic := '0';"),
        concurrently('ring <= not ring when state = CODE_BIT;'),
      ),
      'no-done',
      undefined,
      /hangs at clock 8\b.*keep changing/,
    ));

  test('in a process with no sensitivity list is no-done at that process', () =>
    expectFinding(
      plainWith(['process (i_clk, i_rst)', 'process']),
      'no-done',
      '  process',
      /hangs at clock 0\b.*never waits/,
    ));

  test('in a bare loop of a function is no-done at that loop', () =>
    expectFinding(
      plainWith(
        declaring(
          'function f (n : integer) return integer is begin\nspin : loop exit when n < 0; end loop spin; return 7; end;',
        ),
        ['position <= 7;', 'position <= f(position);'],
      ),
      'no-done',
      'spin :',
      /hangs at clock 8\b.*never ends/,
    ));
});

describe('an unsafe design is not run', () => {
  test.each([
    ['a file declared for writing', 'file f : text open write_mode is "out.txt";', /writes/],
    ['the same in VHDL-87', 'file f : text is out "out.txt";', /writes/],
    ['native code', 'procedure p; attribute foreign of p : procedure is "VHPIDIRECT p";', /native/],
    ['a read by an absolute path', 'file f : text open read_mode is "/elsewhere/data.txt";', /elsewhere/],
    ['a read above its folder', 'file f : text is "../data.txt";', /\.\.\/data/],
    ['a read by a computed name', 'file f : text is "." & "./data.txt";', /name/],
    ['a computed mode', 'file f : text open file_open_kind\'val(1) is "out.txt";', /file/],
  ])('%s', (_, declaration, message) =>
    expectFinding(plainWith(textio, declaring(declaration)), 'unsafe-source', declaration, message),
  );

  test('but words in comments and strings are only words', async () => {
    const source = plainWith(
      declaring('constant note : string := "write_mode foreign"; -- file f : text open write_mode'),
    );
    expect((await checkSource(source, briefly)).verdict).toBe('pass');
  });

  test('and a table read from its own folder is allowed, and left as it was', async () => {
    const reader = `impure function base return integer is
      file f : text open read_mode is "base.txt"; variable l : line; variable n : integer;
      begin readline(f, l); read(l, n); return n; end; constant first : integer := base;`;
    const source = plainWith(textio, declaring(reader), ['to_unsigned(1000,', 'to_unsigned(first,']);
    const folder = folderWith({ 'design.vhd': source, 'base.txt': '1000\n' });
    const file = join(folder, 'design.vhd');
    const { mtimeMs } = statSync(file);
    expect((await checkFiles([file], briefly)).verdict).toBe('pass');
    expect([readFileSync(file, 'utf8'), statSync(file).mtimeMs]).toEqual([source, mtimeMs]);
  });
});

test('what a design prints forges nothing, and a flood of it does no harm', async () => {
  const forgery = 'report "played"; report "PASS ghdl:error: bound check failure at source0.vhd:1";';
  const flood = `for i in 1 to 100 loop ${forgery} end loop;`;
  expect(found(await checkSource(plainWith(onTakingByte(flood)), briefly))).toEqual([]);
  const early = await checkSource(
    plainWith(onTakingByte('assert false report "played" severity failure;')),
    briefly,
  );
  expect(found(early)).toEqual(['runtime-error']);
});
