-- A right design for simulation only: one process that waits its way through a frame, and never looks at the clock.
-- Its vectors run upwards, and it lets go of MISO at the last falling edge of SCK.
library ieee;
use ieee.std_logic_1164.all;

entity behavioural is
  port (
    clk, reset, sclk, ssel, copi : in  std_logic;
    cipo                         : out std_logic := 'Z'
  );
end entity;

architecture model of behavioural is
begin
  process
    constant GENERATOR   : std_logic_vector(0 to 16) := '1' & x"1021";
    variable frame       : std_logic_vector(0 to 31);
    variable crc, answer : std_logic_vector(0 to 15) := x"0000";
    variable whole       : boolean;
  begin
    wait until reset = '1' or falling_edge(ssel);
    whole := false;
    for i in frame'range loop
      exit when reset = '1';
      wait until rising_edge(sclk) or ssel = '1' or reset = '1';
      exit when ssel = '1' or reset = '1';
      if i >= 16 and frame(0 to 7) = x"21" then
        answer := x"0000";
        if frame(8 to 15) = x"01" then answer := crc; end if;
        if frame(8 to 15) = x"03" then answer := x"0001"; end if;
        cipo <= answer(i - 16);
      end if;
      wait until falling_edge(sclk) or ssel = '1' or reset = '1';
      exit when ssel = '1' or reset = '1';
      frame(i) := copi;
      whole    := i = frame'right;
    end loop;
    cipo <= 'Z';

    if reset = '1' or (whole and frame(0 to 15) = x"2002" and frame(31) = '1') then
      crc := x"0000";
    elsif whole and frame(0 to 15) = x"2000" then
      -- Long division, as on paper.
      frame := (crc xor frame(16 to 31)) & x"0000";
      for i in 0 to 15 loop
        if frame(i) = '1' then frame(i to i + 16) := frame(i to i + 16) xor GENERATOR; end if;
      end loop;
      crc := frame(16 to 31);
    end if;
  end process;
end architecture;
