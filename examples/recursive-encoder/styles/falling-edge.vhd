-- On the falling edge, with outputs that follow the input at once. The reset is active high, whatever its name says.

library ieee;
use ieee.std_logic_1164.all;

entity generatore is
  port (
    ck       : in  std_ulogic;
    rst_n    : in  std_ulogic;
    ingresso : in  std_ulogic;
    ak       : out std_ulogic;
    parita   : buffer std_ulogic
  );
end entity;

architecture rtl of generatore is
  signal past_a            : std_ulogic_vector(3 downto 0);
  signal past_c            : std_ulogic_vector(9 downto 0);
  signal forward, backward : std_ulogic;
begin
  forward  <= ingresso xor past_a(2) xor past_a(3);
  backward <= past_c(7) xor past_c(9);
  parita   <= forward xor backward;
  ak       <= ingresso;

  process (ck, rst_n)
  begin
    if rst_n = '1' then
      past_a <= (others => '0');
      past_c <= (others => '0');
    elsif falling_edge(ck) then
      past_a <= past_a(2 downto 0) & ingresso;
      past_c <= past_c(8 downto 0) & parita;
    end if;
  end process;
end architecture;
