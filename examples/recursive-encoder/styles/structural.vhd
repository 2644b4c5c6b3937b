-- Built of single flip-flops, with one on the input and one on each output: latency 2. The names of the ports say nothing.

library ieee;
use ieee.std_logic_1164.all;

entity flop is
  port (tick, wipe, d : in std_logic; q : out std_logic);
end entity;

architecture rtl of flop is
begin
  process (tick, wipe)
  begin
    if wipe = '1' then
      q <= '0';
    elsif tick'event and tick = '1' then
      q <= d;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity box is
  port (n1 : out std_logic; n2, n3 : in std_logic; n4 : out std_logic; n5 : in std_logic);
end entity;

architecture structure of box is
  component flop
    port (tick, wipe, d : in std_logic; q : out std_logic);
  end component;

  signal a : std_logic_vector(-1 to 4);
  signal c : std_logic_vector(0 to 10);
begin
  a(-1) <= n2;
  c(0)  <= a(0) xor a(3) xor a(4) xor c(8) xor c(10);

  inputs : for i in 0 to 4 generate
    stage : flop port map (n5, n3, a(i - 1), a(i));
  end generate;

  parities : for i in 1 to 10 generate
    stage : flop port map (n5, n3, c(i - 1), c(i));
  end generate;

  first  : flop port map (n5, n3, a(0), n4);
  second : flop port map (n5, n3, c(0), n1);
end architecture;
