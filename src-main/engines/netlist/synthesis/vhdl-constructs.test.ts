// The ways of writing VHDL that GHDL's Verilog or Yosys gets wrong unless it is mended, each against GHDL's simulation.
import { expect, test } from 'vitest';
import { UNDEFINED } from '@shared/simulation';
import { EngineSkipped } from '../../../check/engine-skipped';
import { lineOf } from '../../../testing/designs';
import { expectSameValues, playSource, randomRows, samplesOf, scriptOf } from '../../../testing/netlist';

const top = (declarations, statements, before = '') => `${before}
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (clk, rst : in std_logic; a, b : in unsigned(7 downto 0); y : out unsigned(23 downto 0)); end;
architecture rtl of top is
${declarations}
begin
${statements}
end;`;
const clocked = (statements, edge = 'rising_edge(clk)') =>
  `process (clk) begin if ${edge} then ${statements} end if; end process;`;

const constructs = {
  'default arms': top(
    `type phase is (one, two, three); signal now : phase; signal p, q : unsigned(7 downto 0) := x"5a";`,
    `with a(2 downto 0) select y(7 downto 0) <= b when "001", not b when "010" | "100", a when others;
     ${clocked(`case now is when one => now <= two; when two => p <= a; now <= three; when others => now <= one; end case;
                case a(1 downto 0) is when "00" => q <= b; when "01" => null; when others => q <= x"c3"; end case;`)}
     y(23 downto 8) <= p & q;`,
  ),
  'signed arithmetic': top(
    `signal p, q : integer range -128 to 127;`,
    `p <= to_integer(signed(a)); q <= to_integer(signed(b(7 downto 1) & '1'));
     process (p, q, a, b) begin
       case a(2 downto 0) xor b(3 downto 1) is
         when "000" => if q /= 0 then y <= unsigned(to_signed(p / q, 24)); end if;
         when "001" => if q /= 0 then y <= unsigned(to_signed(p mod q, 24)); end if;
         when "010" => if q /= 0 then y <= unsigned(to_signed(p rem q, 24)); end if;
         when "011" => y <= unsigned(resize(signed(a) * signed(b), 24));
         when "100" => y <= unsigned(resize(shift_right(signed(a), to_integer(b(6 downto 4))), 24));
         when "101" => y <= unsigned(resize(abs signed(a), 24));
         when "110" => if p < q then y <= unsigned(to_signed(-p, 24)); else y <= unsigned(to_signed(p - q, 24)); end if;
         when others => y <= rotate_left(a, 3) & shift_left(a, to_integer(b(7 downto 4))) & (a / 3);
       end case;
     end process;`,
  ),
  'tables and memories': top(
    `type table is array (0 to 15) of unsigned(7 downto 0);
     function squares return table is variable t : table; begin
       for i in t'range loop t(i) := to_unsigned(i * i + 3, 8); end loop; return t; end;
     constant rom : table := squares; signal ram : table := squares; signal p, q : unsigned(7 downto 0) := x"00";`,
    `process (a, b) variable v : unsigned(7 downto 0); begin
       v := rom(to_integer(a(3 downto 0))); y(7 downto 0) <= v xor rom(to_integer(b(3 downto 0))); end process;
     ${clocked(`if b(7) = '1' then ram(to_integer(a(3 downto 0))) <= b; end if;
                p <= ram(to_integer(a(7 downto 4))); q <= rom(to_integer(b(5 downto 2)));`)}
     y(23 downto 8) <= p & q;`,
  ),
  'a bit or slice at a variable place': top(
    `signal p, q : unsigned(7 downto 0) := x"81"; signal i, j : integer range 0 to 7;`,
    `i <= to_integer(a(2 downto 0)); j <= to_integer(a(7 downto 6));
     process (clk, rst) begin
       if rst = '1' then p <= x"0f"; elsif rising_edge(clk) then p(i) <= b(7 - i); q(7 - i) <= b(i); end if;
     end process;
     y <= p & q & x"0" & "00" & b(j + 1 downto j);`,
  ),
  "Verilog's keywords as names": top(
    `signal reg, wire, output, core_input : unsigned(7 downto 0) := x"00";`,
    `core : entity work.module port map (clk => clk, input => a, output => output);
     core_input <= not b; ${clocked('reg <= core_input; wire <= reg + output;')} y <= reg & wire & output;`,
    `library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
     entity module is port (clk : in std_logic; input : in unsigned(7 downto 0); output : out unsigned(7 downto 0) := x"77"); end;
     architecture rtl of module is begin ${clocked('output <= input + 1;')} end;`,
  ),
  'both edges, a divided clock and initial values': top(
    `signal half : std_logic := '0'; signal p : unsigned(7 downto 0) := x"a5"; signal q, r : unsigned(7 downto 0) := x"3c";`,
    `${clocked('p <= p + a; half <= not half;')} ${clocked('q <= q xor p;', "clk'event and clk = '0'")}
     process (half, rst) begin if rst = '1' then r <= x"f0"; elsif rising_edge(half) then r <= r + q; end if; end process;
     y <= p & q & r;`,
  ),
  'latches, and high impedance': top(
    `signal p, q : unsigned(7 downto 0) := x"42"; signal open_p, open_q : std_logic := '0';`,
    `${clocked('open_p <= b(0); open_q <= b(1);', 'falling_edge(clk)')}
     process (clk, a) begin if clk = '0' then p <= a; end if; end process;
     process (clk, p) begin if clk = '1' then q <= p + 1; end if; end process;
     y <= p & q & b when a(1 downto 0) /= "00" else (others => 'Z');`,
  ),
  'records, variables and generate': top(
    `type pair is record low, high : unsigned(3 downto 0); full : boolean; end record;
     signal now : pair := (x"1", x"2", false); signal chain : unsigned(8 downto 0);`,
    `process (clk) variable sum : unsigned(7 downto 0) := x"09"; begin
       if rising_edge(clk) then
         for i in 0 to 7 loop exit when a(i) = '1'; sum := sum + 1; end loop;
         if now.full then now <= (sum(3 downto 0), now.low, false); else now.full <= b(0) = '1'; end if;
         y(23 downto 16) <= sum;
       end if;
     end process;
     chain(0) <= '0'; parity : for i in 0 to 7 generate chain(i + 1) <= chain(i) xor b(i); end generate;
     y(15 downto 0) <= now.low & now.high & chain(8 downto 1);`,
  ),
  "Synopsys's arithmetic": `library ieee; use ieee.std_logic_1164.all; use ieee.std_logic_arith.all; use ieee.std_logic_unsigned.all;
    entity top is port (clk, rst : in std_logic; a, b : in std_logic_vector(7 downto 0); y : out std_logic_vector(23 downto 0)); end;
    architecture rtl of top is signal n : integer := 5; begin
      process begin
        wait until rising_edge(clk);
        if a > b then n <= (n + conv_integer(a)) mod 1000; end if;
        y <= conv_std_logic_vector(n, 8) & (a * b + '1' - "11");
      end process;
    end;`,
};

const scripts = [1, 2, 3].map((seed) => scriptOf(randomRows(seed, 150)));

test.each(Object.entries(constructs))('%s', async (_, source) => {
  const [written, built] = await Promise.all(
    ['ghdl', 'netlist'].map((engine) => playSource(engine, { 'top.vhd': source }, scripts)),
  );
  for (const [index, observation] of written.entries()) {
    const samples = samplesOf(observation);
    expect(new Set(samples.filter((value) => value !== UNDEFINED)).size).toBeGreaterThan(50);
    expectSameValues(samplesOf(built[index]), samples);
  }
});

test('what GHDL cannot synthesize is a reason to skip the engine, at its line', async () => {
  const source = top(
    'signal i : integer range 0 to 7;',
    'i <= to_integer(a(2 downto 0));\ny <= resize(b(i / 2 + 1 downto i / 2), 24);',
  );
  const refusal = await playSource('netlist', { 'top.vhd': source }, scripts).catch((error) => error);
  expect(refusal).toBeInstanceOf(EngineSkipped);
  expect(refusal.problem).toMatchObject({
    line: lineOf(source, 'resize'),
    text: { en: expect.stringContaining('other tools may') },
  });
});
