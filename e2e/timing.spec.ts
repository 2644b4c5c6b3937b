import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, root, test } from './fixtures';
import { timingChart } from './timing-chart';

const example = (...path: string[]) => join(root, 'examples', ...path);
const twoBytes = { name: 'two bytes', runs: [{ ram: [{ address: 0, bytes: [2, 162, 75] }] }] };
const settings = { engines: ['ghdl'], suite: 'none' };

function statesPanel(page) {
  const diagram = page.getByRole('group', { name: /^State diagram of/ });
  return {
    diagram,
    present: diagram.locator('[aria-current]'),
    state: (name: string) => diagram.getByRole('button', { name: new RegExp(`^${name}:`) }),
    register: (name: string) =>
      page
        .getByRole('row')
        .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
        .getByRole('cell'),
  };
}

test('Show leads to the wrong byte, and the view outlives a fix and a restart', async ({
  launch,
  folder,
}) => {
  const source = join(folder, 'encoder.vhd');
  copyFileSync(example('memory-encoder', 'faults', 'swapped-outputs.vhd'), source);
  const project = { lab: 'memory-encoder', design: { paths: ['encoder.vhd'] }, settings, cases: [twoBytes] };
  const banco = await launch({ project });
  const { page } = banco;
  const chart = timingChart(page);
  const states = statesPanel(page);
  await banco.check();
  await banco.panel('Timing');

  await test.step('Show brings back a row that was removed, and marks it', async () => {
    await chart.row('o_data').click();
    await chart.press('Delete', 'Home');
    await expect(chart.row('o_data')).toBeHidden();
    await page.getByRole('button', { name: /^Show/ }).first().click();
    await expect(chart.row('o_data')).toHaveAccessibleName(/concerned by the finding$/);
    await expect(chart.row('i_start')).not.toHaveAccessibleName(/concerned/);
    const said = await page.getByText(/^Address 1000 holds/).textContent();
    const [, actual, expected, clock] = /holds (\d+) instead of (\d+), written at clock (\d+)/.exec(said);
    await expect(chart.clock).toHaveValue(clock);
    await expect(chart.value('Transactions')).toHaveText(`[1000] ← ${actual}`);
    await expect(chart.value('Expected')).toHaveText(expected);
    await expect(chart.value('state')).toHaveText('WRITE_HIGH');
    for (const name of ['o_address', 'o_data', 'Expected']) await expect(chart.row(name)).toBeInViewport();
    await banco.screenshot('timing-show');
    await banco.panel('States');
    await expect(states.present).toHaveText(/WRITE_HIGH/);
    await expect(states.register('state')).toHaveText(['WRITE_HIGH', 'WRITE_LOW']);
    await banco.panel('Timing');
  });

  await page.getByRole('complementary').getByText('two bytes').first().click();
  await chart.row('i_rst').click();
  await chart.press('Delete');
  await chart.row('Transactions').click();
  await chart.press('Home', '/');
  await page.keyboard.type('[1000]\n');
  await expect(chart.value('Expected')).toHaveText('209');
  await chart.row('o_data').click();
  await chart.press('r', 'r', 'm', 'ArrowRight');
  await expect(chart.value('o_data')).toHaveText(/^[01]{8}$/);
  await expect(chart.distance).toHaveText(/^Δ 0 clocks/);
  await chart.press('g');
  await page.keyboard.type('18\n');
  await chart.press('+');
  await expect(chart.distance).toHaveText('Δ 1 clock · 100 ns');
  const [names, view] = [await chart.names(), await chart.view()];

  await test.step('saving the VHDL plays the case again under the same view', async () => {
    await expect(chart.value('o_data')).not.toHaveText('11001101');
    copyFileSync(example('memory-encoder', 'plain.vhd'), source);
    await expect(chart.value('o_data')).toHaveText('11001101');
    await expect(chart.clock).toHaveValue('18');
    expect([await chart.names(), await chart.view()]).toEqual([names, view]);
  });

  await test.step('so does the project, opened again', async () => {
    await banco.checked();
    await banco.menu('save');
    await expect.poll(() => readFileSync(join(folder, 'project.banco'), 'utf8')).toContain('"binary"');
    await banco.quit();
    const again = await launch({ open: join(folder, 'project.banco') });
    const reopened = timingChart(again.page);
    await again.page.getByRole('complementary').getByText('two bytes').first().click();
    await again.panel('Timing');
    await expect.poll(reopened.names).toEqual(names);
    expect(await reopened.view()).toBe(view);
    await expect(reopened.distance).toHaveText('Δ 1 clock · 100 ns');
  });
});

test("a built-in machine's whole diagram is stepped through and saved", async ({ launch, folder }) => {
  const banco = await launch({
    project: { lab: 'memory-encoder', design: { builtin: 'single-fsm' }, cases: [twoBytes] },
  });
  const { page } = banco;
  const { diagram, present, state, register } = statesPanel(page);
  const chart = timingChart(page);
  await banco.panel('States');
  await expect(state('NO_WORDS')).toHaveAccessibleName('NO_WORDS: not visited in this case');
  await expect(diagram.getByText('NO_WORDS → DONE: not taken in this case')).toBeAttached();

  await page.getByRole('region', { name: 'State machine' }).press('Home');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(present).toHaveAccessibleName(/^WAIT_MEM/);
  await page.keyboard.press('ArrowRight');
  await expect(register('words_to_read')).toHaveText(['0', '2']);
  await page.keyboard.press('ArrowLeft');
  await expect(present).toHaveAccessibleName(/^WAIT_MEM/);
  await state('WORD_WRITER_1').press('Enter');
  await expect(register('o_data')).toHaveText(['209', '205']);
  await banco.screenshot('states-memory');
  await page.getByLabel('Run to a state').selectOption('WORD_WRITER_1');
  await expect(register('o_data')).toHaveText(['247', '210']);

  await banco.willSave(join(folder, 'machine.svg'));
  await banco.menu('export-states-svg');
  await expect(page.getByText('Saved machine.svg.')).toBeVisible();
  expect(readFileSync(join(folder, 'machine.svg'), 'utf8')).toMatch(/<svg xmlns[^]*>CONVERSION</);

  await banco.panel('Timing');
  await expect(chart.value('state')).toHaveText('WORD_WRITER_1');
  await banco.screenshot('timing-memory');
  await page.getByRole('button', { name: 'Keys and mouse' }).click();
  await banco.expectAccessible();
});

test('live SPI frames come into view decoded, with both machines', async ({ launch }) => {
  const banco = await launch({ project: { lab: 'crc-spi', design: { builtin: 'bit-serial' } } });
  const { page } = banco;
  const chart = timingChart(page);
  const { present, state } = statesPanel(page);
  for (const [word, crc] of [
    ['1206', '05d7'],
    ['2203', '1488'],
  ]) {
    await banco.panel('Registers');
    await page.getByLabel('Value to write, in hex').fill(word);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Read CRC Out', exact: true }).click();
    await expect(page.getByRole('group', { name: 'CRC Out', exact: true }).getByRole('status')).toHaveText(
      crc,
    );
    await banco.panel('Timing');
    await expect(chart.value('crc_unit.final')).toHaveText(crc.toUpperCase());
    await expect(async () => {
      await page.mouse.move(...(await chart.point(0.9, 'Transactions')), { steps: 2 });
      await expect(page.getByRole('tooltip')).toHaveText(`R CRC Out → ${crc}`, { timeout: 500 });
    }).toPass({ timeout: 60_000 });
  }
  await banco.screenshot('timing-spi');
  await chart.row('Transactions').click();
  await chart.press('Home', '/');
  await page.keyboard.type('2203\n');
  await expect(chart.row('Transactions')).toHaveAccessibleName('Transactions = W Data In ← 2203');
  const far = await chart.view();
  await chart.press('Enter');
  await expect.poll(chart.view).not.toBe(far);
  await expect.poll(() => chart.linesAt(0.5, 'nSS')).toBe('bottom');
  expect(await chart.linesAt(0.96, 'nSS')).toBe('top');

  await banco.panel('States');
  await state('SHIFT_DIN').click();
  await expect(page.getByRole('radio', { name: 'crc_unit.state: SHIFT_DIN' })).toBeChecked();
  await banco.screenshot('states-crc');
  await page.getByRole('radio', { name: /^slave\.state/ }).check();
  await state('WRITE_REGISTER').click();
  await expect(present).toHaveAccessibleName(/^WRITE_REGISTER/);
  await banco.screenshot('states-slave');
});

test('a design with no machine shows its registers bit by bit', async ({ launch }) => {
  const cases = [{ name: 'five', runs: [{ bits: '10100000' }] }];
  const banco = await launch({
    project: { lab: 'recursive-encoder', design: { builtin: 'shift-registers' }, cases },
  });
  const { page } = banco;
  const chart = timingChart(page);
  await banco.panel('Timing');
  await chart.press('g');
  await page.keyboard.type('5\n');
  await expect(chart.value('reg_a')).toHaveText('10100');
  await expect(chart.value('Expected')).toHaveText('11');
  await banco.panel('States');
  await expect(page.getByRole('table', { name: 'reg_a' }).getByRole('cell')).toHaveText([
    ...'10100',
    ...'01010',
  ]);
  await banco.screenshot('states-bits');
  await banco.expectAccessible();
});
