-- A right design, 16 clocks a byte: a controller drives the enables and multiplexers of a separate datapath.
-- It codes half a byte at a time, since four input bits make one coded byte.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity datapath is
  port (
    clk, rst     : in  std_logic;
    data_in      : in  std_logic_vector(7 downto 0);
    set_up       : in  std_logic;                 -- sets the counter and both addresses
    load_count   : in  std_logic;                 -- takes W and clears the history
    next_byte    : in  std_logic;                 -- moves on if eight bits are coded
    load_pair    : in  std_logic_vector(3 to 6);  -- codes one bit into r3, r4, r5 or r6
    next_address : in  std_logic;
    writing      : in  std_logic;                 -- chooses the write address
    address      : out std_logic_vector(15 downto 0);
    data_out     : out std_logic_vector(7 downto 0);
    finished     : out std_logic
  );
end entity;

architecture rtl of datapath is
  signal r1, r2         : std_logic;                     -- the previous bit, and the one before it
  signal r3, r4, r5, r6 : std_logic_vector(1 downto 0);  -- one coded pair each
  signal r7, r8         : unsigned(15 downto 0);         -- the read and write addresses
  signal r11            : unsigned(7 downto 0);          -- W
  signal counter        : unsigned(2 downto 0);          -- the input bit, from 7 down
  signal u              : std_logic;
  signal pair           : std_logic_vector(1 downto 0);
begin
  u        <= data_in(to_integer(counter));
  pair     <= (u xor r2) & (u xor r1 xor r2);
  address  <= std_logic_vector(r8) when writing = '1' else std_logic_vector(r7);
  data_out <= r3 & r4 & r5 & r6;
  finished <= '1' when r7 > r11 else '0';

  process (clk, rst)
  begin
    if rst = '1' then
      r1 <= '0';  r2 <= '0';
      r3 <= "00"; r4 <= "00"; r5 <= "00"; r6 <= "00";
      r7      <= (others => '0');
      r8      <= (others => '0');
      r11     <= (others => '0');
      counter <= (others => '0');
    elsif rising_edge(clk) then
      if set_up = '1' then
        r7      <= (others => '0');
        r8      <= to_unsigned(1000, 16);
        counter <= "111";
      end if;
      if load_count = '1' then
        r11 <= unsigned(data_in);
        r1  <= '0';
        r2  <= '0';
      end if;
      if next_byte = '1' and counter = 7 then
        r7 <= r7 + 1;
      end if;
      if load_pair /= "0000" then
        r1      <= u;
        r2      <= r1;
        counter <= counter - 1;
      end if;
      if load_pair(3) = '1' then r3 <= pair; end if;
      if load_pair(4) = '1' then r4 <= pair; end if;
      if load_pair(5) = '1' then r5 <= pair; end if;
      if load_pair(6) = '1' then r6 <= pair; end if;
      if next_address = '1' then
        r8 <= r8 + 1;
      end if;
    end if;
  end process;
end architecture;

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

architecture controller of project_reti_logiche is
  type state_type is (S0, S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S12);

  signal state, next_state : state_type;
  signal set_up, load_count, next_byte, next_address, writing, finished : std_logic;
  signal load_pair : std_logic_vector(3 to 6);
begin
  dp : entity work.datapath
    port map (
      clk => i_clk, rst => i_rst, data_in => i_data, set_up => set_up, load_count => load_count,
      next_byte => next_byte, load_pair => load_pair, next_address => next_address, writing => writing,
      address => o_address, data_out => o_data, finished => finished
    );

  o_we <= writing;

  process (i_clk, i_rst)
  begin
    if i_rst = '1' then
      state <= S0;
    elsif rising_edge(i_clk) then
      state <= next_state;
    end if;
  end process;

  process (state, i_start, finished)
  begin
    next_state   <= state;
    set_up       <= '0';
    load_count   <= '0';
    next_byte    <= '0';
    load_pair    <= "0000";
    next_address <= '0';
    writing      <= '0';
    o_en         <= '0';
    o_done       <= '0';
    case state is
      when S0 =>
        set_up <= '1';
        if i_start = '1' then next_state <= S1; end if;
      when S1 => o_en <= '1';       next_state <= S2;
      when S2 => load_count <= '1'; next_state <= S3;
      when S3 => next_byte <= '1';  next_state <= S4;
      when S4 =>
        o_en <= '1';
        if finished = '1' then next_state <= S12; else next_state <= S5; end if;
      when S5  => load_pair <= "1000"; next_state <= S6;
      when S6  => load_pair <= "0100"; next_state <= S7;
      when S7  => load_pair <= "0010"; next_state <= S8;
      when S8  => load_pair <= "0001"; next_state <= S9;
      when S9  => o_en <= '1'; writing <= '1'; next_state <= S10;
      when S10 => next_address <= '1'; next_state <= S3;
      when S12 =>
        o_done <= '1';
        if i_start = '0' then next_state <= S0; end if;
    end case;
  end process;
end architecture;
