-- wrong-output, read-too-early: the RAM answers a clock after it is asked, but here the byte is taken at once.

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

architecture rtl of project_reti_logiche is
  type state_type is (IDLE, ASK_COUNT, TAKE_COUNT, NEXT_BYTE, TAKE_BYTE, CODE_BIT, WRITE_HIGH, WRITE_LOW, DONE);

  signal state    : state_type := IDLE;
  signal count    : unsigned(7 downto 0);          -- W
  signal index    : unsigned(7 downto 0);          -- bytes coded so far
  signal position : integer range 0 to 7;          -- the bit to code
  signal byte     : std_logic_vector(7 downto 0);
  signal coded    : std_logic_vector(15 downto 0);
  signal u1, u2   : std_logic := '0';              -- the previous bit, and the one before it
  signal target   : unsigned(15 downto 0);         -- the next address to write
begin
  o_en   <= '1' when state = ASK_COUNT or state = NEXT_BYTE or state = WRITE_HIGH or state = WRITE_LOW else '0';
  o_we   <= '1' when state = WRITE_HIGH or state = WRITE_LOW else '0';
  o_done <= '1' when state = DONE else '0';
  o_data <= coded(15 downto 8) when state = WRITE_HIGH else coded(7 downto 0);

  with state select o_address <=
    (others => '0')                         when ASK_COUNT,
    std_logic_vector(resize(index, 16) + 1) when NEXT_BYTE,
    std_logic_vector(target)                when others;

  process (i_clk, i_rst)
    variable u : std_logic;
  begin
    if i_rst = '1' then
      state <= IDLE;
    elsif rising_edge(i_clk) then
      case state is
        when IDLE =>
          index  <= (others => '0');
          target <= to_unsigned(1000, 16);
          u1 <= '0'; u2 <= '0';
          if i_start = '1' then state <= ASK_COUNT; end if;
        when ASK_COUNT =>
          state <= TAKE_COUNT;
        when TAKE_COUNT =>
          count <= unsigned(i_data);
          state <= NEXT_BYTE;
        when NEXT_BYTE =>
          byte <= i_data;  -- FAULT: the byte asked for here only comes in TAKE_BYTE
          if index = count then state <= DONE; else state <= TAKE_BYTE; end if;
        when TAKE_BYTE =>
          position <= 7;
          state    <= CODE_BIT;
        when CODE_BIT =>
          u := byte(position);
          coded <= coded(13 downto 0) & (u xor u2) & (u xor u1 xor u2);
          u1 <= u; u2 <= u1;
          if position = 0 then state <= WRITE_HIGH; else position <= position - 1; end if;
        when WRITE_HIGH =>
          target <= target + 1;
          state  <= WRITE_LOW;
        when WRITE_LOW =>
          target <= target + 1;
          index  <= index + 1;
          state  <= NEXT_BYTE;
        when DONE =>
          if i_start = '0' then state <= IDLE; end if;
      end case;
    end if;
  end process;
end architecture;
