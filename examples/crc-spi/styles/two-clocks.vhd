-- A right design. SCK itself clocks the slave, and a toggle carries each write over to the system clock.
-- The reset is active low, the ports are unresolved, and MISO has a pad delay.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity two_clocks is
  port (
    s_sclk, s_csn, s_sdi : in  std_ulogic;
    s_sdo                : out std_ulogic;
    aclk, aresetn        : in  std_ulogic
  );
end entity;

architecture rtl of two_clocks is
  signal seen             : unsigned(5 downto 0);
  signal head, tail, kept : std_ulogic_vector(15 downto 0);
  signal to_control       : std_ulogic;
  signal toggle, bit_out  : std_ulogic;
  signal crossing         : std_ulogic_vector(3 downto 0);
  signal crc, queue       : std_ulogic_vector(15 downto 0);
  signal steps            : unsigned(4 downto 0);
  signal outgoing         : std_ulogic_vector(15 downto 0);
  signal talking          : boolean;
begin
  s_sdo <= bit_out after 12 ns when talking else 'Z' after 12 ns;

  bit_counter : process (s_sclk, s_csn)
  begin
    if s_csn = '1' then
      seen <= (others => '0');
    elsif falling_edge(s_sclk) then
      if seen /= 32 then seen <= seen + 1; end if;
    end if;
  end process;

  receiver : process (s_sclk, aresetn)
  begin
    if aresetn = '0' then
      toggle     <= '0';
      to_control <= '0';
      head       <= x"0000";
      tail       <= x"0000";
      kept       <= x"0000";
    elsif falling_edge(s_sclk) then
      if seen < 16 then head <= head(14 downto 0) & s_sdi; else tail <= tail(14 downto 0) & s_sdi; end if;
      if seen = 31 and (head = x"2000" or head = x"2002") then
        kept       <= tail(14 downto 0) & s_sdi;
        to_control <= head(1);
        toggle     <= not toggle;
      end if;
    end if;
  end process;

  bit_out <= outgoing(15);
  sender : process (s_sclk, s_csn)
  begin
    if s_csn = '1' then
      talking  <= false;
      outgoing <= x"0000";
    elsif rising_edge(s_sclk) then
      outgoing <= outgoing(14 downto 0) & '0';
      if seen = 16 and head(15 downto 8) = x"21" then
        talking <= true;
        if head(7 downto 0) = x"01" then outgoing <= crc; end if;
        if head(7 downto 0) = x"03" and steps = 0 then outgoing <= x"0001"; end if;
      end if;
    end if;
  end process;

  divider : process (aclk, aresetn)
  begin
    if aresetn = '0' then
      crossing <= "0000";
      crc      <= x"0000";
      queue    <= x"0000";
      steps    <= (others => '0');
    elsif rising_edge(aclk) then
      crossing <= crossing(2 downto 0) & toggle;
      if crossing(3) /= crossing(2) then
        if to_control = '0' then
          queue <= kept;
          steps <= to_unsigned(16, 5);
        elsif kept(0) = '1' then
          crc <= x"0000";
        end if;
      elsif steps /= 0 then
        crc <= crc(14 downto 0) & '0';
        if crc(15) /= queue(15) then crc <= (crc(14 downto 0) & '0') xor x"1021"; end if;
        queue <= queue(14 downto 0) & '0';
        steps <= steps - 1;
      end if;
    end if;
  end process;
end architecture;
