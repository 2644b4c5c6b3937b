import { figureLabel } from '@shared/figures';
import { areaSays } from '@shared/messages/area';
import { describePath, type AreaReport } from '@shared/synthesis';
import { colours, plainLine } from './terminal';

const REGISTERS_NAMED = 8;

export function areaText(area: AreaReport): string {
  const { design, lab, luts, flipFlops, latches, latchSignals, registers, longestPath, figures } = area;
  const named = registers.slice(0, REGISTERS_NAMED).map(({ name, bits }) => `${name} ${bits}`);
  const rows: [label: string, value: string | number, detail?: string][] = [
    [figureLabel('luts').en, luts],
    [
      figureLabel('flipFlops').en,
      flipFlops,
      [...named, ...(registers.length > named.length ? ['…'] : [])].join(', '),
    ],
    [figureLabel('latches').en, latches],
    ...latchSignals.map(({ name, bits, file, line }): (typeof rows)[number] => [
      `  ${name}`,
      bits,
      file && `${file}:${line}`,
    ]),
    [areaSays.longestPath().en, longestPath.luts, describePath(longestPath).en],
    ...Object.entries(figures).map(([key, value]): (typeof rows)[number] => [figureLabel(key).en, value]),
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  const lines = rows.map(([label, value, detail]) => {
    const figure = plainLine(`${label.padEnd(width)}  ${value.toLocaleString('en').padStart(5)}`);
    return `  ${figure}${detail ? `  ${colours.dim(plainLine(detail))}` : ''}`;
  });
  const title = `${colours.bold(plainLine(design))}${lab ? ` (${lab})` : ''}`;
  return [title, ...lines, '', areaSays.estimates().en].join('\n');
}
