-- A right design, in the older Synopsys packages, whose time depends on the data: each subtraction costs 64 clocks.
-- A restart waits for the word in hand. SCK is filtered, and each bit of MISO is put out half a period early.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_unsigned.all;

entity CRCconSPI is
  port (
    MISO                       : out std_logic;
    MOSI, nSS, SCK, RST_SW, CK : in  std_logic
  );
end CRCconSPI;

architecture beh of CRCconSPI is
  type stato is (RIPOSO, PASSO, ATTESA, PUBBLICA);
  signal s                     : stato;
  signal filtro                : std_logic_vector(2 downto 0);
  signal livello, parla, nuovo : std_logic;
  signal riavvio, libero       : std_logic;
  signal n, pausa              : std_logic_vector(5 downto 0);
  signal passi                 : std_logic_vector(4 downto 0);
  signal testa, dato, tx       : std_logic_vector(15 downto 0);
  signal resto, risultato      : std_logic_vector(15 downto 0);
begin
  MISO   <= tx(15) when parla = '1' else 'Z';
  libero <= '1' when s = RIPOSO and riavvio = '0' else '0';

  process (CK, RST_SW)
    variable t : std_logic_vector(15 downto 0);
  begin
    if RST_SW = '1' then
      s <= RIPOSO; filtro <= "000"; livello <= '0'; parla <= '0'; nuovo <= '0'; riavvio <= '0';
      n <= "000000"; pausa <= "000000"; passi <= "00000";
      testa <= x"0000"; dato <= x"0000"; tx <= x"0000"; resto <= x"0000"; risultato <= x"0000";
    elsif CK'event and CK = '1' then
      case s is
        when RIPOSO =>
          passi <= "00000";
          if riavvio = '1' then
            resto <= x"0000"; risultato <= x"0000"; riavvio <= '0';
          elsif nuovo = '1' then
            resto <= resto xor dato; nuovo <= '0'; s <= PASSO;
          end if;
        when PASSO =>
          passi <= passi + 1;
          if passi = 16 then
            s <= PUBBLICA;
          elsif resto(15) = '1' then
            resto <= (resto(14 downto 0) & '0') xor x"1021"; s <= ATTESA;
          else
            resto <= resto(14 downto 0) & '0';
          end if;
        when ATTESA =>
          pausa <= pausa + 1;
          if pausa = 63 then s <= PASSO; end if;
        when PUBBLICA =>
          risultato <= resto; s <= RIPOSO;
      end case;

      filtro <= filtro(1 downto 0) & SCK;
      if filtro = "111" then livello <= '1'; end if;
      if filtro = "000" then livello <= '0'; end if;
      if nSS = '1' then
        n <= "000000"; parla <= '0';
      elsif livello = '1' and filtro = "000" then
        n  <= n + 1;
        t  := testa(14 downto 0) & MOSI;
        tx <= tx(14 downto 0) & '0';
        if n < 16 then testa <= t; elsif testa = x"2000" then dato <= dato(14 downto 0) & MOSI; end if;
        if n = 15 and t(15 downto 8) = x"21" then
          parla <= '1';
          case t(7 downto 0) is
            when x"01"  => tx <= risultato;
            when x"02"  => tx <= (0 => riavvio, others => '0');
            when x"03"  => tx <= (0 => libero, others => '1');
            when others => tx <= dato;
          end case;
        end if;
        if n = 31 and testa = x"2000" then nuovo <= '1'; end if;
        if n = 31 and testa = x"2002" and MOSI = '1' then riavvio <= '1'; end if;
      end if;
    end if;
  end process;
end beh;
