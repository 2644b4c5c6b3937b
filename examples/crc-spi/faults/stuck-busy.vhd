-- Faulty on purpose: the CRC unit goes back to sleep without setting Status to free.
-- It is slow, a bit every 32 clocks, so a master really has to poll.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity slow_crc is
  port (
    CK, RST_SW, SCK, nSS, MOSI : in  std_logic;
    MISO                       : out std_logic
  );
end entity;

architecture rtl of slow_crc is
  type unit_state is (ASLEEP, DIVIDING, FINISHING);
  signal state           : unit_state;
  signal remainder       : unsigned(15 downto 0);
  signal timer           : unsigned(8 downto 0);
  signal free, complete  : std_logic;
  signal samples         : std_logic_vector(1 downto 0);
  signal taken           : unsigned(5 downto 0);
  signal opcode, target  : unsigned(7 downto 0);
  signal payload         : unsigned(15 downto 0);
  signal line_out, reply : std_logic;
begin
  MISO <= line_out when reply = '1' else 'Z';

  link : process (CK)
  begin
    if rising_edge(CK) then
      samples  <= samples(0) & SCK;
      complete <= '0';
      if RST_SW = '1' or nSS = '1' then
        taken <= (others => '0');
        reply <= '0';
      elsif samples = "10" and taken < 32 then
        taken <= taken + 1;
        if taken < 8 then opcode <= opcode(6 downto 0) & MOSI;
        elsif taken < 16 then target <= target(6 downto 0) & MOSI;
        else payload <= payload(14 downto 0) & MOSI;
        end if;
        if taken = 31 and opcode = x"20" then complete <= '1'; end if;
      elsif samples = "01" and taken >= 16 and opcode = x"21" then
        reply <= '1';
        if target = 1 then line_out <= remainder(15 - to_integer(taken(3 downto 0)));
        elsif target = 3 and taken = 31 then line_out <= free;
        else line_out <= '0';
        end if;
      end if;
    end if;
  end process;

  divider : process (CK, RST_SW)
  begin
    if RST_SW = '1' then
      state     <= ASLEEP;
      remainder <= x"0000";
      timer     <= (others => '0');
      free      <= '1';
    elsif rising_edge(CK) then
      case state is
        when ASLEEP =>
          timer <= (others => '0');
          if complete = '1' and target = 0 then
            remainder <= remainder xor payload;
            free      <= '0';
            state     <= DIVIDING;
          end if;
        when DIVIDING =>
          timer <= timer + 1;
          if timer(4 downto 0) = 31 then
            remainder <= shift_left(remainder, 1);
            if remainder(15) = '1' then remainder <= shift_left(remainder, 1) xor x"1021"; end if;
          end if;
          if timer = 511 then state <= FINISHING; end if;
        when FINISHING =>
          free  <= '0'; -- The fault: '1'.
          state <= ASLEEP;
      end case;
      if complete = '1' and target = 2 and payload(0) = '1' then
        remainder <= x"0000";
        state     <= FINISHING;
      end if;
    end if;
  end process;
end architecture;
