-- The canonical form, with a single register of ten stages. Latency 0, an active-low reset, and ports of type bit.

entity rsc is
  port (
    a_in, resetn, clock : in  bit;
    c, a_out            : out bit
  );
end entity;

architecture canonical of rsc is
  signal w   : bit_vector(10 downto 1);
  signal sum : bit;
begin
  sum   <= a_in xor w(8) xor w(10);
  c     <= sum xor w(3) xor w(4);
  a_out <= a_in;

  w <= (others => '0') when resetn = '0' else w(9 downto 1) & sum when clock'event and clock = '1';
end architecture;
