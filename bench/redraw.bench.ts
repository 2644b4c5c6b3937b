import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { readVcd } from '../src-main/formats/vcd/read';
import { makeScratch, removeScratch } from '../src-main/system/scratch';
import { ShownTrace } from '../src-main/waves/shown-trace';
import { Trace } from '../src-main/waves/trace';
import { seconds, type Benchmark, type Measurement } from './measure';
import { writeWaveform } from './waves-files';
import { withWindows } from './window';

const SIZES = [100_000, 10_000_000];
/** A lab screen full of rows. */
const SIGNALS = 24;
const COLUMNS = 450;
const ROUNDS = 12;
const REDRAWS = 10;

/** Runs in the page: presses keys on the chart, and after each waits until the new picture has its pixels. */
const PRESS = `async (keys) => {
  const list = document.querySelector('[role=listbox][tabindex="0"]');
  const context = document.querySelector('canvas').getContext('2d');
  const start = performance.now();
  for (const key of keys) {
    await new Promise((resolve) => {
      context.clearRect = (...area) => resolve(CanvasRenderingContext2D.prototype.clearRect.apply(context, area));
      list.dispatchEvent(new KeyboardEvent('keydown', { key }));
    });
    context.getImageData(0, 0, 1, 1);
  }
  return (performance.now() - start) / keys.length;
}`;

const press = (page: Page, keys: string): Promise<number> =>
  page.evaluate<number>(`(${PRESS})(${JSON.stringify([...keys])})`);

/** The best of several turns for each, taken in alternation so that both meet the same noise. */
async function inTurns<Subject>(
  subjects: Subject[],
  time: (subject: Subject) => Promise<number>,
): Promise<number[]> {
  const best = subjects.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, subject] of subjects.entries())
      best[index] = Math.min(best[index], await time(subject));
  }
  return best;
}

const compare = (name: string, [small, large]: number[], atMost?: number): Measurement => ({
  name,
  value: large / small,
  unit: 'times that of 100,000',
  atMost,
  detail: `${large.toFixed(2)} ms against ${small.toFixed(2)} ms, for ${SIGNALS} rows`,
});

async function redraws(pages: Page[]): Promise<Measurement[]> {
  for (const page of pages) await page.locator('.value').filter({ hasText: /./ }).first().waitFor();
  const zoomInAndOut = (page: Page): Promise<number> => press(page, '+-'.repeat(REDRAWS / 2));
  const whole = await inTurns(pages, zoomInAndOut);
  // Down to some hundred edges on either trace, where every change is drawn.
  for (const [index, page] of pages.entries())
    await press(page, '+'.repeat(Math.round(Math.log2(SIZES[index] / 700))));
  return [
    compare('Redrawing all of 10 million changes, from key to pixels', whole, 1.5),
    compare('Redrawing a close view of them', await inTurns(pages, zoomInAndOut), 1.5),
  ];
}

async function slicing(files: string[]): Promise<Measurement> {
  const traces: ShownTrace[] = [];
  for (const file of files) traces.push(new ShownTrace(new Trace((await readVcd(file)).data)));
  const rows = Array.from({ length: SIGNALS }, (_, signal) => ({ signal, radix: 'hex' as const }));
  const times = await inTurns(traces, async (trace) => {
    const screen = { fromFs: 0n, toFs: trace.info.endFs, columns: COLUMNS };
    return 1000 * (await seconds(() => trace.slice(screen, rows), REDRAWS));
  });
  return compare("The main process's part of redrawing all of them", times, 1.5);
}

export const run: Benchmark = async function* () {
  const folder = makeScratch();
  try {
    const files = SIZES.map((changes) => join(folder, `${changes}.vcd`));
    files.forEach((file, index) => writeWaveform(file, SIGNALS, { changes: SIZES[index] }));
    yield await slicing(files);
    yield* await withWindows(files, folder, redraws);
  } finally {
    await removeScratch(folder);
  }
};
