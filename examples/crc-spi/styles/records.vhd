-- A right design in the two-process style: one record, generics, and a table that takes four bits at a time.
-- Three stages of synchronizer and a registered output make MISO as late as 1 MHz allows.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package nibble_crc is
  subtype half is unsigned(15 downto 0);
  type nibble_table is array (0 to 15) of half;
  function table_for(polynomial : natural) return nibble_table;
end package;

package body nibble_crc is
  function table_for(polynomial : natural) return nibble_table is
    variable table : nibble_table;
    variable entry : half;
  begin
    for nibble in table'range loop
      entry := to_unsigned(nibble * 4096, 16);
      for turn in 1 to 4 loop
        if entry(15) = '1' then entry := (entry sll 1) xor to_unsigned(polynomial, 16); else entry := entry sll 1; end if;
      end loop;
      table(nibble) := entry;
    end loop;
    return table;
  end function;
end package body;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nibble_crc.all;

entity periferica is
  generic (STAGES : positive := 3; POLYNOMIAL : natural := 16#1021#);
  port (
    CLOCK_50, azzera                  : in    std_logic;
    SPI_CLK_i, SPI_SEL_ni, SPI_MOSI_i : in    std_logic;
    SPI_MISO_io                       : inout std_logic;
    led_occupato                      : out   std_logic;
    leds                              : out   std_logic_vector(3 downto 0)
  );
end entity;

architecture two_process of periferica is
  constant TABLE : nibble_table := table_for(POLYNOMIAL);
  type registers is record
    sck, sel, mosi : std_logic_vector(STAGES downto 0);
    count          : unsigned(5 downto 0);
    frame          : unsigned(31 downto 0);
    word, crc, tx  : half;
    nibbles        : unsigned(2 downto 0);
    reading, pad   : std_logic;
  end record;
  constant CLEARED : registers := (
    sck | mosi => (others => '0'), sel => (others => '1'), count => (others => '0'), frame => (others => '0'),
    word | crc | tx => (others => '0'), nibbles => "000", reading | pad => '0'
  );
  signal r, r_in : registers;
begin
  SPI_MISO_io  <= r.pad when r.reading = '1' and SPI_SEL_ni = '0' else 'Z';
  led_occupato <= '0' when r.nibbles = 0 else '1';
  leds         <= std_logic_vector(r.crc(3 downto 0));

  next_state : process (r, SPI_CLK_i, SPI_SEL_ni, SPI_MOSI_i)
    variable v : registers;
  begin
    v      := r;
    v.sck  := r.sck(STAGES - 1 downto 0) & SPI_CLK_i;
    v.sel  := r.sel(STAGES - 1 downto 0) & SPI_SEL_ni;
    v.mosi := r.mosi(STAGES - 1 downto 0) & SPI_MOSI_i;
    v.pad  := r.tx(15);
    if r.nibbles > 0 then
      v.crc     := (r.crc sll 4) xor TABLE(to_integer(r.crc(15 downto 12) xor r.word(15 downto 12)));
      v.word    := r.word rol 4;
      v.nibbles := r.nibbles - 1;
    end if;

    if r.sel(STAGES - 1) = '1' then
      v.count   := (others => '0');
      v.reading := '0';
    elsif r.sck(STAGES downto STAGES - 1) = "10" then
      v.frame := r.frame(30 downto 0) & r.mosi(STAGES - 1);
      v.count := r.count + 1;
      if v.count = 32 and v.frame(31 downto 16) = x"2000" then
        v.word    := v.frame(15 downto 0);
        v.nibbles := "100";
      elsif v.count = 32 and v.frame(31 downto 16) = x"2002" and v.frame(0) = '1' then
        v.crc := CLEARED.crc;
      end if;
    elsif r.sck(STAGES downto STAGES - 1) = "01" then
      v.tx := r.tx sll 1;
      if r.count = 16 and r.frame(15 downto 8) = x"21" then
        v.reading := '1';
        v.tx      := (others => '0');
        if r.frame(7 downto 0) = 0 then v.tx := r.word; end if;
        if r.frame(7 downto 0) = 1 then v.tx := r.crc; end if;
        if r.frame(7 downto 0) = 3 and r.nibbles = 0 then v.tx(0) := '1'; end if;
      end if;
    end if;
    r_in <= v;
  end process;

  r <= CLEARED when azzera = '1' else r_in when rising_edge(CLOCK_50);
end architecture;
