-- wrong-output, stuck-output: the feedback register never takes the parity bit.

library ieee;
use ieee.std_logic_1164.all;

entity encoder is
  port (
    clk : in  std_logic;
    rst : in  std_logic;
    x   : in  std_logic;
    a_k : out std_logic;
    c_k : out std_logic
  );
end entity;

architecture rtl of encoder is
  signal a      : std_logic_vector(1 to 4) := (others => '0');   -- a(i) is a[k-i]
  signal c      : std_logic_vector(1 to 10) := (others => '0');  -- c(i) is c[k-i]
  signal parity : std_logic;
begin
  parity <= x xor a(3) xor a(4) xor c(8) xor c(10);

  process (clk)
  begin
    if rising_edge(clk) then
      a <= x & a(1 to 3);
      c <= c(10) & c(1 to 9);
      if rst = '1' then
        a <= (others => '0');
        c <= (others => '0');
      end if;
    end if;
  end process;

  a_k <= a(1);
  c_k <= c(1);
end architecture;
