-- A systematic recursive encoder, one bit a clock:
--   c[k] = a[k] xor a[k-3] xor a[k-4] xor c[k-8] xor c[k-10]
-- Both outputs are valid after the edge that samples x.
library ieee;
use ieee.std_logic_1164.all;

entity GEN_CONV_CODE is
  generic (
    A_LENGTH : positive := 5;
    C_LENGTH : positive := 10;
    -- A digit for each stage, newest first: 1 where the stage is tapped.
    A_TAPS   : std_logic_vector := "10011";
    C_TAPS   : std_logic_vector := "0000000101"
  );
  port (
    x   : in  std_logic;
    a_k : out std_logic;
    c_k : out std_logic;
    clk : in  std_logic;
    rst : in  std_logic
  );
end entity;

architecture rtl of GEN_CONV_CODE is
  signal reg_a  : std_logic_vector(0 to A_LENGTH - 1);  -- reg_a(i) is a[k-i]
  signal reg_c  : std_logic_vector(1 to C_LENGTH);      -- reg_c(i) is c[k-i]
  signal parity : std_logic;

  function xor_of(bits : std_logic_vector) return std_logic is
    variable sum : std_logic := '0';
  begin
    for i in bits'range loop
      sum := sum xor bits(i);
    end loop;
    return sum;
  end function;
begin
  parity <= xor_of(reg_a and A_TAPS) xor xor_of(reg_c and C_TAPS);
  a_k    <= reg_a(0);
  c_k    <= parity;

  process (clk, rst)
  begin
    if rst = '1' then
      reg_a <= (others => '0');
      reg_c <= (others => '0');
    elsif rising_edge(clk) then
      reg_a <= x & reg_a(0 to A_LENGTH - 2);
      reg_c <= parity & reg_c(1 to C_LENGTH - 1);
    end if;
  end process;
end architecture;
