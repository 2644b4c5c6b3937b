import type { LabName } from '@shared/labs/names';
import { loadDesign } from '../hdl/load';
import { labs } from '../labs';
import { defineTask } from '../system/task';

/** Below this, ports have nothing to do with a lab, and are not worth a complaint pin by pin. */
export const LEAST_FIT = 0.25;

export const loadDesignTask = defineTask(
  'load-design',
  ({ paths, top, lab }: { paths: string[]; top?: string; lab?: LabName }) => {
    const wanted = labs.filter(({ name }) => lab === undefined || name === lab);
    return loadDesign(paths, {
      top,
      fit(ports) {
        const best = Math.max(...wanted.map((one) => one.fit(ports)));
        return best >= LEAST_FIT ? best : 0;
      },
    });
  },
);
