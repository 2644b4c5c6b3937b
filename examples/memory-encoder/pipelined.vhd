-- A right design, 3 clocks a byte: one read and two writes, the floor for a single-port RAM.
-- A whole byte is coded at once, and the first half is written in the very clock in which it arrives.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity project_reti_logiche is
  port (
    i_clk     : in  std_logic;
    i_rst     : in  std_logic;
    i_start   : in  std_logic;
    i_data    : in  std_logic_vector(7 downto 0);
    o_address : out std_logic_vector(15 downto 0);
    o_done    : out std_logic;
    o_en      : out std_logic;
    o_we      : out std_logic;
    o_data    : out std_logic_vector(7 downto 0)
  );
end entity;

architecture pipelined of project_reti_logiche is
  type state_type is (IDLE, READ_COUNT, READ_BYTE, WRITE_HIGH, WRITE_LOW, DONE);

  -- Codes the last four of six bits. The first two are the history, the older on the left.
  function coded (bits : std_logic_vector(5 downto 0)) return std_logic_vector is
    variable result : std_logic_vector(7 downto 0);
  begin
    for i in 3 downto 0 loop
      result(2 * i + 1) := bits(i) xor bits(i + 2);
      result(2 * i)     := bits(i) xor bits(i + 1) xor bits(i + 2);
    end loop;
    return result;
  end function;

  signal state  : state_type;
  signal count  : unsigned(7 downto 0);          -- W
  signal index  : unsigned(7 downto 0);          -- bytes coded so far
  signal tail   : std_logic_vector(5 downto 0);  -- the last six bits read
  signal target : unsigned(15 downto 0);         -- the next address to write
begin
  o_en   <= '0' when state = IDLE or state = DONE else '1';
  o_we   <= '1' when state = WRITE_HIGH or state = WRITE_LOW else '0';
  o_done <= '1' when state = DONE else '0';
  o_data <= coded(tail(1 downto 0) & i_data(7 downto 4)) when state = WRITE_HIGH else coded(tail);

  with state select o_address <=
    std_logic_vector(resize(index, 16) + 1) when READ_BYTE,
    std_logic_vector(target)                when WRITE_HIGH | WRITE_LOW,
    (others => '0')                         when others;

  process (i_clk, i_rst)
  begin
    if i_rst = '1' then
      state  <= IDLE;
      count  <= (others => '0');
      index  <= (others => '0');
      tail   <= (others => '0');
      target <= (others => '0');
    elsif rising_edge(i_clk) then
      case state is
        when IDLE =>
          index  <= (others => '0');
          tail   <= (others => '0');
          target <= to_unsigned(1000, 16);
          if i_start = '1' then state <= READ_COUNT; end if;

        when READ_COUNT =>
          state <= READ_BYTE;

        when READ_BYTE =>
          state <= WRITE_HIGH;
          if index = 0 then  -- W arrives while the first byte is being asked for
            count <= unsigned(i_data);
            if unsigned(i_data) = 0 then state <= DONE; end if;
          end if;

        when WRITE_HIGH =>
          tail   <= i_data(5 downto 0);
          index  <= index + 1;
          target <= target + 1;
          state  <= WRITE_LOW;

        when WRITE_LOW =>
          target <= target + 1;
          if index = count then state <= DONE; else state <= READ_BYTE; end if;

        when DONE =>
          if i_start = '0' then state <= IDLE; end if;
      end case;
    end if;
  end process;
end architecture;
