import {
  Chart,
  DatasetController,
  LinearScale,
  PointElement,
  type ChartDataset,
  type Plugin,
} from 'chart.js';
import { fractionAt, lengthOf } from '../span';
import { RULER_HEIGHT, type Frame, type Lane, type Surface } from './frame';
import { paintBoxes } from './paint-boxes';
import { markersOf, paintOver, paintUnder } from './paint-marks';
import { paintSignal } from './paint-signal';
import { rulerTicks, type RulerTick } from './ruler';

declare module 'chart.js' {
  interface ChartTypeRegistry {
    lane: {
      chartOptions: unknown;
      datasetOptions: unknown;
      defaultDataPoint: never;
      metaExtensions: unknown;
      parsedDataType: unknown;
      scales: 'linear';
    };
  }
}

const FLAG_PADDING = 7;
const halfWidth = (label: string): number => 3.5 * label.length;
const frames = new WeakMap<object, Frame>();

/** Runs a painter inside the plot, and over the ruler too when `headroom` is its height. */
function paint(chart: Chart, headroom: number, painter: (surface: Surface) => void): void {
  const frame = frames.get(chart);
  if (!frame) return;
  const { ctx: context, chartArea, scales, currentDevicePixelRatio: ratio } = chart;
  const { left, right, top, bottom } = chartArea;
  const line = Math.max(Math.floor(ratio), 1);
  const xOf = (offset: number): number => scales.x.getPixelForValue(offset);
  context.save();
  context.beginPath();
  context.rect(left, top - headroom, right - left, bottom - top + headroom);
  context.clip();
  Object.assign(context, { lineWidth: line / ratio, textAlign: 'center', textBaseline: 'middle' });
  painter({
    ...chartArea,
    context,
    frame,
    xOf,
    xAt: (time) => Math.min(Math.max(xOf(Number(time - frame.span.from)), left - 10), right + 10),
    crisp: (position) => (Math.floor(position * ratio) + line / 2) / ratio,
  });
  context.restore();
}

/** The chart type of a timing diagram. Each row is a dataset that draws its slice; it has no points. */
class LaneController extends DatasetController<'lane'> {
  static id = 'lane';
  static defaults = { datasetElementType: false, dataElementType: 'point' };

  override draw(): void {
    paint(this.chart, 0, (surface) => {
      const lane: Lane = surface.frame.lanes[this.index];
      if ('boxes' in lane) paintBoxes(surface, lane.boxes, surface.top + lane.top);
      else paintSignal(surface, lane, surface.top + lane.top);
    });
  }
}

Chart.register(LaneController, LinearScale, PointElement);

const marks: Plugin = {
  id: 'marks',
  beforeDraw: (chart) => paint(chart, 0, paintUnder),
  afterDraw: (chart) => paint(chart, RULER_HEIGHT, paintOver),
};

/** A timing chart on a canvas. Its axis counts from the left edge, where a double is exact enough at any time. */
export class TimingChart {
  private readonly chart: Chart<'lane'>;
  private ticks: RulerTick[] = [];

  constructor(canvas: HTMLCanvasElement) {
    const frame = (): Frame | undefined => frames.get(this.chart);
    this.chart = new Chart(canvas, {
      type: 'lane',
      data: { datasets: [] },
      plugins: [marks as Plugin<'lane'>],
      options: {
        responsive: false,
        maintainAspectRatio: false,
        animation: false,
        events: [],
        layout: { autoPadding: false },
        scales: {
          // Rows are placed in pixels, but Chart.js wants each dataset on two axes.
          y: { type: 'linear', display: false },
          x: {
            type: 'linear',
            position: 'top',
            afterDataLimits: (axis) => {
              const span = frame()?.span;
              Object.assign(axis, { min: 0, max: span ? Number(lengthOf(span)) : 1 });
            },
            afterBuildTicks: (axis) => {
              const from = frame()?.span.from ?? 0n;
              axis.ticks = this.ticks.map(({ time }) => ({ value: Number(time - from) }));
            },
            afterFit: (axis) =>
              Object.assign(axis, { height: RULER_HEIGHT, paddingLeft: 0, paddingRight: 0 }),
            bounds: 'data',
            border: { display: false },
            grid: { tickLength: 4, color: () => frame()?.palette.border },
            ticks: {
              autoSkip: false,
              maxRotation: 0,
              padding: 1,
              color: () => frame()?.palette.muted,
              font: () => ({ family: frame()?.palette.mono, size: 11 }),
              callback: (_, index) => this.ticks[index].label,
            },
          },
        },
      },
    });
  }

  draw(frame: Frame, width: number, height: number, ratio = window.devicePixelRatio): void {
    const { chart } = this;
    const xAt = (time: bigint): number => fractionAt(frame.span, time) * width;
    const flags = markersOf(frame).map(({ time, text }) => {
      const half = halfWidth(text) + FLAG_PADDING;
      return { x: Math.min(Math.max(xAt(time), half), width - half), half };
    });
    const fits = ({ time, label }: RulerTick): boolean =>
      [...flags, { x: 0, half: 0 }, { x: width, half: 0 }].every(
        ({ x, half }) => Math.abs(xAt(time) - x) > half + halfWidth(label),
      );
    frames.set(chart, frame);
    this.ticks = rulerTicks(frame.span, width, frame.periodPs).map((tick) =>
      fits(tick) ? tick : { ...tick, label: '' },
    );
    const kept: ChartDataset<'lane'>[] = chart.data.datasets;
    chart.data.datasets = frame.lanes.map((_, index) => kept[index] ?? { data: [] });
    if (chart.width !== width || chart.height !== height || chart.currentDevicePixelRatio !== ratio) {
      chart.options.devicePixelRatio = ratio;
      chart.resize(width, height);
      // At a density such as 1.5 the canvas loses a fraction of a pixel, and stretching it back would blur it.
      const { canvas } = chart;
      Object.assign(canvas.style, {
        width: `${canvas.width / ratio}px`,
        height: `${canvas.height / ratio}px`,
      });
    }
    chart.update('none');
  }

  destroy(): void {
    this.chart.destroy();
  }
}
