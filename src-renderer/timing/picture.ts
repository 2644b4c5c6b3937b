import { t } from '@/core/language';
import { inLightTheme } from '@/core/theme';
import { fontOf, readPalette, ROW_HEIGHT, RULER_HEIGHT, type Lane } from './chart/frame';
import { TimingChart } from './chart/timing-chart';
import { askSlices, frameOf, signalLane, signalRows, titleOf } from './lanes';
import { useRows } from './row-store';
import type { Source } from './source';
import { useTime } from './time-store';

export const MOST_ROWS = 200;
const CHART_WIDTH = 1000;
const LONGEST_TITLE = 48;
const MARGIN = 10;
/** Twice the screen's density, for print. */
const RATIO = 2;

/** The stretch of time in view as a PNG on white, with every row and its name, not only the rows on the screen. */
export async function drawPicture(source: Source): Promise<Uint8Array> {
  const { rows: all, boxes } = useRows();
  const { span, cursor, mark } = useTime();
  const rows = all.slice(0, MOST_ROWS);
  const slices = await askSlices(source, span, CHART_WIDTH, signalRows(rows));
  const lanes = rows.flatMap((row, index): Lane[] => {
    const top = index * ROW_HEIGHT;
    if ('decoded' in row) return [{ top, boxes: boxes[row.decoded] }];
    const slice = slices.get(row.key);
    return slice ? [{ top, ...signalLane(row, slice) }] : [];
  });
  const palette = inLightTheme(readPalette);
  const titles = rows.map((row) =>
    `${'signal' in row && row.scope ? `${row.scope}.` : ''}${t(titleOf(row))}`.slice(-LONGEST_TITLE),
  );
  const names = 7 * Math.max(0, ...titles.map(({ length }) => length)) + 2 * MARGIN;
  const height = RULER_HEIGHT + rows.length * ROW_HEIGHT + MARGIN / 2;

  const picture = new OffscreenCanvas((names + CHART_WIDTH + MARGIN) * RATIO, (height + MARGIN) * RATIO);
  const context = picture.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, picture.width, picture.height);
  context.setTransform(RATIO, 0, 0, RATIO, 0, (RATIO * MARGIN) / 2);
  Object.assign(context, {
    font: fontOf(palette),
    fillStyle: palette.text,
    textAlign: 'right',
    textBaseline: 'middle',
  });
  titles.forEach((title, index) =>
    context.fillText(title, names - MARGIN, RULER_HEIGHT + (index + 0.5) * ROW_HEIGHT),
  );

  const plot = document.createElement('canvas');
  const chart = new TimingChart(plot);
  chart.draw({ ...frameOf(source), span, lanes, cursor, mark, palette }, CHART_WIDTH, height, RATIO);
  context.drawImage(plot, names, 0, CHART_WIDTH, height);
  chart.destroy();
  return new Uint8Array(await (await picture.convertToBlob({ type: 'image/png' })).arrayBuffer());
}
