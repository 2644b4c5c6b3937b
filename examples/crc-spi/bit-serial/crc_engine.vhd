-- CRC-16/XMODEM on an LFSR that is fed at stage 0, so a message must be followed by 16 zeros.
-- It cannot know which word is the last, so it keeps two remainders: the partial one, to go on from,
-- and the final one, to publish. A word takes three passes: PRTL, DIN and FINALE.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity crc_engine is
  port (
    CK, RST, start, restart                         : in  std_logic;
    word                                            : in  std_logic_vector(15 downto 0);
    result                                          : out std_logic_vector(15 downto 0);
    free, write_result, write_status, clear_control : out std_logic
  );
end entity;

architecture moore of crc_engine is
  type crc_state is (
    RESET, IDLE, EXTERNAL_RESET, IDLE_RESET, INTERNAL_RESET,
    LOAD_PRTL, SHIFT_PRTL, CALC_CRC_PRTL, CNT_UP_PRTL,
    LOAD_DIN, SHIFT_DIN, CALC_CRC_DIN, CNT_UP_DIN, LOAD_CRC_DIN,
    LOAD_FINALE, SHIFT_FINALE, CALC_CRC_FINALE, CNT_UP_FINALE, LOAD_CRC_FINALE, DONE
  );
  constant ZEROS                     : std_logic_vector(15 downto 0) := (others => '0');
  signal state                       : crc_state;
  signal lfsr, shift, partial, final : std_logic_vector(15 downto 0) := ZEROS;
  signal serial                      : std_logic                     := '0';
  signal count                       : unsigned(3 downto 0)          := "0000";
begin
  result        <= final when state = DONE else ZEROS;
  write_result  <= '1' when state = DONE or state = RESET or state = EXTERNAL_RESET else '0';
  free          <= '0' when state = LOAD_DIN else '1';
  write_status  <= '1' when state = LOAD_DIN or state = RESET or state = LOAD_CRC_FINALE else '0';
  clear_control <= '1' when state = RESET or state = IDLE_RESET else '0';

  transitions : process (CK, RST)
  begin
    if RST = '1' then
      state <= RESET;
    elsif rising_edge(CK) then
      case state is
        when RESET => state <= IDLE;
        when IDLE =>
          if restart = '1' then
            state <= EXTERNAL_RESET;
          elsif start = '1' then
            state <= INTERNAL_RESET;
          end if;
        when EXTERNAL_RESET => state <= IDLE_RESET;
        when IDLE_RESET     => if start = '1' then state <= LOAD_PRTL; else state <= IDLE; end if;
        when INTERNAL_RESET => state <= LOAD_PRTL;

        when LOAD_PRTL | CNT_UP_PRTL => state <= SHIFT_PRTL;
        when SHIFT_PRTL              => state <= CALC_CRC_PRTL;
        when CALC_CRC_PRTL => if count = 15 then state <= LOAD_DIN; else state <= CNT_UP_PRTL; end if;

        when LOAD_DIN | CNT_UP_DIN => state <= SHIFT_DIN;
        when SHIFT_DIN             => state <= CALC_CRC_DIN;
        when CALC_CRC_DIN => if count = 15 then state <= LOAD_CRC_DIN; else state <= CNT_UP_DIN; end if;
        when LOAD_CRC_DIN => state <= LOAD_FINALE;

        when LOAD_FINALE | CNT_UP_FINALE => state <= SHIFT_FINALE;
        when SHIFT_FINALE                => state <= CALC_CRC_FINALE;
        when CALC_CRC_FINALE => if count = 15 then state <= LOAD_CRC_FINALE; else state <= CNT_UP_FINALE; end if;
        when LOAD_CRC_FINALE => state <= DONE;

        when DONE => if start = '0' then state <= IDLE; end if;
      end case;
    end if;
  end process;

  datapath : process (CK)
  begin
    if rising_edge(CK) then
      case state is
        when RESET | EXTERNAL_RESET =>
          lfsr    <= ZEROS;
          partial <= ZEROS;
          final   <= ZEROS;
          if state = RESET then count <= "0000"; end if;
        when INTERNAL_RESET => lfsr <= ZEROS;
        when LOAD_PRTL      => shift <= partial; count <= "0000";
        when LOAD_DIN       => shift <= word; count <= "0000";
        when LOAD_FINALE    => shift <= ZEROS; count <= "0000";
        when SHIFT_PRTL | SHIFT_DIN | SHIFT_FINALE =>
          serial <= shift(15);
          shift  <= shift(14 downto 0) & '0';
        when CALC_CRC_PRTL | CALC_CRC_DIN | CALC_CRC_FINALE =>
          -- x^16 + x^12 + x^5 + 1
          lfsr     <= lfsr(14 downto 0) & (serial xor lfsr(15));
          lfsr(5)  <= lfsr(4) xor lfsr(15);
          lfsr(12) <= lfsr(11) xor lfsr(15);
        when CNT_UP_PRTL | CNT_UP_DIN | CNT_UP_FINALE => count <= count + 1;
        when LOAD_CRC_DIN    => partial <= lfsr;
        when LOAD_CRC_FINALE => final <= lfsr;
        when others          => null;
      end case;
    end if;
  end process;
end architecture;
