// The recursive lab's bench. It accepts any one latency, by holding every latency possible until an output rules it out.
import type { CheckOptions } from '@shared/check-options';
import { parseBits } from '@shared/coding/bits';
import { parityOf, type StreamCase } from '@shared/labs/recursive-encoder';
import { RESET_CLOCKS, resetBefore, type Reset } from '../../labs/recursive-encoder/script';
import { MOST_LATENCY, type Setup } from '../../labs/recursive-encoder/socket';
import type { LabBench } from './lab-bench';
import { bitList } from './vhdl-text';

const state = (
  { resetLevel }: Setup,
  { latency }: CheckOptions,
): string => `constant RESET_ACTIVE : std_logic := '${resetLevel}';
-- Inputs change this long after the clock has fallen, which is fair to a design on either edge.
constant HOLD : time := CLOCK_LOW / 4;
-- The clocks from an input bit to its outputs.
subtype latencies is natural range ${latency ?? 0} to ${latency ?? MOST_LATENCY};
type latency_set is array (latencies) of boolean;
variable possible : latency_set := (others => true);
variable outputs : std_logic_vector(1 downto 0);`;

const procedures = `function image (pair : std_logic_vector(1 downto 0)) return string is
begin
  return "a = " & std_logic'image(pair(1)) & ", c = " & std_logic'image(pair(0));
end function;

-- The input is usually 0 meanwhile, since a design may sample it in a flip-flop that has no reset.
procedure reset_design (clocks : positive := ${RESET_CLOCKS}; input : std_logic := '0') is
begin
  tb_input <= input after HOLD;
  tb_reset <= RESET_ACTIVE after HOLD;
  tick(clocks);
  tb_reset <= not RESET_ACTIVE after HOLD;
end procedure;

-- Feeds the message a bit a clock, and holds its last bit until the outputs are out.
procedure feed (message, parity : std_logic_vector; rule : string := "wrong-output") is
  constant a : std_logic_vector(0 to message'length - 1) := message;
  constant c : std_logic_vector(a'range) := parity;
  constant at_first : latency_set := possible;
  variable step : natural := 0;
  variable waiting : boolean := true;
  -- The wrong bit of the latency that held out longest.
  variable wrong_bit : integer := -1;
  variable wrong_outputs : std_logic_vector(1 downto 0);
begin
  while waiting loop
    if step < a'length then tb_input <= a(step) after HOLD; end if;
    tick;
    waiting := false;
    for latency in latencies loop
      if possible(latency) and step >= latency and step - latency < a'length then
        possible(latency) := outputs = a(step - latency) & c(step - latency);
        if not possible(latency) and step - latency > wrong_bit then
          wrong_bit := step - latency;
          wrong_outputs := outputs;
        end if;
      end if;
      waiting := waiting or (possible(latency) and step - latency < a'high);
    end loop;
    step := step + 1;
  end loop;
  if possible = latency_set'(others => false) then
    fault(rule, "bit " & integer'image(wrong_bit) & " gives " & image(wrong_outputs)
      & ", expected " & image(a(wrong_bit) & c(wrong_bit)));
    possible := at_first;
  end if;
end procedure;`;

const resetStatement = ({ clocks, input }: Reset): string =>
  clocks === RESET_CLOCKS && input === 0 ? 'reset_design;' : `reset_design(${clocks}, '${input}');`;

export const bench: LabBench<StreamCase, Setup> = {
  state,
  observe: 'outputs := to_x01(tb_systematic) & to_x01(tb_parity);',
  procedures,
  statements(testCase) {
    // Runs with no reset between them are one stream, or what comes between would depend on the latency.
    const streams: { reset?: Reset; bits: string }[] = [];
    testCase.runs.forEach(({ bits }, run) => {
      const reset = resetBefore(testCase, run);
      if (reset || run === 0) streams.push({ reset, bits });
      else streams[streams.length - 1].bits += bits;
    });
    return streams.flatMap(({ reset, bits }, index) => {
      const [message, parity] = [bits, parityOf(parseBits(bits)).join('')].map(bitList);
      const rule = reset?.input ? ', "input-in-reset"' : index > 0 ? ', "reset-recovery"' : '';
      const feed = `feed(${message},\n     ${parity}${rule});`;
      return reset ? [resetStatement(reset), feed] : feed;
    });
  },
};
