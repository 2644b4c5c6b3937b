import { synthesize } from '../../engines/netlist/synthesis/synthesize';
import type { HdlDesign } from '../../hdl/design';
import { defineTask } from '../../system/task';

export const synthesizeTask = defineTask('synthesize', (design: HdlDesign, { signal }) =>
  synthesize(design, signal),
);
