-- Only Data In is stored. CRC Out, Control and Status are views of the CRC unit, and other addresses read 0.
library ieee;
use ieee.std_logic_1164.all;

entity register_file is
  port (
    CK, RST, wr      : in  std_logic;
    address          : in  std_logic_vector(7 downto 0);
    write_data       : in  std_logic_vector(15 downto 0);
    read_data        : out std_logic_vector(15 downto 0);
    start, restart   : out std_logic;
    data_in          : out std_logic_vector(15 downto 0);
    crc_out          : in  std_logic_vector(15 downto 0);
    free, restarting : in  std_logic
  );
end entity;

architecture rtl of register_file is
  constant UNUSED : std_logic_vector(15 downto 1) := (others => '0');
  signal stored   : std_logic_vector(15 downto 0);
begin
  data_in <= stored;
  start   <= wr when address = x"00" else '0';
  restart <= wr and write_data(0) when address = x"02" else '0';

  read_data <= stored              when address = x"00" else
               crc_out             when address = x"01" else
               UNUSED & restarting when address = x"02" else
               UNUSED & free       when address = x"03" else
               UNUSED & '0';

  process (CK, RST)
  begin
    if RST = '1' then
      stored <= (others => '0');
    elsif rising_edge(CK) then
      if wr = '1' and address = x"00" then stored <= write_data; end if;
    end if;
  end process;
end architecture;
