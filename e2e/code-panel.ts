import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { BancoWindow } from './banco-window';

/** The Code panel, as a user works it. */
export class CodePanel {
  constructor(
    private readonly window: BancoWindow,
    private readonly folder: string,
  ) {}

  button(name: string | RegExp) {
    return this.window.page.getByRole('tabpanel').getByRole('button', { name, exact: true });
  }

  field(name: string) {
    return this.window.page.getByRole('textbox', { name, exact: true });
  }

  fact(name: string) {
    return this.window.page.locator(`dt:text-is("${name}") + dd`);
  }

  async choose(name: string) {
    await this.window.page.getByRole('radio', { name, exact: true }).check();
  }

  async preset(label: string) {
    await this.window.page.getByRole('combobox', { name: 'Preset' }).selectOption({ label });
  }

  /** Presses a button that saves a file, and reads that file. */
  async saved(button: string, name: string) {
    const path = join(this.folder, name);
    rmSync(path, { force: true });
    await this.window.willSave(path);
    await this.button(button).click();
    await expect(() => readFileSync(path)).toPass();
    return readFileSync(path);
  }
}
