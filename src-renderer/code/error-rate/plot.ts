// The Chart.js configuration of the error-rate plot.
import type { ChartConfiguration, ChartDataset, Plugin, PointStyle } from 'chart.js';
import { uncodedRate, type ErrorRatePoint } from '@shared/coding/error-rate';
import { superscript } from '@shared/coding/generators';
import { codePanelSays as say } from '@shared/messages/code-panel';
import { t } from '@/core/language';
import { token } from '@/core/theme';
import { labelOf, type Curve } from './store';

export interface Plotted {
  x: number;
  y: number;
  point?: ErrorRatePoint;
}

const pointStyles: PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot', 'rectRounded', 'circle'];
const CAP = 4;

export const rate = (value: number): string => value.toExponential(2);

/** A point with no error has no place on a logarithmic axis; the table gives its upper bound. */
function datasetOf(curve: Curve, index: number): ChartDataset<'line', Plotted[]> {
  const colour = token(`--series-${index + 1}`);
  const points = curve.points.filter(({ errors }) => errors > 0);
  return {
    label: t(labelOf(curve)),
    data: points.map((point) => ({ x: point.ebn0, y: point.ber, point })),
    borderColor: colour,
    borderWidth: 1.75,
    pointStyle: pointStyles[index],
    pointRadius: 4,
    clip: 8,
    pointBackgroundColor: points.map(({ enough }) => (enough ? colour : token('--surface'))),
  };
}

const decorations: Plugin<'line'> = {
  id: 'decorations',
  // A saved picture needs a background of its own.
  beforeDraw({ ctx, width, height }) {
    ctx.fillStyle = token('--surface');
    ctx.fillRect(0, 0, width, height);
  },
  beforeDatasetDraw({ ctx, data, scales, chartArea }, { index }) {
    const { data: plotted, borderColor } = data.datasets[index] as ChartDataset<'line', Plotted[]>;
    ctx.save();
    ctx.strokeStyle = borderColor as string;
    ctx.beginPath();
    for (const { ebn0, low, high } of plotted.flatMap(({ point }) => point ?? [])) {
      const x = scales.x.getPixelForValue(ebn0);
      const [top, bottom] = [high, low].map((value) =>
        Math.min(scales.y.getPixelForValue(value), chartArea.bottom),
      );
      ctx.moveTo(x, top);
      ctx.lineTo(x, bottom);
      for (const y of [top, bottom]) {
        ctx.moveTo(x - CAP, y);
        ctx.lineTo(x + CAP, y);
      }
    }
    ctx.stroke();
    ctx.restore();
  },
};

/** `planned` are the values of Eb/N0 that the axis should cover even before they are measured. */
export function plotOf(curves: Curve[], planned: number[]): ChartConfiguration<'line', Plotted[]> {
  const points = curves.flatMap((curve) => curve.points);
  const xs = [...planned, ...points.map(({ ebn0 }) => ebn0)];
  const [from, to] = xs.length > 0 ? [Math.min(...xs), Math.max(...xs)] : [0, 5];
  const [min, max] = [Math.floor(from - Number(from === to)), Math.ceil(to + Number(from === to))];
  const lowest = Math.min(1e-4, ...points.filter(({ errors }) => errors > 0).map(({ low }) => low));
  const decades = Math.ceil(-Math.log10(lowest));
  const uncoded = Array.from({ length: 61 }, (_, index) => min + ((max - min) * index) / 60)
    .map((x) => ({ x, y: uncodedRate(x) }))
    .filter(({ y }) => y > 0);
  const [color, font] = [token('--muted'), { family: token('--font'), size: 12 }];
  const axis = { grid: { color: token('--border') }, border: { color: token('--border-strong') } };
  return {
    type: 'line',
    data: {
      datasets: [
        ...curves.map(datasetOf),
        {
          label: t(say.uncoded()),
          data: uncoded,
          borderColor: color,
          borderWidth: 1.25,
          borderDash: [5, 4],
          pointRadius: 0,
          pointStyle: 'line',
        },
      ],
    },
    plugins: [decorations],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: { right: 10, left: 4, bottom: 2 } },
      scales: {
        x: {
          ...axis,
          type: 'linear',
          min,
          max,
          ticks: { color, font },
          title: { display: true, text: t(say.ebn0()), color, font },
        },
        y: {
          ...axis,
          type: 'logarithmic',
          min: 10 ** -decades,
          max: 1,
          afterBuildTicks: (scale) =>
            (scale.ticks = Array.from({ length: decades + 1 }, (_, index) => ({
              value: 10 ** (index - decades),
            }))),
          ticks: {
            color,
            font,
            callback: (_, index) => (index === decades ? '1' : `10⁻${superscript(decades - index)}`),
          },
          title: { display: true, text: t(say.ber()), color, font },
        },
      },
      plugins: {
        legend: { labels: { color: token('--text'), font, usePointStyle: true, boxHeight: 7 } },
        tooltip: {
          callbacks: {
            title: ([{ raw }]) => `${Number((raw as Plotted).x.toFixed(2))} dB`,
            label({ raw, dataset }) {
              const { y, point } = raw as Plotted;
              return `${dataset.label}: ${rate(y)}${point ? ` (${rate(point.low)} … ${rate(point.high)})` : ''}`;
            },
          },
        },
      },
    },
  };
}
