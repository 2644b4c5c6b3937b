import { join } from 'node:path';
import { expect, test } from './fixtures';
import { timingChart } from './timing-chart';
import { copyDesign, smallProject, workbench } from './workbench';

test('the area follows the source, and a mismatch is shown on the netlist', async ({ launch, folder }) => {
  const source = copyDesign('faults/latch', join(folder, 'encoder.vhd'));
  const banco = await launch({
    project: smallProject({ paths: ['encoder.vhd'] }, { settings: { suite: 'none' } }),
  });
  const { page } = banco;
  const { button, findings, tab } = workbench(page);
  const figure = (key) => page.getByTestId(`area-${key}`);
  const latches = page.getByRole('region', { name: 'Latches by signal' });
  const slowly = { timeout: 200_000 };

  await banco.panel('Area');
  await button('Synthesize').click();
  await expect(figure('latches')).toHaveText('8', slowly);
  await expect(figure('flipFlops')).toHaveText('65');
  await expect(figure('cyclesPerByte')).toHaveText('12');
  await expect(latches).toContainText('o_data');
  await banco.screenshot('area');
  await banco.expectAccessible();

  await test.step('a latch leads to its line', async () => {
    await latches.getByRole('button', { name: 'encoder.vhd:36' }).click();
    await expect(tab).toHaveText('Source');
    await banco.panel('Area');
  });

  await test.step('a saved source is measured again, beside what it was', async () => {
    copyDesign('faults/synthesis-mismatch', source);
    await expect(figure('latches')).toHaveText('0', slowly);
    await expect(figure('latches').locator('..')).toContainText('was 8');
    await expect(latches).toBeHidden();
    await banco.screenshot('area-changed');
  });

  await test.step("Show replays the netlist, with the source's names", async () => {
    await banco.check();
    await expect(findings).toContainText('The source passes this case, but the synthesized design fails it.');
    await findings.getByRole('button', { name: /^Show/ }).first().click();
    await banco.panel('Timing');
    await expect(timingChart(page).value('state')).toHaveText('WRITE_HIGH', slowly);
    await banco.screenshot('mismatch');
  });
});
