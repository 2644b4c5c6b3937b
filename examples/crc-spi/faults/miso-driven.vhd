-- Faulty on purpose: MISO rests at 0 between frames, so no other slave could share the line.
-- Its reset is active low, as its name says, and it takes a byte at a time.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bytewise_crc is
  port (
    sys_clk, rst_n, serial_clock, chip_select, data_in : in  std_logic;
    data_out                                           : out std_logic
  );
end entity;

architecture rtl of bytewise_crc is
  constant RESTING : std_logic := '0'; -- The fault: 'Z'.
  type byte_array is array (0 to 3) of unsigned(7 downto 0);
  signal bytes                  : byte_array;
  signal byte_index             : natural range 0 to 4;
  signal bit_index              : natural range 0 to 7;
  signal checksum               : unsigned(15 downto 0);
  signal level, output, sending : std_logic;

  function with_byte(crc : unsigned(15 downto 0); byte : unsigned(7 downto 0)) return unsigned is
    variable x : unsigned(15 downto 0);
  begin
    x := resize(crc(15 downto 8) xor byte, 16);
    x := x xor shift_right(x, 4);
    return shift_left(crc, 8) xor shift_left(x, 12) xor shift_left(x, 5) xor x;
  end function;
begin
  data_out <= output when sending = '1' else RESTING;

  process (sys_clk, rst_n)
  begin
    if rst_n = '0' then
      checksum   <= (others => '0');
      byte_index <= 0;
      bit_index  <= 7;
      sending    <= '0';
      level      <= '0';
    elsif rising_edge(sys_clk) then
      level <= serial_clock;
      if chip_select = '1' then
        if byte_index = 4 and bytes(0) = 32 and bytes(1) = 0 then
          checksum <= with_byte(with_byte(checksum, bytes(2)), bytes(3));
        elsif byte_index = 4 and bytes(0) = 32 and bytes(1) = 2 and bytes(3)(0) = '1' then
          checksum <= (others => '0');
        end if;
        byte_index <= 0;
        bit_index  <= 7;
        sending    <= '0';
      elsif level /= serial_clock and byte_index < 4 then
        if serial_clock = '0' then
          for i in bytes'range loop
            if i = byte_index then bytes(i) <= bytes(i)(6 downto 0) & data_in; end if;
          end loop;
          if bit_index = 0 then
            bit_index  <= 7;
            byte_index <= byte_index + 1;
          else
            bit_index <= bit_index - 1;
          end if;
        elsif byte_index >= 2 and bytes(0) = 33 then
          sending <= '1';
          output  <= '0';
          if bytes(1) = 1 and byte_index = 2 then output <= checksum(8 + bit_index); end if;
          if bytes(1) = 1 and byte_index = 3 then output <= checksum(bit_index); end if;
          if bytes(1) = 3 and byte_index = 3 and bit_index = 0 then output <= '1'; end if;
        end if;
      end if;
    end if;
  end process;
end architecture;
