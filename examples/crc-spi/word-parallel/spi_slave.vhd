-- SPI slave, mode 1, with synchronized inputs. A frame is dropped as soon as nSS rises.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity spi_slave is
  port (
    CK, RST, SCK, nSS, MOSI : in  std_logic;
    MISO                    : out std_logic;
    wr                      : out std_logic;
    address                 : out std_logic_vector(7 downto 0);
    write_data              : out std_logic_vector(15 downto 0);
    read_data               : in  std_logic_vector(15 downto 0)
  );
end entity;

architecture rtl of spi_slave is
  type slave_state is (IDLE, HEADER, RECEIVE, SEND, FINISHED);
  signal state : slave_state;
  signal count : unsigned(3 downto 0);
  -- The last sixteen bits in, or the bits still to go out.
  signal shift, shifted : std_logic_vector(15 downto 0);
  signal driving        : std_logic;
  -- Each input's last samples, the newest lowest. Bit 1 is the synchronized level.
  signal sck_sync            : std_logic_vector(2 downto 0);
  signal nss_sync, mosi_sync : std_logic_vector(1 downto 0);
  signal risen, fallen       : std_logic;
begin
  risen      <= sck_sync(1) and not sck_sync(2);
  fallen     <= sck_sync(2) and not sck_sync(1);
  shifted    <= shift(14 downto 0) & mosi_sync(1);
  write_data <= shift;
  MISO       <= shift(15) when driving = '1' and nSS = '0' else 'Z';

  process (CK, RST)
  begin
    if RST = '1' then
      state     <= IDLE;
      wr        <= '0';
      driving   <= '0';
      address   <= (others => '0');
      shift     <= (others => '0');
      count     <= "0000";
      sck_sync  <= "000";
      nss_sync  <= "11";
      mosi_sync <= "00";
    elsif rising_edge(CK) then
      sck_sync  <= sck_sync(1 downto 0) & SCK;
      nss_sync  <= nss_sync(0) & nSS;
      mosi_sync <= mosi_sync(0) & MOSI;
      wr        <= '0';
      if nss_sync(1) = '1' then
        state   <= IDLE;
        driving <= '0';
      else
        case state is
          when IDLE =>
            count <= "0000";
            state <= HEADER;
          when HEADER =>
            if fallen = '1' then
              shift <= shifted;
              count <= count + 1;
              if count = 15 then
                address <= shifted(7 downto 0);
                if shifted(15 downto 8) = x"20" then
                  state <= RECEIVE;
                elsif shifted(15 downto 8) = x"21" then
                  state <= SEND;
                else
                  state <= FINISHED;
                end if;
              end if;
            end if;
          when RECEIVE =>
            if fallen = '1' then
              shift <= shifted;
              count <= count + 1;
              if count = 15 then
                wr    <= '1';
                state <= FINISHED;
              end if;
            end if;
          when SEND =>
            if risen = '1' then
              if driving = '1' then shift <= shift(14 downto 0) & '0'; else shift <= read_data; end if;
              driving <= '1';
              count   <= count + 1;
              if count = 15 then state <= FINISHED; end if;
            end if;
          when FINISHED => null;
        end case;
      end if;
    end if;
  end process;
end architecture;
