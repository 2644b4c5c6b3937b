// The VHDL that plays scripts on a design and logs what it saw. It holds no rule.
//
// Each script from power-on gets a copy of the design of its own, in a slot that starts when the one before has
// ended. Idle slots cost nothing, and so one launch plays many cases and none can poison the next.
//
// Delays are waits, never `after`: GHDL scans every signal that was ever assigned with one at each step of time,
// those of the idle slots too.
import {
  FLOATING,
  readDelayPs,
  UNDEFINED,
  type Pin,
  type RamPins,
  type Socket,
  type Wiring,
} from '@shared/simulation';
import type { HdlDesign } from '../../hdl/design';
import { converters, portMap } from './port-map';
import { Entry, Op } from './protocol';

export const HARNESS = 'banco_harness';

/** The log reaches the disk this often, which is how a slow design is told from one that hangs. */
const CLOCKS_A_BEAT = 2048;

const typeOf = ({ width }: Pin): string =>
  width === 1 ? 'std_logic' : `std_logic_vector(${width - 1} downto 0)`;
const filled = ({ width }: Pin, level: string): string =>
  width === 1 ? `'${level}'` : `(others => '${level}')`;

function eachPin(
  socket: Socket,
  write: (pin: Pin, name: string, index: number) => string | false | undefined,
): string {
  return socket.pins.flatMap((pin, index) => write(pin, `pin${index}`, index) || []).join('\n');
}

/** A cell counts only if it was stamped since the last load, so a load need not clear 65,536 of them. */
const ramDeclarations = `
  type cell_array is array (0 to 65535) of integer;
  shared variable cells : cell_array := (others => 0);
  shared variable stamp : integer := 512;
  shared variable junk : integer := 0;`;

function ramAccess({ address, enable, write, dataOut }: RamPins): string {
  return `
          if pin${enable} = '1' then
            place := value_of(pin${address});
            if pin${write} = '1' then
              byte := value_of(pin${dataOut});
              if byte < 0 then byte := ${UNDEFINED}; end if;
              if place < 0 then note(clock, ${Entry.write}, ${UNDEFINED}, byte); place := 0;
              else note(clock, ${Entry.write}, place, byte); end if;
              cells(place) := stamp + byte + 1;
            else
              if place < 0 then note(clock, ${Entry.undefinedRead}, 0, 0); place := 0; end if;
              if cells(place) >= stamp then byte := cells(place) - stamp - 1;
              elsif junk = 0 then byte := 0;
              else byte := (place * 167 + place / 256 * 59 + junk * 97) mod 256; end if;
            end if;
          else
            byte := held;
          end if;`;
}

/** Waits out half a clock, and runs `statements` part of the way through if `condition` holds. */
function halfClock(halfPs: number, condition: string, delayPs: number, statements: string): string {
  return `if ${condition} then
            wait for ${delayPs} ps;
${statements}
            wait for ${halfPs - delayPs} ps;
          else
            wait for ${halfPs} ps;
          end if;`;
}

const readData = ({ dataIn }: RamPins): string => `            held := byte;
            if byte < 0 then pin${dataIn} <= (others => 'X'); else pin${dataIn} <= bits_of(byte, 8); end if;`;

export function harnessSource(design: HdlDesign, socket: Socket, wiring: Wiring): string {
  const { ram, periodPs } = socket;
  const low = Math.floor(periodPs / 2);
  const driven = (pin: Pin, index: number): boolean => pin.direction === 'in' && index !== ram?.dataIn;
  const inputs = eachPin(
    socket,
    (pin, name, index) =>
      driven(pin, index) &&
      `            ${name} <= bits_of(next_${name}, ${pin.width})${pin.width === 1 ? '(0)' : ''};`,
  );
  const drive = `            driving := false;\n${inputs}`;
  const lowHalf = socket.lateInputs
    ? halfClock(low, 'driving', 1, drive)
    : `if driving then\n${drive}\n          end if;\n          wait for ${low} ps;`;
  const highHalf = ram
    ? halfClock(periodPs - low, 'byte /= held', readDelayPs(periodPs), readData(ram))
    : `wait for ${periodPs - low} ps;`;
  const associations = portMap(design, socket, wiring, {
    clock: 'clk',
    pins: socket.pins.map((_, index) => `pin${index}`),
  });
  return `library ieee;
use ieee.std_logic_1164.all;

entity ${HARNESS} is
  generic (
    steps_name : string := "steps";
    log_name : string := "log";
    slots : integer := 1;
    skipped : integer := 0;  -- words of the steps file to pass over
    scripts : integer := 0;  -- how many to play
    careful : integer := -1  -- the one whose every clock reaches the disk at once
  );
end entity;

architecture player of ${HARNESS} is
  type integer_file is file of integer;
  file steps : integer_file;
  file log : integer_file;
  signal turn : bit_vector(0 to slots);
  shared variable played : integer := 0;${ram ? ramDeclarations : ''}

  type level_table is array (std_ulogic) of integer;
  constant level : level_table := ('0' | 'L' => 0, '1' | 'H' => 1, 'Z' => ${FLOATING}, others => ${UNDEFINED});

  function value_of (bits : std_ulogic) return integer is
  begin
    return level(bits);
  end function;

  function value_of (bits : std_logic_vector) return integer is
    variable value, digit : integer := 0;
  begin
    for i in bits'range loop
      digit := level(bits(i));
      if digit < 0 then
        for j in bits'range loop
          if bits(j) /= 'Z' then return ${UNDEFINED}; end if;
        end loop;
        return ${FLOATING};
      end if;
      value := value + value + digit;
    end loop;
    return value;
  end function;

  function bits_of (value, width : integer) return std_logic_vector is
    variable bits : std_logic_vector(width - 1 downto 0) := (others => '0');
    variable rest : integer := value;
  begin
    for i in 0 to width - 1 loop
      if rest mod 2 = 1 then bits(i) := '1'; end if;
      rest := rest / 2;
    end loop;
    return bits;
  end function;

${converters(design)}

  procedure note (clock, kind, first, second : integer) is
  begin
    write(log, clock * 8 + kind);
    write(log, first);
    write(log, second);
  end procedure;

  procedure flush_log is
  begin
    file_close(log);
    file_open(log, log_name, append_mode);
  end procedure;
begin
  slot : for number in 0 to slots - 1 generate
    signal clk : std_logic := '0';
${eachPin(socket, (pin, name, index) => `    signal ${name} : ${typeOf(pin)} := ${filled(pin, driven(pin, index) ? '0' : 'U')};`)}
  begin
    dut : entity work.${design.top} port map (
      ${associations.join(',\n      ')}
    );

    process
      variable op, clocks, pin, value, place, byte, beat : integer;
      variable clock : integer := 0;
      variable held : integer := -100;
      variable found, driving, timed_out : boolean := false;
${eachPin(socket, (pin, name) => pin.watched && `      variable seen_${name} : integer;`)}
${eachPin(socket, (pin, name, index) => driven(pin, index) && `      variable next_${name} : integer := 0;`)}
    begin
      if number = 0 then
        file_open(steps, steps_name, read_mode);
        file_open(log, log_name, append_mode);
        for i in 1 to skipped loop read(steps, op); end loop;
      else
        wait on turn(number);
      end if;
      ${ram ? 'stamp := stamp + 512; junk := 0;' : ''}
      beat := 0;
      loop
        read(steps, op);
        clocks := 0;
        pin := -1;
        if op /= ${Op.end} and not timed_out then note(clock, ${Entry.step}, 0, 0); end if;
        case op is
          when ${Op.load} =>
            read(steps, value);
            ${ram ? 'if not timed_out then stamp := stamp + 512; junk := value; end if;' : ''}
            read(steps, value);
            for b in 1 to value loop
              read(steps, place);
              read(steps, op);
              for i in 0 to op - 1 loop
                read(steps, byte);
                ${ram ? 'if not timed_out then cells(place + i) := stamp + byte + 1; end if;' : ''}
              end loop;
            end loop;
          when ${Op.drive} =>
            read(steps, place);
            read(steps, value);
            if timed_out then place := -1; end if;
            case place is
${eachPin(socket, (pin, name, index) => driven(pin, index) && `              when ${index} => next_${name} := value; driving := true;`)}
              when others => null;
            end case;
          when ${Op.wait} =>
            read(steps, clocks);
          when ${Op.until} =>
            read(steps, clocks);
            read(steps, pin);
            read(steps, value);
          when others =>
            note(clock, ${Entry.end}, boolean'pos(timed_out), 0);
            flush_log;
            played := played + 1;
            -- A design with a clock of its own would keep the simulation alive for ever.
            assert played < scripts report "played" severity failure;
            read(steps, value);
            exit when value = 0;
            clock := 0;
            beat := 0;
            timed_out := false;
        end case;
        next when timed_out;
        found := false;
        for i in 1 to clocks loop
          if clock = beat then
            if played = careful then beat := beat + 1; else beat := beat + ${CLOCKS_A_BEAT}; end if;
            note(clock, ${Entry.beat}, 0, 0);
            if clock > 0 or played = careful then flush_log; end if;
          end if;
          clk <= '0';
          ${lowHalf}
${eachPin(
  socket,
  (pin, name, index) =>
    pin.watched &&
    `          byte := ${pin.width === 1 ? 'level' : 'value_of'}(${name});
          if byte /= seen_${name} or clock = 0 then
            seen_${name} := byte;
            note(clock, ${Entry.change}, ${index}, byte);
          end if;`,
)}
          case pin is
${eachPin(socket, (pin, name, index) => pin.direction === 'out' && `            when ${index} => found := ${pin.watched ? `seen_${name}` : `value_of(${name})`} = value;`)}
            when others => null;
          end case;${ram ? ramAccess(ram) : ''}
          clk <= '1';
          ${highHalf}
          clock := clock + 1;
          exit when found;
        end loop;
        timed_out := pin >= 0 and not found;
      end loop;
      turn(number + 1) <= '1';
      wait;
    end process;
  end generate;
end architecture;
`;
}
