-- The CRC peripheral as it was taught: an SPI slave, four registers and a bit-serial CRC unit.
library ieee;
use ieee.std_logic_1164.all;

entity bit_serial is
  port (
    CK, RST, SCK, nSS, MOSI : in  std_logic;
    MISO                    : out std_logic
  );
end entity;

architecture structure of bit_serial is
  signal wr, rd, start, restart, free              : std_logic;
  signal write_result, write_status, clear_control : std_logic;
  signal address                                   : std_logic_vector(7 downto 0);
  signal write_data, read_data, word, result       : std_logic_vector(15 downto 0);
begin
  crc_unit : entity work.crc_engine
    port map (
      CK => CK, RST => RST, start => start, restart => restart, word => word, result => result, free => free,
      write_result => write_result, write_status => write_status, clear_control => clear_control
    );

  slave : entity work.spi_slave
    port map (
      CK => CK, RST => RST, SCK => SCK, nSS => nSS, MOSI => MOSI, MISO => MISO,
      wr => wr, rd => rd, address => address, write_data => write_data, read_data => read_data
    );

  registers : entity work.register_file
    port map (
      CK => CK, wr => wr, rd => rd, address => address(1 downto 0),
      write_data => write_data, read_data => read_data,
      start => start, word => word, restart => restart, result => result, free => free,
      write_result => write_result, write_status => write_status, clear_control => clear_control
    );
end architecture;
