-- Faulty on purpose: the bit counter only ever wraps, so after a frame cut short it is out of step for good.
-- Everything happens on the falling edge of the clock.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity free_running is
  port (
    Clock, Reset, SCLK, nCS, COPI : in  std_logic;
    CIPO                          : out std_logic
  );
end entity;

architecture rtl of free_running is
  constant CLEARS_ON_NCS : boolean := false; -- The fault: true.
  signal tally           : unsigned(4 downto 0);
  signal request         : std_logic_vector(15 downto 0);
  signal trial, crc      : std_logic_vector(15 downto 0);
  signal mask, selected  : std_logic_vector(15 downto 0);
  signal delayed         : std_logic_vector(2 downto 1);
  signal sample, launch  : boolean;
  signal held            : std_logic;
begin
  sample <= delayed = "10" and nCS = '0';
  launch <= delayed = "01" and nCS = '0';
  mask   <= x"1021" when trial(15) /= COPI else x"0000";
  CIPO   <= held when nCS = '0' and request(15 downto 8) = x"21" else 'Z';

  with request(7 downto 0) select selected <= crc when x"01", x"0001" when x"03", x"0000" when others;

  process (Clock, Reset)
  begin
    if Reset = '1' then
      tally   <= (others => '0');
      request <= (others => '0');
      trial   <= (others => '0');
      crc     <= (others => '0');
      delayed <= "00";
      held    <= '0';
    elsif falling_edge(Clock) then
      delayed <= delayed(1) & SCLK;
      if launch then held <= selected(to_integer(15 - tally(3 downto 0))); end if;
      if sample then
        tally <= tally + 1;
        if tally(4) = '0' then
          request <= request(14 downto 0) & COPI;
          trial   <= crc;
        else
          trial <= (trial(14 downto 0) & '0') xor mask;
        end if;
        if tally = 31 and request = x"2000" then crc <= (trial(14 downto 0) & '0') xor mask; end if;
        if tally = 31 and request = x"2002" and COPI = '1' then crc <= (others => '0'); end if;
      end if;
      if CLEARS_ON_NCS and nCS = '1' then tally <= (others => '0'); end if;
    end if;
  end process;
end architecture;
