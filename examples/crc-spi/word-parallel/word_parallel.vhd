-- The CRC peripheral with a word-wide CRC unit. The generics' defaults are CRC-16/XMODEM.
library ieee;
use ieee.std_logic_1164.all;

entity word_parallel is
  generic (
    POLY   : std_logic_vector(15 downto 0) := x"1021";
    INIT   : std_logic_vector(15 downto 0) := x"0000";
    XOROUT : std_logic_vector(15 downto 0) := x"0000";
    REFIN  : boolean := false;
    REFOUT : boolean := false
  );
  port (
    CK, RST, SCK, nSS, MOSI : in  std_logic;
    MISO                    : out std_logic
  );
end entity;

architecture structure of word_parallel is
  signal wr, start, restart, free, restarting    : std_logic;
  signal address                                 : std_logic_vector(7 downto 0);
  signal write_data, read_data, data_in, crc_out : std_logic_vector(15 downto 0);
begin
  crc_unit : entity work.crc_engine
    generic map (POLY => POLY, INIT => INIT, XOROUT => XOROUT, REFIN => REFIN, REFOUT => REFOUT)
    port map (CK, RST, start, restart, data_in, crc_out, free, restarting);

  slave : entity work.spi_slave
    port map (CK, RST, SCK, nSS, MOSI, MISO, wr, address, write_data, read_data);

  registers : entity work.register_file
    port map (CK, RST, wr, address, write_data, read_data, start, restart, data_in, crc_out, free, restarting);
end architecture;
