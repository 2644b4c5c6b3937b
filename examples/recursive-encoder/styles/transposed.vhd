-- The transposed form, with the adders between the stages, followed by a pipeline that has no reset: latency 3.

library ieee;
use ieee.std_logic_1164.all;

entity encoder is
  port (
    clk, reset, input : in  std_logic;
    output            : out std_logic_vector(0 to 1)
  );
end entity;

architecture transposed of encoder is
  type pipeline is array (1 to 3) of std_logic_vector(0 to 1);
  signal pairs : pipeline;
  signal owed  : std_logic_vector(1 to 10);  -- owed(i) is what the past adds to c[k+i-1]
begin
  process
    variable parity : std_logic;
  begin
    wait until rising_edge(clk);
    parity := input xor owed(1);
    owed     <= owed(2 to 10) & parity;
    owed(3)  <= owed(4) xor input;
    owed(4)  <= owed(5) xor input;
    owed(8)  <= owed(9) xor parity;
    pairs(1) <= input & parity;
    pairs(2 to 3) <= pairs(1 to 2);
    if reset = '1' then
      owed <= (others => '0');
    end if;
  end process;

  output <= pairs(3);
end architecture;
