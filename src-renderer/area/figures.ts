import { figureLabel } from '@shared/figures';
import { areaSays as say } from '@shared/messages/area';
import type { Text } from '@shared/messages/text';
import { describePath, type AreaReport } from '@shared/synthesis';

export interface Figure {
  key: string;
  label: Text;
  value: number;
  detail?: Text;
}

/** The cost, then the lab's own measures of speed. */
export function figuresOf({ luts, flipFlops, latches, longestPath, figures }: AreaReport): Figure[] {
  const numbers = (values: AreaReport['figures']): Figure[] =>
    Object.entries(values).flatMap(([key, value]) =>
      typeof value === 'number' ? [{ key, label: figureLabel(key), value }] : [],
    );
  return [
    ...numbers({ luts, flipFlops, latches }),
    {
      key: 'longestPath',
      label: say.longestPath(),
      value: longestPath.luts,
      detail: describePath(longestPath),
    },
    ...numbers(figures),
  ];
}
