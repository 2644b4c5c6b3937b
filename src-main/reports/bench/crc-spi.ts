// The CRC lab's bench: an SPI master that polls Status for as long as the design needs.
import { frameOf, oddityOf } from '@shared/labs/crc-reference';
import {
  CONTROL,
  CRC_OUT,
  FRAME_BITS,
  READ,
  STATUS,
  WRITE,
  type CrcCase,
  type Frame,
} from '@shared/labs/crc-spi';
import { accessesOf, type Access } from '../../labs/crc-spi/accesses';
import { wordCrc, type Setup } from '../../labs/crc-spi/setup';
import { bitsEnd, RESET_CLOCKS, timingOf, type Timing } from '../../labs/crc-spi/timetable';
import type { LabBench } from './lab-bench';
import { hexLiteral } from './vhdl-text';

/** About 18 ms of the lab's clock. */
const MOST_POLLS = 512;

function state(setup: Setup): string {
  const { lead, hold, gap } = timingOf(setup);
  return `subtype byte is std_logic_vector(7 downto 0);
subtype word is std_logic_vector(15 downto 0);

constant RESET_ACTIVE : std_logic := '${setup.resetLow ? 0 : 1}';
-- Clocks from the fall of nss to the first bit, from the last bit to its rise, and between frames.
constant LEAD : natural := ${lead};
constant HOLD : natural := ${hold};
constant GAP : natural := ${gap};
-- True for a slave that changes MISO on the very edge at which the master takes it.
constant SAMPLE_EARLY : boolean := ${setup.changesOnFall};
constant MOST_POLLS : natural := ${Math.max(MOST_POLLS, setup.polls)};

variable half_period, least_polls : natural;
variable late_data, odd_frames : boolean;
-- When not negative, the clocks until a reset cuts the frame off.
variable clocks_left : integer := -1;
variable miso_seen : std_logic;
variable reply : word;`;
}

const procedures = `function image (value : word) return string is
  constant DIGITS : string(1 to 16) := "0123456789abcdef";
  variable words : string(1 to 4);
  variable nibble : std_logic_vector(3 downto 0);
begin
  for place in 1 to 4 loop
    nibble := value(19 - 4 * place downto 16 - 4 * place);
    if is_x(nibble) then words(place) := 'x';
    else words(place) := DIGITS(to_integer(unsigned(nibble)) + 1);
    end if;
  end loop;
  return words;
end function;

-- The assignment is silent on odd frames, so whatever goes wrong after one is the one rule.
procedure spi_fault (rule, words : string) is
begin
  if odd_frames then fault("frame-recovery", words);
  else fault(rule, words);
  end if;
end procedure;

procedure spend (clocks : natural) is
begin
  for count in 1 to clocks loop
    exit when clocks_left = 0;
    tick;
    if clocks_left > 0 then clocks_left := clocks_left - 1; end if;
  end loop;
end procedure;

-- SPI mode 1, most significant bit first. What MISO carried in the last 16 bits is left in "reply".
procedure send_frame (command, address : byte; data : word; bits : natural := ${FRAME_BITS}) is
  constant frame : std_logic_vector(0 to ${FRAME_BITS - 1}) := command & address & data;
  variable taken : std_logic;
begin
  tb_nss <= '0';
  spend(LEAD);
  for index in 0 to bits - 1 loop
    tb_sck <= '1';
    if not late_data then tb_mosi <= frame(index); end if;
    spend(1);
    tb_mosi <= frame(index);
    spend(half_period - 1);
    taken := miso_seen;
    tb_sck <= '0';
    spend(1);
    if not SAMPLE_EARLY then taken := miso_seen; end if;
    reply := reply(14 downto 0) & to_x01z(taken);
    spend(half_period - 1);
  end loop;
  spend(HOLD);
  tb_nss <= '1';
  spend(GAP);
  if clocks_left < 0 and miso_seen /= 'Z' then spi_fault("miso-driven", "MISO is driven while nss is high"); end if;
end procedure;

procedure reset_design is
begin
  if clocks_left > 0 then tick(clocks_left); end if;
  clocks_left := -1;
  tb_reset <= RESET_ACTIVE;
  tb_nss <= '1';
  tb_sck <= '0';
  tick(${RESET_CLOCKS});
  tb_reset <= not RESET_ACTIVE;
  tick(GAP);
end procedure;

procedure set_master (half, polls : natural; late, odd : boolean := false) is
begin
  half_period := half;
  least_polls := polls;
  late_data := late;
  odd_frames := odd;
end procedure;

procedure write_register (address : byte; data : word) is
begin
  send_frame(${hexLiteral(WRITE, 2)}, address, data);
end procedure;

procedure read_register (address : byte) is
begin
  send_frame(${hexLiteral(READ, 2)}, address, x"0000");
  if reply = "ZZZZZZZZZZZZZZZZ" then spi_fault("no-response", "nothing drove MISO during a read"); end if;
end procedure;

procedure wait_until_free is
begin
  for poll in 1 to MOST_POLLS loop
    read_register(${hexLiteral(STATUS, 2)});
    if poll >= least_polls and reply(0) = '1' then return; end if;
  end loop;
  spi_fault("stuck-busy", "Status still reads " & image(reply) & " after " & integer'image(MOST_POLLS) & " polls");
end procedure;

-- "unrestarted" is what a design gives that goes on from the message before the restart.
procedure expect_crc (expected : word; unrestarted : word := (others => '-')) is
begin
  read_register(${hexLiteral(CRC_OUT, 2)});
  if reply = expected then return; end if;
  if reply = unrestarted then
    spi_fault("restart-ignored", "CRC Out reads " & image(reply) & " after a restart, expected " & image(expected));
  else
    spi_fault("wrong-crc", "CRC Out reads " & image(reply) & ", expected " & image(expected));
  end if;
end procedure;

procedure expect_bit (address : byte; expected : std_logic; rule, name : string) is
begin
  read_register(address);
  if reply(0) /= expected then
    spi_fault(rule, name & " reads " & image(reply) & ", expected " & std_logic'image(expected) & " in bit 0");
  end if;
end procedure;`;

const hasOddFrame = ({ steps }: CrcCase): boolean =>
  steps.some((step) => step.op !== 'reset' && oddityOf(frameOf(step)));

function sendFrame({ command, address, data, bits = FRAME_BITS }: Frame): string {
  return `send_frame(${hexLiteral(command, 2)}, ${hexLiteral(address, 2)}, ${hexLiteral(data, 4)}, bits => ${bits});`;
}

function frameStatement(frame: Frame, { expected, unrestarted }: Access): string {
  const address = hexLiteral(frame.address, 2);
  if (frame.command === WRITE && !oddityOf(frame))
    return `write_register(${address}, ${hexLiteral(frame.data, 4)});`;
  if (expected === undefined) return sendFrame(frame);
  if (frame.address === CRC_OUT) {
    const values = [...new Set([expected, unrestarted ?? expected])];
    return `expect_crc(${values.map((value) => hexLiteral(value, 4)).join(', unrestarted => ')});`;
  }
  const about = frame.address === CONTROL ? '"restart-ignored", "Control"' : '"stuck-busy", "Status"';
  return `expect_bit(${address}, '${expected}', ${about});`;
}

function statement(access: Access, timing: Timing): string {
  const { kind, frame, at, expected } = access;
  if (kind === 'wait')
    return expected === undefined ? 'tick(least_polls * 64 * half_period);' : 'wait_until_free;';
  if (kind === 'frame' && frame) return frameStatement(frame, access);
  const clocks = at ?? (frame && bitsEnd(timing, frame.bits ?? FRAME_BITS));
  return [clocks && `clocks_left := ${clocks};`, frame && sendFrame(frame), 'reset_design;']
    .filter(Boolean)
    .join(' ');
}

export const bench: LabBench<CrcCase, Setup> = {
  state,
  observe: 'miso_seen := tb_miso;',
  procedures,
  // A design that passes may well abort the simulation on an odd frame.
  takes: (testCase, grades) => grades['frame-recovery'] === 'error' || !hasOddFrame(testCase),
  statements(testCase, setup) {
    const timing = timingOf(setup, testCase);
    const polls = testCase.polling === 'eager' ? 1 : setup.polls;
    const quirks = `${timing.lateData ? ', late => true' : ''}${hasOddFrame(testCase) ? ', odd => true' : ''}`;
    return [
      `set_master(half => ${timing.half}, polls => ${polls}${quirks});`,
      ...(testCase.continued ? [] : ['reset_design;']),
      ...accessesOf(testCase, wordCrc(setup.crcModel)).map((access) => statement(access, timing)),
    ];
  },
};
