-- Faulty on purpose: it takes the read command for decimal 21, not hex 21, so it never drives MISO.
-- SCK itself clocks the slave, and the CRC follows the data bits as they arrive.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity crc_on_sck is
  port (
    clock, reset, sclk, ss, sdi : in  std_logic;
    sdo                         : out std_logic
  );
end entity;

architecture rtl of crc_on_sck is
  constant READ_COMMAND  : natural := 21; -- The fault: 16#21#.
  signal position        : unsigned(4 downto 0);
  signal header          : unsigned(15 downto 0);
  signal running, stored : std_logic_vector(15 downto 0);
  signal published       : std_logic_vector(15 downto 0);
  signal serial, enable  : std_logic;
begin
  sdo <= serial when enable = '1' and position >= 16 else 'Z';

  counter : process (sclk, ss)
  begin
    if ss = '1' then
      position <= "00000";
    elsif falling_edge(sclk) then
      position <= position + 1;
    end if;
  end process;

  receiver : process (sclk, reset)
    variable feedback : std_logic;
    variable shifted  : std_logic_vector(15 downto 0);
  begin
    if reset = '1' then
      header  <= x"0000";
      running <= x"0000";
      stored  <= x"0000";
    elsif falling_edge(sclk) then
      feedback := running(15) xor sdi;
      shifted  := running(14 downto 12) & (running(11) xor feedback) & running(10 downto 5)
                  & (running(4) xor feedback) & running(3 downto 0) & feedback;
      if position < 16 then
        header  <= header(14 downto 0) & sdi;
        running <= stored;
      else
        running <= shifted;
      end if;
      if position = 31 and header = x"2000" then stored <= shifted; end if;
      if position = 31 and header = x"2002" and sdi = '1' then stored <= x"0000"; end if;
    end if;
  end process;

  -- The result is steady long before a read can reach it.
  published <= stored when rising_edge(clock);

  sender : process (sclk, ss)
  begin
    if ss = '1' then
      enable <= '0';
      serial <= '0';
    elsif rising_edge(sclk) then
      if position >= 16 and header(15 downto 8) = READ_COMMAND then enable <= '1'; end if;
      serial <= '0';
      if header(7 downto 0) = 1 then serial <= published(to_integer(not position(3 downto 0))); end if;
      if header(7 downto 0) = 3 and position = 31 then serial <= '1'; end if;
    end if;
  end process;
end architecture;
