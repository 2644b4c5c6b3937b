-- Faulty on purpose: a restart clears CRC Out, but not the remainder that the next word starts from.
library ieee;
use ieee.std_logic_1164.all;

entity forgetful_restart is
  port (
    clk, rst, spi_sck, spi_nss, spi_mosi : in  std_logic;
    spi_miso                             : out std_logic
  );
end entity;

architecture rtl of forgetful_restart is
  subtype word is std_logic_vector(15 downto 0);
  type phase_type is (HEAD, BODY_BITS, OVER);
  signal phase                : phase_type;
  -- A marker bit walks through this register, so no counter is needed.
  signal gathered             : std_logic_vector(16 downto 0);
  signal head_word, outgoing  : word;
  signal partial, crc_out     : word;
  signal pending              : word;
  signal left                 : natural range 0 to 17;
  signal sck_1, sck_2, answer : std_logic;
begin
  spi_miso <= answer when spi_nss = '0' and phase /= HEAD and head_word(15 downto 8) = x"21" else 'Z';

  process (clk, rst)
  begin
    if rst = '1' then
      phase   <= OVER;
      partial <= x"0000";
      crc_out <= x"0000";
      left    <= 0;
      sck_1   <= '0';
      sck_2   <= '0';
    elsif rising_edge(clk) then
      sck_1 <= spi_sck;
      sck_2 <= sck_1;

      if left > 1 then
        partial <= partial(14 downto 0) & '0';
        if partial(15) /= pending(15) then partial <= (partial(14 downto 0) & '0') xor x"1021"; end if;
        pending <= pending(14 downto 0) & '0';
      elsif left = 1 then
        crc_out <= partial;
      end if;
      if left > 0 then left <= left - 1; end if;

      if spi_nss = '1' then
        phase    <= HEAD;
        gathered <= (0 => '1', others => '0');
        answer   <= '0';
      elsif gathered(16) = '1' then
        gathered <= (0 => '1', others => '0');
        if phase = HEAD then
          phase     <= BODY_BITS;
          head_word <= gathered(15 downto 0);
          outgoing  <= x"0000";
          if gathered(7 downto 0) = x"01" then outgoing <= crc_out; end if;
          if gathered(7 downto 0) = x"03" and left = 0 then outgoing <= x"0001"; end if;
        elsif phase = BODY_BITS then
          phase <= OVER;
          if head_word = x"2000" then
            pending <= gathered(15 downto 0);
            left    <= 17;
          elsif head_word = x"2002" and gathered(0) = '1' then
            crc_out <= x"0000";
            partial <= partial; -- The fault: x"0000".
          end if;
        end if;
      elsif sck_2 = '1' and sck_1 = '0' then
        gathered <= gathered(15 downto 0) & spi_mosi;
      elsif sck_2 = '0' and sck_1 = '1' and phase = BODY_BITS then
        answer   <= outgoing(15);
        outgoing <= outgoing(14 downto 0) & '0';
      end if;
    end if;
  end process;
end architecture;
