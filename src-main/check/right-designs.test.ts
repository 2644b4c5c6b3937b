// Ways of writing a right design that a careless bench would fail.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { briefly, checkFiles, checkSource, found, plainWith } from '../testing/designs';
import { folderWith } from '../testing/helpers';

const edge = "if i_rst = '1' then\n      state <= IDLE;\n    elsif rising_edge(i_clk) then";
const declaring = (declaration) => ['  signal count ', `  ${declaration}\n  signal count `];
const someOfEach = {
  only: [
    'example-2',
    'length-0',
    'length-255',
    'hold-start-5',
    'idle-after',
    'back-to-back-empty',
    'junk-1',
  ].concat([1, 3, 6, 13, 14, 15, 27].map((clock) => `reset-a-at-${clock}`)),
};

test.each([
  [
    'a synchronous reset',
    [[edge, "if rising_edge(i_clk) and i_rst = '1' then state <= IDLE; elsif rising_edge(i_clk) then"]],
  ],
  ['the falling edge', [['rising_edge(i_clk)', 'falling_edge(i_clk)']]],
  [
    'no initial values',
    [
      [' := IDLE;', ';'],
      ["std_logic := '0';", 'std_logic;'],
    ],
  ],
  [
    'a clock that is a copy of the pin',
    [
      declaring('signal copy : std_logic;'),
      ['  process (i_clk, i_rst)', '  copy <= i_clk;\n  process (copy, i_rst)'],
      ['rising_edge(i_clk)', 'rising_edge(copy)'],
    ],
  ],
  [
    'write enable left high after the last write',
    [
      declaring('signal wrote : boolean := false;'),
      ["o_en   <= '1' when ", "o_en <= '1' when (wrote and (state = DONE or state = IDLE)) or "],
      ["o_we   <= '1' when ", "o_we <= '1' when (wrote and (state = DONE or state = IDLE)) or "],
      [
        'std_logic_vector(target)                when others',
        'std_logic_vector(target) when WRITE_HIGH | WRITE_LOW, std_logic_vector(target - 1) when others',
      ],
      ['          target <= to_unsigned(1000, 16);\n', ''],
      [
        'count <= unsigned(i_data);',
        'count <= unsigned(i_data); target <= to_unsigned(1000, 16); wrote <= false;',
      ],
      ['index  <= index + 1;', 'index <= index + 1; wrote <= true;'],
      ['      state <= IDLE;\n    elsif', '      state <= IDLE; wrote <= false;\n    elsif'],
    ],
  ],
  [
    'a generic with a default',
    [
      ['  port (', '  generic (base : natural := 1000);\n  port ('],
      ['to_unsigned(1000,', 'to_unsigned(base,'],
    ],
  ],
  [
    'ports in upper case',
    [
      ['i_start   : in', 'I_START : IN'],
      ['o_done    : out', 'O_DONE : OUT'],
    ],
  ],
])('%s', async (_, edits) => {
  const report = await checkSource(plainWith(...edits), someOfEach);
  expect(report).toMatchObject({ verdict: 'pass', findings: [], engines: [{ cases: 14 }] });
});

test.each([
  [
    'VHDL-2008',
    [
      ['process (i_clk, i_rst)', 'process (all) /* any signal */'],
      ["if i_rst = '1'", 'if i_rst'],
    ],
  ],
  [
    'the Synopsys packages',
    [
      ['use ieee.numeric_std.all;', 'use ieee.std_logic_arith.all; use ieee.std_logic_unsigned.all;'],
      ['to_unsigned(1000, 16)', 'conv_unsigned(1000, 16)'],
      ['std_logic_vector(resize(index, 16) + 1)', 'conv_std_logic_vector(index, 16) + 1'],
    ],
  ],
  ['a name that VHDL-2008 reserves', [declaring('signal context, force : std_logic;')]],
  [
    'a warning and an error that it reports itself',
    [['byte     <= i_data;', 'byte <= i_data; assert false severity error;']],
  ],
])('%s', async (_, edits) => {
  expect(await checkSource(plainWith(...edits), briefly)).toMatchObject({ verdict: 'pass', findings: [] });
});

const accented = () => plainWith(['-- W', '-- perché è così, 5 €']).replaceAll('\n', '\r\n');

test.each([
  ['UTF-8 with a byte-order mark', () => Buffer.from(`\ufeff${accented()}`)],
  ['UTF-16', () => Buffer.from(`\ufeff${accented()}`, 'utf16le')],
  ['Windows-1252', () => Buffer.from(accented().replace('€', '\x80'), 'latin1')],
])('a source in %s, with spaces and accents in its path', async (_, bytes) => {
  const name = 'Università 2022/prova finale è.vhd';
  const report = await checkFiles([join(folderWith({ [name]: bytes() }), name)], briefly);
  expect(report).toMatchObject({ verdict: 'pass', findings: [] });
});

test('a leftover component that nothing needs is only a warning', async () => {
  const source = plainWith(declaring('component spare is port (a : in std_logic); end component;'), [
    '  o_data <= ',
    '  here : spare port map (i_clk);\n  o_data <= ',
  ]);
  const report = await checkSource(source, briefly);
  expect([report.verdict, found(report)]).toEqual(['pass', []]);
  expect(report.warnings.map(({ text }) => text.en)).toEqual([expect.stringContaining('spare')]);
});

test.each([15_000, 1000])('a clock of %i ps', async (clockPs) => {
  expect((await checkSource(plainWith(), { ...briefly, clockPs })).verdict).toBe('pass');
});
