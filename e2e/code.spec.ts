import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CodePanel } from './code-panel';
import { expect, root, test } from './fixtures';

const quick = { suite: 'none', engines: ['ghdl'] };

test('the stepper makes a case, and the case shows the tap that is wrong', async ({ launch, folder }) => {
  const design = { paths: [join(root, 'examples/recursive-encoder/faults/wrong-taps.vhd')] };
  const window = await launch({ project: { lab: 'recursive-encoder', design, settings: quick } });
  const { page } = window;
  const code = new CodePanel(window, folder);
  const rows = page.getByRole('grid', { name: 'Steps so far' }).getByRole('row');
  await window.panel('Code');

  await code.field('Integer').fill('256');
  await expect(page.getByText('An integer of 8 bits goes from -128 to 255.')).toBeVisible();
  await code.field('Integer').fill('5');
  await page.keyboard.press('Enter');
  await code.button('Reset').click();
  await code.button('Feed a 1').press('Enter');
  const table = String(await code.saved('Save CSV…', 'steps.csv')).split('\n');
  expect(table.slice(0, 5)).toEqual([
    '#,Input,ShiftRegA,ShiftRegC,Ak,Ck',
    '1,1,10000,0000000000,1,1',
    '2,0,01000,1000000000,0,0',
    '3,1,10100,0100000000,1,1',
    '4,0,01010,1010000000,0,1',
  ]);
  expect(table.slice(9)).toEqual(['1,1,10000,0000000000,1,1', '']);

  // The table comes back from a spreadsheet with semicolons, and without its leading zeros.
  await code.button('Clear').click();
  await expect(rows).toHaveCount(1);
  writeFileSync(
    join(folder, 'sheet.csv'),
    table
      .join('\r\n')
      .replace(/,0*(\d)/g, ';$1')
      .replaceAll(',', ';'),
  );
  await window.willChoose(join(folder, 'sheet.csv'));
  await code.button('Load CSV…').click();
  await expect(rows).toHaveCount(10);
  await rows.nth(4).click();
  await page.keyboard.press('ArrowUp');
  const stages = page
    .getByRole('group', { name: 'Shift registers A and C' })
    .locator('text', { hasText: /^\s*[01]\s*$/ });
  await expect(stages).toHaveText([...'101000100000000']);
  await window.screenshot('code-stepper');
  await window.expectAccessible();

  await code.button('Add as a case').click();
  await window.check();
  await expect(page.getByText('It taps c[k−7] instead of c[k−8].')).toBeVisible();
  await window.panel('Case');
  const row = (name) =>
    page.getByRole('region', { name: 'Stream 1' }).getByRole('row', { name }).getByRole('cell');
  await expect(row('c[k] expected')).toHaveText([...'10111110']);
  await expect(row('c[k] from the design')).toHaveText([...'10111111']);
  await window.screenshot('code-case');
  await window.expectAccessible();

  await code.field('Input bits of stream 1').fill('1x');
  await expect(page.getByText('"x" at position 2 is not a bit')).toBeVisible();
  await expect(row('c[k] expected')).toHaveCount(8);
  await code.field('Input bits of stream 1').fill('1111 111');
  await expect(row('c[k] from the design')).toHaveText([...'1110111']);

  // The diagrams take their message from the case, and share the window's cursor.
  await page.getByTitle('Bit 2, at clock 5').click();
  await window.panel('Code');
  await code.choose('Trellis');
  await expect(code.field('Message')).toHaveValue('1111111');
  await expect(page.getByRole('slider', { name: 'Clock on show' })).toHaveValue('3');
  await expect(page.getByText(/of 1024 states/)).toBeVisible();
  await code.button('A clock later').click();
  await expect(page.getByRole('spinbutton', { name: 'Clock at the cursor' })).toHaveValue('6');
  await window.screenshot('code-large');
});

test("the memory lab's code is drawn, decoded and measured", async ({ launch, folder }) => {
  const window = await launch({ open: join(root, 'examples/memory-encoder/memory-encoder.banco') });
  const { page } = window;
  const code = new CodePanel(window, folder);
  const coded = page.getByRole('status', { name: 'Coded' });
  await window.panel('Code');

  await test.step('the case', async () => {
    await expect(code.field('Generators (octal)')).toHaveValue('5,7');
    await expect(code.field('Message')).toHaveValue('10100010 01001011');
    await expect(coded).toHaveText('11 01 00 01 11 00 11 01 11 11 01 11 11 01 00 10');
    await window.screenshot('code-memory');
  });

  await test.step('bad codes', async () => {
    await code.field('Generators (octal)').fill('7,9');
    await expect(page.getByText('"9" is not octal')).toBeVisible();
    await code.field('Generators (octal)').fill('6,5');
    await expect(page.getByText('This code is catastrophic')).toBeVisible();
    await code.preset('K = 7 (171, 133)');
    await expect(code.fact('Free distance')).toHaveText('10');
  });

  await test.step('diagrams', async () => {
    await code.preset('Textbook (7, 5)');
    await code.field('Message').fill('1011');
    await page.getByLabel('Add the tail').check();
    await expect(coded).toHaveText('11 10 00 01 01 11');
    for (const [view, title] of Object.entries({
      Encoder: 'Block diagram',
      States: 'State diagram',
      Trellis: 'Trellis',
      Tree: 'Tree diagram',
    })) {
      await code.choose(view);
      const svg = String(await code.saved('Save SVG…', 'diagram.svg'));
      const read = (text) =>
        new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror, svg > title')
          .textContent;
      expect(await page.evaluate(read, svg)).toBe(`${title} of the code (7,5)`);
    }
    await window.expectAccessible();
  });

  await test.step('Viterbi', async () => {
    await code.choose('Viterbi');
    await code.button(/^Flip received bit 1:/).click();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await expect(page.getByText('2 errors received, and the message is decoded right.')).toBeVisible();
    await code.button(/^Flip received bit 3:/).click();
    await expect(page.getByText('3 errors received, and 1 message bit is decoded wrong.')).toBeVisible();
    await window.screenshot('code-viterbi');
    await window.expectAccessible();
  });

  await test.step('error rates', async () => {
    await code.choose('Error rate');
    // The last point never finds a wrong frame, so it is still running when it is cancelled.
    await code.field('Eb/N0 (dB)').fill('1:4, 20');
    await code.button('Run').click();
    const points = page.getByRole('table', { name: '(7,5) soft, 64 bits' }).getByRole('row');
    await expect(points.last()).toContainText('only 0');
    await code.button('Cancel').click();
    await expect(code.button('Run')).toBeVisible();
    const [header, ...lines] = String(await code.saved('Save CSV…', 'rates.csv'))
      .trim()
      .split('\n');
    expect(header).toMatch(/^generators,feedback,decisions,frame,terminated,ebn0,ber,/);
    const rates = lines.map((line) => JSON.parse(`[${line}]`)[6]);
    expect(rates).toHaveLength(5);
    expect(rates).toEqual([...rates].sort((a, b) => b - a));
    expect(rates[3]).toBeCloseTo(7e-4, 3);
    expect(String((await code.saved('Save PNG…', 'rates.png')).subarray(1, 4))).toBe('PNG');
    await window.screenshot('code-error-rate');
    await window.expectAccessible();
  });
});
