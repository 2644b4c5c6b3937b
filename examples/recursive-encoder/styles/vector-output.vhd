-- Both bits on one vector, with an enable and a valid flag. The taps are generics, and the state is in variables.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity conv_encoder is
  generic (
    OUTPUTS  : positive := 2;
    FORWARD  : natural := 2#11001#;       -- bit i taps a[k-i]
    FEEDBACK : natural := 2#10100000000#  -- bit i taps c[k-i]
  );
  port (
    i_clk   : in  std_logic;
    i_en    : in  std_logic;
    i_rstn  : in  std_logic;
    i_data  : in  std_logic;
    o_valid : out std_logic;
    o_code  : out std_logic_vector(OUTPUTS - 1 downto 0)
  );
end entity;

architecture behavioural of conv_encoder is
  function tapped(history : unsigned; taps : natural) return std_logic is
    constant chosen : unsigned(history'range) := history and to_unsigned(taps, history'length);
    variable sum    : std_logic := '0';
  begin
    for i in chosen'range loop
      sum := sum xor chosen(i);
    end loop;
    return sum;
  end function;
begin
  process (i_clk)
    variable inputs   : unsigned(4 downto 0);
    variable parities : unsigned(10 downto 0);
  begin
    if rising_edge(i_clk) then
      o_valid <= i_en and i_rstn;
      if i_rstn = '0' then
        inputs   := (others => '0');
        parities := (others => '0');
      elsif i_en = '1' then
        inputs      := inputs(3 downto 0) & i_data;
        parities    := shift_left(parities, 1);
        parities(0) := tapped(inputs, FORWARD) xor tapped(parities, FEEDBACK);
        o_code      <= i_data & parities(0);
      end if;
    end if;
  end process;
end architecture;
