-- Faulty on purpose: it starts from ffff, which makes it CRC-16/IBM-3740 ("CCITT-FALSE") and not CRC-16/XMODEM.
library ieee;
use ieee.std_logic_1164.all;

entity ccitt_peripheral is
  port (
    i_clk, i_rst, i_spi_clk, i_spi_cs_n, i_spi_mosi : in  std_logic;
    o_spi_miso                                      : out std_logic
  );
end entity;

architecture rtl of ccitt_peripheral is
  constant SEED          : std_logic_vector(15 downto 0) := x"ffff"; -- The fault: x"0000".
  signal frame           : std_logic_vector(31 downto 0);
  signal crc, answer     : std_logic_vector(15 downto 0);
  signal bits            : integer range 0 to 32;
  signal before, talking : std_logic;
begin
  o_spi_miso <= answer(15) when talking = '1' else 'Z';

  process (i_clk, i_rst)
    variable sum : std_logic_vector(15 downto 0);
  begin
    if i_rst = '1' then
      crc     <= SEED;
      frame   <= (others => '0');
      answer  <= (others => '0');
      bits    <= 0;
      before  <= '0';
      talking <= '0';
    elsif rising_edge(i_clk) then
      before <= i_spi_clk;
      if i_spi_cs_n = '1' then
        -- A write takes effect when its frame ends, and only if it was whole.
        if bits = 32 and frame(31 downto 16) = x"2000" then
          sum := crc xor frame(15 downto 0);
          for i in 1 to 16 loop
            if sum(15) = '1' then
              sum := (sum(14 downto 0) & '0') xor x"1021";
            else
              sum := sum(14 downto 0) & '0';
            end if;
          end loop;
          crc <= sum;
        elsif bits = 32 and frame(31 downto 16) = x"2002" and frame(0) = '1' then
          crc <= SEED;
        end if;
        bits    <= 0;
        talking <= '0';
      elsif before = '1' and i_spi_clk = '0' and bits < 32 then
        frame <= frame(30 downto 0) & i_spi_mosi;
        bits  <= bits + 1;
      elsif before = '0' and i_spi_clk = '1' then
        answer <= answer(14 downto 0) & '0';
        if bits = 16 and frame(15 downto 8) = x"21" then
          talking <= '1';
          if frame(7 downto 0) = x"01" then
            answer <= crc;
          elsif frame(7 downto 0) = x"03" then
            answer <= x"0001";
          else
            answer <= x"0000";
          end if;
        end if;
      end if;
    end if;
  end process;
end architecture;
