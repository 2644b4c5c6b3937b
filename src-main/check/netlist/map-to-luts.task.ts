import { mapToLuts } from '../../engines/netlist/synthesis/area';
import type { HdlDesign } from '../../hdl/design';
import { defineTask } from '../../system/task';

export const mapToLutsTask = defineTask('map-to-luts', (design: HdlDesign, { signal }) =>
  mapToLuts(design, signal),
);
