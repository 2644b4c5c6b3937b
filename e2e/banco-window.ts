import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, type ElectronApplication, type Page } from '@playwright/test';

/** A running Banco, and the things that a user does outside its page. */
export class BancoWindow {
  /** What went wrong in the page. Anything left here fails the test. */
  readonly errors: string[] = [];
  private readonly process;
  private readonly exited: Promise<unknown>;

  constructor(
    readonly app: ElectronApplication,
    readonly page: Page,
  ) {
    this.process = app.process();
    this.exited = new Promise((resolve) => this.process.once('exit', resolve));
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  get verdict() {
    return this.page.getByTestId('verdict');
  }

  /** The page is made as large as a maximised window has it on a 1366 x 768 screen. */
  async ready() {
    await this.page.getByRole('tab').first().waitFor();
    await this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1366, 728));
  }

  async panel(name: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  /** Runs a check to its end. */
  async check() {
    await this.page.keyboard.press('F5');
    await this.checked();
  }

  async checked() {
    await expect(this.verdict).toHaveAttribute('aria-busy', 'false', { timeout: 200_000 });
  }

  /** Clicks an item of the native menu, by the id of its command. */
  async menu(id: string) {
    const click = ({ Menu }, wanted: string) => {
      const item = Menu.getApplicationMenu()?.getMenuItemById(wanted);
      if (item?.enabled) item.click();
      return item?.enabled === true;
    };
    await expect.poll(() => this.app.evaluate(click, id), { message: `the menu item ${id}` }).toBe(true);
  }

  /** Answers the native dialog that asks for files, which no test can click. With no paths, it is cancelled. */
  async willChoose(...paths: string[]) {
    await this.app.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: filePaths.length === 0, filePaths });
    }, paths);
  }

  async willSave(path?: string) {
    await this.app.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: !filePath, filePath });
    }, path ?? '');
  }

  /** Drops files as the system does, so the page gets a trusted event. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 700, y: 20, data });
    }
    await session.detach();
  }

  async setLook({ theme, language }: { theme?: 'light' | 'dark'; language?: 'system' | 'en' | 'it' }) {
    await this.menu('settings');
    const dialog = this.page.getByRole('dialog');
    for (const [group, value] of [language, theme].entries())
      if (value) await dialog.getByRole('radiogroup').nth(group).locator(`input[value=${value}]`).check();
    await this.page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  }

  /** Axe finds nothing serious in what is on the screen. */
  async expectAccessible() {
    // Its newer mode opens a second page, which Electron cannot.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const found = serious.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect.soft(found).toEqual([]);
  }

  /** Saves a picture in the folder named by BANCO_SHOTS, if there is one. */
  async screenshot(name: string) {
    const folder = process.env.BANCO_SHOTS;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  /** Presses the window's close button. Banco may ask a question first. */
  async askToClose() {
    await this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  }

  async closed() {
    await this.exited;
  }

  async quit() {
    await this.askToClose();
    await this.closed();
  }

  async crash() {
    this.process.kill('SIGKILL');
    await this.closed();
  }

  /** Ends Banco whatever state the test left it in. */
  async end() {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    await this.app
      .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()))
      .catch(() => undefined);
    await this.closed();
  }
}
