import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { rbf } from '../src-main/testing/board-files';
import { servedBoard } from '../src-main/testing/served-board';
import { expect, test as base } from './fixtures';

export { expect };
export const boardProject = { lab: 'crc-spi', design: { builtin: 'bit-serial' }, board: { fpga: 'top.rbf' } };

/** Opens a port as another program would. Gives the function that lets it go. */
async function hold(path) {
  const port = new SerialPort({ path, baudRate: 9600, autoOpen: false });
  expect(await new Promise((resolve) => port.open(resolve))).toBeNull();
  return () => new Promise((resolve) => port.close(resolve));
}

/** Adds `board`: a virtual board on two pseudo-terminals, with an image for it in the test's folder. */
export const test = base.extend({
  async board({ folder }, use) {
    writeFileSync(join(folder, 'top.rbf'), rbf(210_000));
    const board = await servedBoard();
    const back = () => expect.poll(() => existsSync(board.ports.loader)).toBe(true);
    await use({ ...board, back, hold });
    await board.stop();
  },
});

export function boardPanel(banco, folder) {
  const { page } = banco;
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    button,
    verdict: page.getByTestId('board-verdict'),
    step: (name) => page.locator(`[data-step=${name}]`),
    async typePort(name, path) {
      await page.getByRole('combobox', { name }).selectOption('Type a path…');
      await page.getByRole('textbox', { name }).fill(path);
      await page.keyboard.press('Enter');
    },
    /** Presses a button that saves a file, and gives the file's text. */
    async saved(label, name) {
      const path = join(folder, name);
      await banco.willSave(path);
      await button(label).click();
      await expect.poll(() => existsSync(path)).toBe(true);
      return readFileSync(path, 'utf8');
    },
  };
}
