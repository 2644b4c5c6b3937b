import { defineConfig } from '@playwright/test';

export default defineConfig({
  globalSetup: './scripts/playwright-setup.mjs',
  // One window at a time: they would share the keyboard's focus and the clipboard, and a check uses every core.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Guards against hangs only: speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  projects: [
    { name: 'window', testDir: 'e2e', testIgnore: 'packages/**' },
    { name: 'packages', testDir: 'e2e/packages', timeout: 900_000 },
  ],
});
