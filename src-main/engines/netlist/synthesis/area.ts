import { netlistSays } from '@shared/messages/netlist';
import type { Area } from '@shared/synthesis';
import type { HdlDesign } from '../../../hdl/design';
import { cached, contentKey } from './cache';
import { measureMapped } from './mapped';
import { orRefusal, type Refusal } from './synthesize';
import { elaborate, readResult, translate } from './translate';
import { Unsupported } from './unsupported';
import { withUserNames } from './vhdl-names';
import { yosysError } from './yosys';

/**
 * To six-input LUTs and to flip-flops that have an enable and a reset of their own, as the labs' FPGAs do.
 * `synth_xilinx` would spend seconds on reading its cell library.
 */
const MAPPING = [
  'opt -nodffe -nosdff',
  'opt -full',
  'wreduce',
  'peepopt',
  'opt_clean',
  'techmap',
  'opt -fast',
  'abc -lut 6',
  'opt -fast',
];

export type Mapped = Omit<Area, 'latches' | 'latchSignals'>;

/** Maps a design to an FPGA's cells and counts them. */
export async function mapToLuts(design: HdlDesign, signal: AbortSignal): Promise<Mapped | Refusal> {
  const make = async (): Promise<Mapped> => {
    const { translation } = await translate(design, signal);
    const { log, result } = await elaborate(translation, MAPPING, signal);
    if (result === undefined) {
      throw new Unsupported(netlistSays.yosysFailed({ reason: withUserNames(yosysError(log).message) }));
    }
    return measureMapped(readResult(translation, result).module, translation.origin);
  };
  const key = await contentKey(design);
  return orRefusal(() => cached(`${key}-area`, design, make));
}
