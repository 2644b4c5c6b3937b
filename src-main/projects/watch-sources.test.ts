import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../testing/helpers';
import { watchSources } from './watch-sources';

test('a save from before the watch was ready is told, and an older one or one dated in the future is not', async () => {
  const [older, future, fresh] = [-120, 3600, -30].map((seconds) => {
    const folder = folderWith({ 'design.vhd': '' });
    const saved = Date.now() / 1000 + seconds;
    utimesSync(join(folder, 'design.vhd'), saved, saved);
    const told = vi.fn();
    onTestFinished(watchSources([folder], told, Date.now() - 60_000));
    return told;
  });
  await vi.waitFor(() => expect(fresh).toHaveBeenCalled(), { timeout: 60_000 });
  expect([older.mock.calls, future.mock.calls]).toEqual([[], []]);
});
