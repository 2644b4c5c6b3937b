-- SPI slave, mode 1: a Moore machine on CK that oversamples SCK.
-- It looks at nSS only before and after a frame, so a frame cut short spoils the next.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity spi_slave is
  port (
    CK, RST, SCK, nSS, MOSI : in  std_logic;
    MISO                    : out std_logic;
    wr, rd                  : out std_logic;
    address                 : out std_logic_vector(7 downto 0)  := (others => '0');
    write_data              : out std_logic_vector(15 downto 0) := (others => '0');
    read_data               : in  std_logic_vector(15 downto 0)
  );
end entity;

architecture moore of spi_slave is
  type slave_state is (
    RESET, WAIT_NSS, WAIT_RISE, WAIT_FALL, SAMPLE, COUNT_BIT, LATCH_WRITE, WRITE_REGISTER,
    LATCH_READ, READ_REGISTER, FIRST_BIT, SEND, NEXT_BIT, LAST_BIT, DONE
  );
  signal state                  : slave_state;
  signal history                : std_logic_vector(3 downto 0)  := (others => '0');
  signal count                  : unsigned(4 downto 0)          := (others => '0');
  signal command, address_shift : std_logic_vector(7 downto 0)  := (others => '0');
  signal data_shift, out_shift  : std_logic_vector(15 downto 0) := (others => '0');
  signal out_bit                : std_logic                     := '0';
  signal risen, fallen          : std_logic;
begin
  risen  <= '1' when history = "0011" else '0';
  fallen <= '1' when history = "1100" else '0';

  wr   <= '1' when state = WRITE_REGISTER else '0';
  rd   <= '1' when state = READ_REGISTER else '0';
  MISO <= out_bit when state = SEND or state = NEXT_BIT or state = LAST_BIT else 'Z';

  transitions : process (CK, RST)
  begin
    if RST = '1' then
      state   <= RESET;
      history <= "0000";
    elsif rising_edge(CK) then
      history <= history(2 downto 0) & SCK;
      case state is
        when RESET     => state <= WAIT_NSS;
        when WAIT_NSS  => if nSS = '0' then state <= WAIT_RISE; end if;
        when WAIT_RISE => if risen = '1' then state <= WAIT_FALL; end if;
        when WAIT_FALL => if fallen = '1' then state <= SAMPLE; end if;
        when SAMPLE    => state <= COUNT_BIT;
        when COUNT_BIT =>
          if count = 31 then
            state <= LATCH_WRITE;
          elsif count /= 15 or command = x"20" then
            state <= WAIT_RISE;
          elsif command = x"21" then
            state <= LATCH_READ;
          else
            state <= RESET;
          end if;
        when LATCH_WRITE    => state <= WRITE_REGISTER;
        when WRITE_REGISTER => state <= DONE;
        when LATCH_READ     => state <= READ_REGISTER;
        -- The register file answers a clock late, so this state must last two: that is what limits SCK.
        when READ_REGISTER => if risen = '1' then state <= FIRST_BIT; end if;
        when FIRST_BIT | NEXT_BIT =>
          if count = 31 then state <= LAST_BIT; else state <= SEND; end if;
        when SEND     => if risen = '1' then state <= NEXT_BIT; end if;
        when LAST_BIT => if nSS = '1' or risen = '1' then state <= DONE; end if;
        when DONE     => if nSS = '1' then state <= WAIT_NSS; end if;
      end case;
    end if;
  end process;

  datapath : process (CK)
  begin
    if rising_edge(CK) then
      case state is
        when WAIT_NSS => count <= (others => '0');
        when SAMPLE =>
          if count < 8 then
            command <= command(6 downto 0) & MOSI;
          elsif count < 16 then
            address_shift <= address_shift(6 downto 0) & MOSI;
          else
            data_shift <= data_shift(14 downto 0) & MOSI;
          end if;
        when COUNT_BIT => count <= count + 1;
        when LATCH_WRITE =>
          address    <= address_shift;
          write_data <= data_shift;
        when LATCH_READ    => address <= address_shift;
        when READ_REGISTER => out_shift <= read_data;
        when FIRST_BIT | NEXT_BIT =>
          out_bit   <= out_shift(15);
          out_shift <= out_shift(14 downto 0) & '0';
          count     <= count + 1;
        when others => null;
      end case;
    end if;
  end process;
end architecture;
