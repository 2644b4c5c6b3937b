import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { root } from './fixtures';

export const twoBytes = { name: 'two bytes', runs: [{ ram: [{ address: 0, bytes: [2, 162, 75] }] }] };

/** A project of the memory lab that is checked in a moment: its own cases only, on the first engine. */
export function smallProject(design: object, rest: object = {}) {
  const settings = { suite: 'none', engines: 'paths' in design ? ['ghdl'] : [] };
  return { lab: 'memory-encoder', design, settings, cases: [twoBytes], ...rest };
}

/** Puts one of the memory lab's example designs, such as `faults/no-done`, at this path. */
export function copyDesign(name: string, path: string) {
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(join(root, 'examples', 'memory-encoder', `${name}.vhd`), path);
  return path;
}

/** The parts of the window that every lab has, and the bytes of the Memory panel. */
export function workbench(page: Page) {
  const cases = page.getByRole('listbox', { name: 'The project’s cases' });
  const findings = page.getByRole('region', { name: 'Findings' });
  return {
    cases: cases.getByRole('option'),
    selectedCase: cases.getByRole('option', { selected: true }),
    generated: page.getByRole('listbox', { name: 'Generated cases' }).getByRole('option'),
    findings,
    notices: page.getByRole('region', { name: 'Notices' }),
    sidebar: page.getByRole('complementary', { name: 'Design and cases' }),
    dialog: page.getByRole('dialog'),
    tab: page.getByRole('tablist', { name: 'Panels' }).getByRole('tab', { selected: true }),
    clock: page.getByRole('spinbutton', { name: 'Clock at the cursor' }),
    unsaved: page.getByRole('img', { name: 'Unsaved changes' }),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    byte: (layer: string, address: number) =>
      page.locator(`[data-layer=${layer}][data-address="${address}"]`),
  };
}
