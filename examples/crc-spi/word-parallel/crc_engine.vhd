-- Any 16-bit CRC, a word in one clock: the loop below unrolls into a network of XORs.
library ieee;
use ieee.std_logic_1164.all;

entity crc_engine is
  generic (
    POLY, INIT, XOROUT : std_logic_vector(15 downto 0);
    REFIN, REFOUT      : boolean
  );
  port (
    CK, RST, start, restart : in  std_logic;
    data_in                 : in  std_logic_vector(15 downto 0);
    crc_out                 : out std_logic_vector(15 downto 0);
    free, restarting        : out std_logic
  );
end entity;

architecture rtl of crc_engine is
  subtype word is std_logic_vector(15 downto 0);
  type crc_state is (READY, ABSORB, CLEAR);
  signal state : crc_state;
  signal lfsr  : word;

  function reflected(value : word) return word is
    variable result : word;
  begin
    for i in word'range loop
      result(i) := value(15 - i);
    end loop;
    return result;
  end function;

  function absorbed(remainder, data : word) return word is
    variable result, mirror : word;
  begin
    -- The high byte goes first either way; REFIN turns each byte round.
    mirror := reflected(data);
    if REFIN then
      result := remainder xor (mirror(7 downto 0) & mirror(15 downto 8));
    else
      result := remainder xor data;
    end if;
    for i in word'range loop
      result := (result(14 downto 0) & '0') xor (POLY and word'(others => result(15)));
    end loop;
    return result;
  end function;
begin
  crc_out    <= reflected(lfsr) xor XOROUT when REFOUT else lfsr xor XOROUT;
  free       <= '1' when state = READY else '0';
  restarting <= '1' when state = CLEAR else '0';

  process (CK, RST)
  begin
    if RST = '1' then
      state <= READY;
      lfsr  <= INIT;
    elsif rising_edge(CK) then
      case state is
        when READY =>
          if start = '1' then
            state <= ABSORB;
          elsif restart = '1' then
            state <= CLEAR;
          end if;
        when ABSORB =>
          lfsr  <= absorbed(lfsr, data_in);
          state <= READY;
        when CLEAR =>
          lfsr  <= INIT;
          state <= READY;
      end case;
    end if;
  end process;
end architecture;
