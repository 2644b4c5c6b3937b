// The bench of a design that works on a RAM between start and done, whatever the year's arithmetic.
import type { RamRun } from '@shared/labs/ram-case';
import { RAM_SIZE, readDelayPs } from '@shared/simulation';
import type { Assignment } from '../../labs/ram-design/assignment';
import {
  DONE_FALL_LIMIT,
  IDLE_CLOCKS_AFTER_RESET,
  RESET_CLOCKS,
  stimulusFor,
} from '../../labs/ram-design/stimulus';
import type { ChainedCase } from '../../labs/ram-design/stimulus';
import type { LabBench } from './lab-bench';
import { byteList, timeLiteral } from './vhdl-text';

const state = (
  { outputArea }: Assignment,
  periodPs: number,
): string => `type bytes is array (natural range <>) of integer;
constant NO_BYTES : bytes(1 to 0) := (others => 0);
constant UNDEFINED : integer := -1;
constant NEVER : integer := -2;
constant READ_DELAY : time := ${timeLiteral(readDelayPs(periodPs))};

variable ram : bytes(0 to ${RAM_SIZE - 1}) := (others => 0);
variable done : std_logic := 'U';
-- The latest write. A design may go on repeating it into the next run, which is no fault.
variable last_address, last_byte : integer := NEVER;
variable repeating : boolean := false;
-- What the run in progress has written: where it may, the first place where it may not, and how often it moved on.
variable written : bytes(${outputArea.first} to ${outputArea.last});
variable first_allowed, last_allowed, stray_address, last_change, moves : integer := NEVER;
variable undefined_read, was_cut : boolean := false;
variable settling : natural := 0;

function value_of (bits : std_logic_vector) return integer is
begin
  if is_x(bits) then return UNDEFINED; end if;
  return to_integer(unsigned(to_x01(bits)));
end function;

function image (value : integer) return string is
begin
  if value = NEVER then return "never written"; end if;
  if value = UNDEFINED then return "undefined"; end if;
  return integer'image(value);
end function;

procedure note_write (address, byte : integer) is
begin
  repeating := repeating and address = last_address and byte = last_byte;
  if address /= last_address then moves := moves + 1; end if;
  if address >= first_allowed and address <= last_allowed then
    if written(address) /= byte then last_change := clock; end if;
    written(address) := byte;
  elsif stray_address = NEVER and not repeating then
    stray_address := address;
  end if;
  last_address := address;
  last_byte := byte;
end procedure;

-- Synchronous and write-first. Read data holds while the RAM is disabled.
procedure access_ram is
  variable place : integer := value_of(tb_o_address);
begin
  if tb_o_we = '1' then note_write(place, value_of(tb_o_data));
  elsif place = UNDEFINED then undefined_read := true;
  end if;
  if place = UNDEFINED then place := 0; end if;
  if tb_o_we = '1' then ram(place) := last_byte; end if;
  if ram(place) = UNDEFINED then tb_i_data <= (others => 'X') after READ_DELAY;
  else tb_i_data <= std_logic_vector(to_unsigned(ram(place), 8)) after READ_DELAY;
  end if;
end procedure;`;

const observe = `done := to_x01(tb_o_done);
if tb_o_en = '1' then access_ram; end if;`;

const procedures = `procedure run_fault (rule, words : string) is
begin
  if was_cut then fault("reset-recovery", "after a reset in mid-run, " & words);
  else fault(rule, words);
  end if;
end procedure;

procedure reset_design is
begin
  tb_i_start <= '0';
  tb_i_rst <= '1';
  tick(${RESET_CLOCKS});
  tb_i_rst <= '0';
  settling := ${IDLE_CLOCKS_AFTER_RESET};
end procedure;

procedure put (address : natural; values : bytes) is
begin
  ram(address to address + values'length - 1) := values;
end procedure;

-- Replaces the whole RAM: zeros, or with "junk" a pattern, and then these values.
procedure load (address : natural; values : bytes; junk : natural := 0) is
begin
  for place in ram'range loop
    if junk = 0 then ram(place) := 0;
    else ram(place) := (place * 167 + place / 256 * 59 + junk * 97) mod 256;
    end if;
  end loop;
  put(address, values);
end procedure;

procedure stay_idle (clocks : natural) is
  variable done_before : std_logic;
begin
  moves := 0;
  for count in 1 to clocks loop
    done_before := done;
    tick;
    if moves > 1 or (done = '1' and done_before /= '1') then
      run_fault("runs-without-start", "the design carries out a run while i_start is low");
      tick(clocks - count);
      return;
    end if;
  end loop;
end procedure;

-- Takes the run's first clock too.
procedure start_run (address, length, idle_before : natural) is
  variable done_before : std_logic;
begin
  tick(settling);
  written := (others => NEVER);
  first_allowed := address;
  last_allowed := address + length - 1;
  stray_address := NEVER;
  last_change := NEVER;
  undefined_read := false;
  repeating := last_address >= written'low and last_address <= written'high;
  -- A design may read address 0 in the clock before start, so one passes after the load in any case.
  if settling = 0 then stay_idle(1 + idle_before); else stay_idle(idle_before); end if;
  settling := 0;
  done_before := done;
  tb_i_start <= '1';
  tick;
  if done_before = '1' and done = '1' then run_fault("done-stuck", "o_done is already high when i_start rises"); end if;
end procedure;

procedure end_run is
begin
  if stray_address /= NEVER then run_fault("stray-write", "a write outside the result, at address " & image(stray_address)); end if;
  if undefined_read then fault("undefined-address", "a read is enabled with an undefined address"); end if;
  was_cut := false;
end procedure;

-- A run that the next reset cuts short.
procedure cut_run (address, length, clocks : natural; idle_before : natural := 0) is
begin
  start_run(address, length, idle_before);
  tick(clocks - 1);
  end_run;
  was_cut := true;
end procedure;

-- One handshake of start and done, after which the RAM must hold "expected" from "address" on.
procedure run (address : natural; expected : bytes; limit : natural; idle_before, hold, idle_after : natural := 0) is
  constant result : bytes(address to address + expected'length - 1) := expected;
  variable done_clock : natural;
begin
  start_run(address, expected'length, idle_before);
  for count in 2 to limit loop
    exit when done = '1';
    tick;
  end loop;
  if done /= '1' then run_fault("no-done", "o_done did not rise within " & image(limit) & " clocks"); end if;
  done_clock := clock - 1;
  for count in 1 to hold loop
    tick;
    if done /= '1' then run_fault("done-not-held", "o_done fell while i_start was still high"); end if;
  end loop;
  tb_i_start <= '0';
  for count in 1 to ${DONE_FALL_LIMIT} loop
    tick;
    exit when done = '0';
  end loop;
  if done /= '0' then run_fault("done-stuck", "o_done stays high after i_start has fallen"); end if;
  stay_idle(1 + idle_after);
  for place in result'range loop
    if written(place) /= result(place) then
      run_fault("wrong-output", "address " & image(place) & " is " & image(written(place)) & ", expected " & image(result(place)));
    end if;
  end loop;
  if last_change >= done_clock then fault("late-write", "the last write lands after o_done has risen"); end if;
  end_run;
end procedure;`;

function named(values: Record<string, number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? `, ${name} => ${value}` : ''))
    .join('');
}

function runStatements(run: RamRun, junk: number, assignment: Assignment): string[] {
  const { ram, resetAt, idleBefore, hold, idleAfter } = run;
  const [first = { address: 0, bytes: [] }, ...more] = ram;
  const { address, bytes } = assignment.expected(ram, junk);
  const timing = {
    limit: assignment.clockLimit(ram, junk),
    idle_before: idleBefore,
    hold,
    idle_after: idleAfter,
  };
  return [
    `load(${first.address}, ${byteList(first.bytes)}${named({ junk })});`,
    ...more.map((block) => `put(${block.address}, ${byteList(block.bytes)});`),
    resetAt === undefined
      ? `run(${address}, ${byteList(bytes)}${named(timing)});`
      : `cut_run(${address}, ${bytes.length}${named({ clocks: resetAt, idle_before: idleBefore })});`,
  ];
}

export function ramBench(assignment: Assignment): LabBench<ChainedCase> {
  return {
    state: (_setup, _options, periodPs) => state(assignment, periodPs),
    observe,
    procedures,
    statements(testCase) {
      const { runs } = stimulusFor(testCase, assignment);
      const lines = testCase.runs.flatMap((run, index) => [
        // The script has steps before the load only where a reset comes first.
        ...(runs[index].load > runs[index].first ? ['reset_design;'] : []),
        ...runStatements(run, testCase.junk ?? 0, assignment),
      ]);
      return testCase.runs.at(-1)?.resetAt === undefined
        ? lines
        : [...lines, 'reset_design;', 'was_cut := false;'];
    },
  };
}
