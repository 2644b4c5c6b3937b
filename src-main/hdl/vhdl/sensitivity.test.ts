import { expect, test } from 'vitest';
import { sensitivityOmissions } from './sensitivity';

const omitted = (process) => {
  const text = `entity e is port (clk, A : in bit; v : in bit_vector(1 downto 0); y : out bit); end;
    architecture r of e is signal s, t : bit; signal w : bit_vector(1 downto 0); signal i : integer; constant k : bit := '1';
    begin ${process} end process; end;`;
  return sensitivityOmissions({ files: [{ path: 'e.vhd', text }] }).flatMap(({ names }) => names);
};

test.each([
  ['process (s) begin y <= s and a and k;', ['a']],
  ["process (a) begin if s <= a then t <= '1'; else w(i) <= t; end if;", ['s', 'i', 't']],
  ["process (a, s) begin case a is when '0' => t <= s; when others => w(0) <= s; end case;", []],
  ["process (a) begin for n in v'range loop w(n) <= a; end loop;", []],
  ['process (all) begin y <= s;', []],
  ["process (clk) begin if clk'event and clk = '1' then t <= s; end if;", []],
  ['process begin y <= s; wait on s;', []],
])('%s lacks %j', (process, names) => expect(omitted(process)).toEqual(names));
