import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';
import { timingChart } from './timing-chart';

const samples = process.env.BANCO_SAMPLES;

const run = `$timescale 1 ns $end
$scope module tb $end
$var reg 1 ! clk $end
$var wire 1 " line $end
$var reg 8 # data [7:0] $end
$var string 1 $ <b>state</b> $end
$upscope $end
$enddefinitions $end
#0 0! U" bU # sIDLE $
#100 1! 0" b10100010 #
#200 0! 1" sSEND_BYTE $
#300 1! Z" b1001011 #
#400 0! X" bZ #
#500 1! H" b10100010 # sIDLE $
#600 0!
`;

function write(folder: string, text: string, name = 'run.vcd') {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('a waveform is read with the keyboard alone, and exported', async ({ launch, folder }) => {
  const banco = await launch({ open: write(folder, run) });
  const { page } = banco;
  const chart = timingChart(page);
  await expect.poll(chart.names).toEqual(['clk', 'line', 'data[7:0]', '<b>state</b>']);
  await expect.poll(() => chart.linesAt(0.2, 'tb.line')).toBe('bottom');
  expect(await chart.linesAt(0.36, 'tb.line')).toBe('top');
  expect(await chart.linesAt(0.52, 'tb.line')).toBe('middle');
  expect(await chart.linesAt(0.68, 'tb.line')).toBe('top bottom');

  await chart.press('ArrowDown');
  await expect(chart.value('tb.line')).toHaveText('U');
  await chart.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
  await expect(chart.position).toHaveValue('300 ns');
  await expect(chart.value('tb.line')).toHaveText('Z');
  await expect(chart.value('tb.data')).toHaveText('4B');

  await chart.press('ArrowDown', 'r', 'm', '/');
  await expect(chart.value('tb.data')).toHaveText('75');
  await page.keyboard.type('162\n');
  await expect(chart.position).toHaveValue('500 ns');
  await expect(chart.distance).toHaveText('Δ 200 ns');
  await page.keyboard.press('Enter');
  await expect(chart.position).toHaveValue('100 ns');
  await page.keyboard.type('0\n');
  await expect(page.getByText('Not a value of this row')).toBeVisible();

  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await expect(chart.value('tb.data[7]')).toHaveText('1');
  await expect(chart.value('tb.data[6]')).toHaveText('0');
  await banco.expectAccessible();
  await banco.screenshot('timing-levels');

  await chart.press('Enter', 'Alt+ArrowUp', 'ArrowUp', 'Delete');
  await expect.poll(chart.names).toEqual(['data[7:0]', 'line', '<b>state</b>']);
  await chart.press('Delete', 's');
  await page.keyboard.type('CL tb\n');
  await expect.poll(chart.names).toEqual(['line', 'clk', '<b>state</b>']);

  await banco.willSave(join(folder, 'out.vcd'));
  await banco.menu('export-vcd');
  await expect(page.getByText('Saved out.vcd.')).toBeVisible();
  const exported = readFileSync(join(folder, 'out.vcd'), 'utf8');
  expect(exported).toContain('$var wire 1 ! line $end');
  expect(exported).toContain('#200\nsSEND_BYTE #\n1!\n0"\n#300\nz!\n');
  expect(exported).not.toContain('data');

  await banco.willSave(join(folder, 'out.png'));
  await banco.menu('export-timing-png');
  await expect(page.getByText('Saved out.png.')).toBeVisible();
  const picture = await banco.app.evaluate(
    ({ nativeImage }, path) => {
      const image = nativeImage.createFromPath(path);
      return { ...image.getSize(), shades: new Set(image.toBitmap()).size };
    },
    join(folder, 'out.png'),
  );
  expect(picture.width).toBeGreaterThan(2000);
  expect(picture.shades).toBeGreaterThan(50);
});

test('the mouse places cursors, zooms, pans and reorders, at times past 2^53', async ({ launch, folder }) => {
  const far = 10n ** 16n;
  const text = run.replace('1 ns', '1 fs').replace(/#(\d+)/g, (_, time) => `#${far + BigInt(time) + 1n}`);
  const banco = await launch();
  const { page } = banco;
  const chart = timingChart(page);
  await banco.drop(write(folder, text));
  await expect.poll(() => chart.linesAt(0.2, 'tb.line')).toBe('bottom');

  await page.mouse.click(...(await chart.point(0.33, 'tb.line')));
  await expect(chart.position).toHaveValue('10.000000000000201 s');
  await page.keyboard.down('Shift');
  await page.mouse.click(...(await chart.point(0.818, 'tb.data')));
  await page.keyboard.up('Shift');
  await expect(chart.distance).toHaveText('Δ 300 fs');

  await chart.drag(await chart.point(0.34), await chart.point(0.48));
  await expect.poll(() => chart.linesAt(0.9, 'tb.line')).toBe('top');
  await chart.drag(await chart.point(0.9, 'tb.clk'), await chart.point(0.1, 'tb.clk'));
  await expect.poll(() => chart.linesAt(0.45, 'tb.line')).toBe('middle');
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 2000);
  await page.keyboard.up('Control');
  await expect.poll(chart.view).toBe('left: 0%; width: 100%;');

  const label = await chart.row('tb.clk').boundingBox();
  await chart.drag([label.x + 40, label.y + 11], [label.x + 40, label.y + 3 * label.height]);
  await expect.poll(chart.names).toEqual(['line', 'data[7:0]', 'clk', '<b>state</b>']);
});

test('a broken file leaves the chart as it was, and a cut-off one shows what is there', async ({
  launch,
  folder,
}) => {
  const banco = await launch({ open: write(folder, run) });
  const { page } = banco;
  const chart = timingChart(page);
  await chart.press('Delete', 'End');
  await banco.willChoose(write(folder, `${run}#5\n`, 'wrong.vcd'));
  await banco.menu('open-waveform');
  await expect(page.getByRole('alert')).toContainText('wrong.vcd:16: Time goes back from #600 to #5.');
  await expect(chart.value('tb.data')).toHaveText('A2');

  write(folder, `${run}#700 b1 #\n#800 b10`);
  await page.getByRole('button', { name: 'Read the file again' }).click();
  await expect(page.getByText('run.vcd:17: The file is cut off here.')).toBeVisible();
  await chart.press('End');
  await expect(chart.value('tb.data')).toHaveText('01');
  expect(await chart.names()).not.toContain('clk');

  const search = page.getByRole('combobox', { name: 'Find a signal' });
  await search.fill('line');
  await banco.drop(write(folder, run, 'other.vcd'));
  await expect(chart.row('tb.clk')).toBeVisible();
  await expect(search).toHaveValue('');
});

test('every public sample opens', async ({ launch }) => {
  test.skip(!samples || !existsSync(samples), 'BANCO_SAMPLES is not set');
  const banco = await launch();
  const chart = timingChart(banco.page);
  const names = readdirSync(join(samples, 'vcd')).filter((name) => name.endsWith('.vcd'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    await banco.drop(join(samples, 'vcd', name));
    await expect(banco.page.getByTitle(join(samples, 'vcd', name))).toBeVisible();
    await expect(chart.list.locator('.value').first()).not.toBeEmpty();
    await banco.screenshot(`sample-${name}`);
  }
});
