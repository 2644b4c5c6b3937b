import type { Page } from '@playwright/test';

/** The Timing panel, as a user sees and points at it. */
export function timingChart(page: Page) {
  const list = page.getByRole('listbox', { name: 'Timing chart' });
  const canvas = page.getByRole('img', { name: 'Timing chart' });
  const row = (name: string) =>
    list.getByRole('option', { name: new RegExp(`^${name.replace(/[.[\]]/g, '\\$&')} =`) });

  /** The middle of a row, at a fraction of the chart's width. With no row, on the ruler. */
  async function point(fraction: number, name?: string) {
    const chart = await canvas.boundingBox();
    const y = name ? (await row(name).boundingBox()).y + 11 : chart.y + 10;
    return [chart.x + fraction * chart.width, y] as const;
  }

  return {
    list,
    canvas,
    row,
    point,
    position: page.getByRole('textbox', { name: /^Go to a/ }),
    clock: page.getByRole('spinbutton').first(),
    distance: page.getByRole('status', { name: 'Distance between the cursors' }),
    value: (name: string) => row(name).locator('.value'),
    names: () => list.locator('.leaf').allTextContents(),
    /** Where the stretch in view lies in the whole waveform. */
    view: () => page.locator('.thumb').getAttribute('style'),

    async press(...keys: string[]) {
      await list.focus();
      for (const key of keys) await page.keyboard.press(key);
    },

    async drag(from: readonly [number, number], to: readonly [number, number]) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    },

    /** Which of the top, middle and bottom of a row have a line drawn through them here, such as `top bottom`. */
    async linesAt(fraction: number, name: string) {
      return canvas.evaluate(
        (element: HTMLCanvasElement, [x, y]) => {
          const box = element.getBoundingClientRect();
          const { data } = element.getContext('2d').getImageData(x - box.left, y - box.top - 11, 1, 22);
          const inked = (from: number) => [0, 1, 2].some((offset) => data[4 * (from + offset) + 3] > 230);
          return Object.entries({ top: 3, middle: 10, bottom: 16 })
            .flatMap(([place, from]) => (inked(from) ? place : []))
            .join(' ');
        },
        await point(fraction, name),
      );
    },
  };
}
