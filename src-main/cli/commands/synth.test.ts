import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encoderExample } from '../../testing/designs';
import { banco, folderWith } from '../../testing/helpers';

/** Twelve inputs take three six-input LUTs in two levels; `held` is two latches; `unused` reaches no output. */
const source = `library ieee; use ieee.std_logic_1164.all;
entity part is port (clk, gate : in std_logic; x : in std_logic_vector(11 downto 0); y : out std_logic_vector(2 downto 0)); end;
architecture rtl of part is
  signal word, unused : std_logic_vector(11 downto 0); signal odd : std_logic; signal held : std_logic_vector(1 downto 0);
begin
  y <= odd & held;
  held <= x(1 downto 0) when gate = '1';
  process (clk) variable sum : std_logic; begin
    if rising_edge(clk) then
      sum := '0'; for i in word'range loop sum := sum xor word(i); end loop;
      word <= x; unused <= not x; odd <= sum;
    end if;
  end process;
end;`;

test('counts what can be counted by hand, in a design of no lab, and keeps it by content', async () => {
  const folder = folderWith({ 'a/part.vhd': source, 'b/copy.vhd': source });
  const synth = async (name, ...flags) =>
    banco(['synth', join(folder, name), ...flags], { env: { BANCO_HOME: folder } });
  const cache = join(folder, 'cache', 'synthesis');
  const entries = () => readdirSync(cache).map((name) => statSync(join(cache, name)).ino);

  const first = (await synth('a', '--json')).json();
  expect(first).toMatchObject({
    design: 'part',
    luts: 5,
    flipFlops: 13,
    latches: 2,
    latchSignals: [{ name: 'held', bits: 2, file: join(folder, 'a', 'part.vhd'), line: 7 }],
    registers: [
      { name: 'word', bits: 12 },
      { name: 'odd', bits: 1 },
    ],
    longestPath: { luts: 2, from: 'word', to: 'odd' },
  });

  const kept = entries();
  const { stdout } = await synth('b');
  expect(entries()).toEqual(kept);
  expect(stdout).toMatch(/Flip-flops +13 +word 12, odd 1\n +Latches +2\n +held +2 +\S*copy\.vhd:7\n/);
  expect(stdout).toContain('estimates');

  for (const name of readdirSync(cache))
    writeFileSync(join(cache, name), readFileSync(join(cache, name), 'utf8').replace('"luts":5', '"luts":6'));
  expect((await synth('a', '--json')).json()).toEqual(first);
});

test("gives the lab's speed beside the area", async () => {
  const { json } = await banco(['synth', 'builtin:pipelined', '--json']);
  expect(json()).toMatchObject({ lab: 'memory-encoder', latches: 0, figures: { cyclesPerByte: 3 } });
});

test('tells a wrong source, a limit of the tools and a missing tool apart', async () => {
  const outcomes = await Promise.all([
    banco(['synth', encoderExample('faults/compile-error')]),
    banco(['synth', encoderExample('faults/endless-loop')]),
    banco(['synth', encoderExample('plain')], { env: { PATH: folderWith() } }),
  ]);
  expect(outcomes).toMatchObject([
    { code: 1, stderr: expect.stringMatching(/compile-error\.vhd:\d+: /) },
    { code: 2, stderr: expect.stringMatching(/endless-loop\.vhd:\d+: GHDL cannot synthesize/) },
    { code: 3, stderr: expect.stringContaining('GHDL') },
  ]);
});
