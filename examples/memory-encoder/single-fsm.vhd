-- A right design, 14 clocks a byte: one state machine, whose four coding states are the encoder's history.
-- Every output is a register, so the RAM answers two states after it was asked.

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

architecture single_fsm of project_reti_logiche is
  type state_type is (
    START, WAIT_MEM, WORDS_COUNTER_LOADER, WORD_LOADER, CONVERSION, C00, C01, C10, C11,
    WRITE_LOADER, WORD_WRITER_1, WORD_WRITER_2, NO_WORDS, DONE
  );

  signal state         : state_type;
  signal resume        : state_type;            -- the coding state to go on from
  signal counted       : std_logic;             -- whether W has been read
  signal words_to_read : unsigned(7 downto 0);
  signal word_in       : std_logic_vector(7 downto 0);
  signal word_out      : std_logic_vector(15 downto 0);
  signal address_in    : unsigned(15 downto 0);
  signal address_out   : unsigned(15 downto 0);
  signal cycle         : unsigned(2 downto 0);  -- the input bit
  signal i_to_write    : unsigned(3 downto 0);  -- the output bit
begin
  process (i_clk, i_rst)
    variable u, p1, p2 : std_logic;
    variable following : state_type;
  begin
    if i_rst = '1' then
      state         <= START;
      resume        <= C00;
      counted       <= '0';
      words_to_read <= (others => '0');
      word_in       <= (others => '0');
      word_out      <= (others => '0');
      address_in    <= (others => '0');
      address_out   <= (others => '0');
      cycle         <= (others => '0');
      i_to_write    <= (others => '0');
      o_address     <= (others => '0');
      o_data        <= (others => '0');
      o_en          <= '0';
      o_we          <= '0';
      o_done        <= '0';
    elsif rising_edge(i_clk) then
      case state is
        when START =>
          if i_start = '1' then
            resume      <= C00;
            counted     <= '0';
            word_out    <= (others => '0');
            address_in  <= to_unsigned(1, 16);
            address_out <= to_unsigned(1000, 16);
            o_address   <= (others => '0');
            o_en        <= '1';
            state       <= WAIT_MEM;
          end if;

        when WAIT_MEM =>
          o_en <= '0';
          if counted = '1' then
            state <= WORD_LOADER;
          else
            state <= WORDS_COUNTER_LOADER;
          end if;

        when WORDS_COUNTER_LOADER =>
          words_to_read <= unsigned(i_data);
          counted       <= '1';
          if unsigned(i_data) = 0 then
            state <= NO_WORDS;
          else
            o_address <= std_logic_vector(address_in);
            o_en      <= '1';
            state     <= WAIT_MEM;
          end if;

        when WORD_LOADER =>
          word_in    <= i_data;
          address_in <= address_in + 1;
          state      <= CONVERSION;

        when CONVERSION =>
          cycle      <= to_unsigned(7, 3);
          i_to_write <= to_unsigned(15, 4);
          state      <= resume;

        -- The name is the previous bit, then the one before it.
        when C00 | C01 | C10 | C11 =>
          u := word_in(to_integer(cycle));
          case state is
            when C00    => p1 := u;     p2 := u;
            when C01    => p1 := not u; p2 := not u;
            when C10    => p1 := u;     p2 := not u;
            when others => p1 := not u; p2 := u;
          end case;
          if state = C00 or state = C01 then
            if u = '1' then following := C10; else following := C00; end if;
          else
            if u = '1' then following := C11; else following := C01; end if;
          end if;
          word_out(to_integer(i_to_write))     <= p1;
          word_out(to_integer(i_to_write - 1)) <= p2;
          cycle      <= cycle - 1;
          i_to_write <= i_to_write - 2;
          if cycle = 0 then
            resume <= following;
            state  <= WRITE_LOADER;
          else
            state <= following;
          end if;

        when WRITE_LOADER =>
          o_address   <= std_logic_vector(address_out);
          o_data      <= word_out(15 downto 8);
          o_en        <= '1';
          o_we        <= '1';
          address_out <= address_out + 1;
          state       <= WORD_WRITER_1;

        when WORD_WRITER_1 =>
          o_address     <= std_logic_vector(address_out);
          o_data        <= word_out(7 downto 0);
          address_out   <= address_out + 1;
          words_to_read <= words_to_read - 1;
          state         <= WORD_WRITER_2;

        when WORD_WRITER_2 =>
          o_we <= '0';
          if words_to_read = 0 then
            o_en   <= '0';
            o_done <= '1';
            state  <= DONE;
          else
            o_address <= std_logic_vector(address_in);
            state     <= WAIT_MEM;
          end if;

        when NO_WORDS =>
          o_done <= '1';
          state  <= DONE;

        when DONE =>
          if i_start = '0' then
            o_done <= '0';
            state  <= START;
          end if;
      end case;
    end if;
  end process;
end architecture;
