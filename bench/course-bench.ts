// The peer of the GHDL harness: a bench as the course writes them, with the RAM as a signal and the cases in a text file.
import { encodeMessage } from '@shared/labs/memory-encoder';

export const COURSE_BENCH = 'course_tb';

export const courseCases = (messages: number[][]): string =>
  messages
    .map((message) => `${[message.length, ...message, ...encodeMessage(message)].join('\n')}\n`)
    .join('');

export const courseBench = `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.std_logic_unsigned.all;
use std.textio.all;

entity ${COURSE_BENCH} is
  generic (afresh : boolean);  -- whether each case finds the rest of the RAM cleared, as it does in Banco
end entity;

architecture bench of ${COURSE_BENCH} is
  type ram_type is array (0 to 65535) of std_logic_vector(7 downto 0);
  signal ram : ram_type := (others => (others => '0'));
  signal clk, rst, start, done, en, we, load : std_logic := '0';
  signal address : std_logic_vector(15 downto 0);
  signal to_ram, from_ram : std_logic_vector(7 downto 0);
  signal finished : boolean := false;
  file cases : text open read_mode is "cases.txt";

  impure function next_number return integer is
    variable row : line;
    variable number : integer;
  begin
    readline(cases, row);
    read(row, number);
    return number;
  end function;
begin
  dut : entity work.project_reti_logiche port map (
    i_clk => clk, i_rst => rst, i_start => start, i_data => from_ram,
    o_address => address, o_done => done, o_en => en, o_we => we, o_data => to_ram);

  clk <= not clk after 50 ns when not finished;

  process (clk)
    variable count : integer;
  begin
    if rising_edge(clk) then
      if load = '1' then
        if afresh then ram <= (others => (others => '0')); end if;
        count := next_number;
        ram(0) <= std_logic_vector(to_unsigned(count, 8));
        for i in 1 to count loop ram(i) <= std_logic_vector(to_unsigned(next_number, 8)); end loop;
      elsif en = '1' and we = '1' then
        ram(conv_integer(address)) <= to_ram;
        from_ram <= to_ram after 2 ns;
      elsif en = '1' then
        from_ram <= ram(conv_integer(address)) after 2 ns;
      end if;
    end if;
  end process;

  process
    variable played : integer := 0;
  begin
    while not endfile(cases) loop
      rst <= '1'; load <= '1';
      wait until falling_edge(clk);
      load <= '0';
      wait until falling_edge(clk);
      rst <= '0';
      wait until falling_edge(clk);
      start <= '1';
      wait until falling_edge(clk) and done = '1';
      start <= '0';
      wait until falling_edge(clk) and done = '0';
      for i in 0 to 2 * to_integer(unsigned(ram(0))) - 1 loop
        assert to_integer(unsigned(ram(1000 + i))) = next_number severity failure;
      end loop;
      played := played + 1;
    end loop;
    report "passed " & integer'image(played);
    finished <= true;
    wait;
  end process;
end architecture;
`;
