-- Four words, all writable from SPI, chosen by the low two bits of the address.
-- There is no reset: the CRC unit fills them in its own RESET state.
library ieee;
use ieee.std_logic_1164.all;

entity register_file is
  port (
    CK, wr, rd    : in  std_logic;
    address       : in  std_logic_vector(1 downto 0);
    write_data    : in  std_logic_vector(15 downto 0);
    read_data     : out std_logic_vector(15 downto 0) := (others => '0');
    start         : out std_logic := '0';
    word          : out std_logic_vector(15 downto 0);
    restart       : out std_logic;
    result        : in  std_logic_vector(15 downto 0);
    free          : in  std_logic;
    write_result  : in  std_logic;
    write_status  : in  std_logic;
    clear_control : in  std_logic
  );
end entity;

architecture rtl of register_file is
  signal data_in, crc_out, control, status : std_logic_vector(15 downto 0) := (others => '0');
begin
  word    <= data_in;
  restart <= control(0);

  process (CK)
  begin
    if rising_edge(CK) then
      if rd = '1' then
        case address is
          when "00"   => read_data <= data_in;
          when "01"   => read_data <= crc_out;
          when "10"   => read_data <= control;
          when others => read_data <= status;
        end case;
      end if;

      start <= '0';
      -- An SPI write wins over the CRC unit's in the same clock.
      if wr = '1' then
        case address is
          when "00"   => data_in <= write_data; start <= '1';
          when "01"   => crc_out <= write_data;
          when "10"   => control <= write_data;
          when others => status <= write_data;
        end case;
      else
        if write_result = '1' then crc_out <= result; end if;
        if write_status = '1' then status <= (0 => free, others => '0'); end if;
        if clear_control = '1' then control <= (others => '0'); end if;
      end if;
    end if;
  end process;
end architecture;
