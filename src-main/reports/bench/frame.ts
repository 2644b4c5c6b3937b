// What every exported bench has: the design, a clock, the reporting of faults, and the cases in turn.
import type { Pin, Socket } from '@shared/simulation';
import type { Grades } from './lab-bench';
import { ascii, indent, stringLiteral, timeLiteral } from './vhdl-text';

export const BENCH_ENTITY = 'banco_tb';
const NAME_LENGTH = 60;

export const signalOf = (role: string): string => `tb_${role.replace(/\W/g, '_').toLowerCase()}`;

export interface BenchGroup {
  title: string;
  /** How many cases the group has in a check. */
  planned: number;
  cases: { name: string; statements: string }[];
}

export interface BenchParts {
  /** The opening comment. */
  about: string;
  socket: Socket;
  /** A component or conversion functions, if the instance needs them. */
  component?: string;
  instance: string;
  grades: Grades;
  state: string;
  observe: string;
  procedures: string;
  groups: BenchGroup[];
}

function signal({ role, width, direction }: Pin, index: number, { ram }: Socket): string {
  const type = width === 1 ? 'std_logic' : `std_logic_vector(${width - 1} downto 0)`;
  const start = width === 1 ? " := '0'" : " := (others => '0')";
  return `signal ${signalOf(role)} : ${type}${direction === 'in' && index !== ram?.dataIn ? start : ''};`;
}

/** The statements that take a rule which is no error out of the way of the failed assertion. */
function leniency(grades: Grades): string {
  const lines = Object.entries(grades).map(([rule, grade], index) => {
    const action = grade === 'off' ? '' : `warn(${index}, message); `;
    return grade === 'error' ? '' : `if rule = ${stringLiteral(rule)} then ${action}return; end if;\n`;
  });
  return lines.join('');
}

function groupText({ title, planned, cases }: BenchGroup): string {
  const share = cases.length < planned ? ` (${cases.length} of its ${planned} cases)` : '';
  const bodies = cases.map(
    ({ name, statements }) =>
      `begin_case(${stringLiteral(ascii(name).slice(0, NAME_LENGTH))});\n${statements}`,
  );
  return `-- ${ascii(title)}${share}\n${bodies.join('\n\n')}`;
}

export function benchSource(parts: BenchParts): string {
  const { about, socket, component, instance, grades, state, observe, procedures, groups } = parts;
  const low = Math.floor(socket.periodPs / 2);
  return `-- ${ascii(about)}
--
-- Make ${BENCH_ENTITY} the simulation's top level and run it to its end: "run all" in Vivado, "run -all" in ModelSim.
-- A right design ends with the note "${BENCH_ENTITY}: PASSED". The first fault ends it with a failed assertion.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ${BENCH_ENTITY} is
end entity;

architecture bench of ${BENCH_ENTITY} is
${component ? `${indent(component, 2)}\n\n` : ''}  constant CLOCK_LOW : time := ${timeLiteral(low)};
  constant CLOCK_HIGH : time := ${timeLiteral(socket.periodPs - low)};

  signal ${signalOf('clock')} : std_logic := '0';
${indent(socket.pins.map((pin, index) => signal(pin, index, socket)).join('\n'), 2)}
  -- The number of the case in progress, to find it in a waveform.
  signal case_number : natural := 0;
begin
${indent(instance, 2)}

  stimulus : process
    variable case_name : string(1 to ${NAME_LENGTH});
    variable name_length, cases, clock, warnings : natural := 0;
    variable warned : boolean := false;
    variable told : bit_vector(0 to ${Object.keys(grades).length - 1});

    -- Each kind of warning is told once, and every case that has one is counted.
    procedure warn (kind : natural; message : string) is
    begin
      assert told(kind) = '1' report message severity warning;
      told(kind) := '1';
      if not warned then warnings := warnings + 1; end if;
      warned := true;
    end procedure;

    procedure fault (rule, words : string) is
      constant message : string := "${BENCH_ENTITY}: " & rule & " in case " & case_name(1 to name_length)
        & " at clock " & integer'image(clock) & ": " & words;
    begin
${indent(leniency(grades), 6)}      assert false report message severity failure;
      -- A simulator that is told to go on after a failure must not reach the closing note.
      wait;
    end procedure;

    procedure begin_case (name : string) is
    begin
      name_length := name'length;
      case_name(1 to name_length) := name;
      cases := cases + 1;
      case_number <= cases;
      clock := 0;
      warned := false;
    end procedure;

${indent(state, 4)}

    -- Inputs change on the falling edge, and outputs are taken just before the rising one.
    procedure tick (clocks : natural := 1) is
    begin
      for count in 1 to clocks loop
        ${signalOf('clock')} <= '0';
        wait for CLOCK_LOW;
${indent(observe, 8)}
        ${signalOf('clock')} <= '1';
        wait for CLOCK_HIGH;
        clock := clock + 1;
      end loop;
    end procedure;

${indent(procedures, 4)}
  begin
${indent(groups.map(groupText).join('\n\n'), 4)}

    report "${BENCH_ENTITY}: PASSED, " & integer'image(cases) & " cases, " & integer'image(warnings) & " with a warning";
    wait;
  end process;
end architecture;
`;
}
