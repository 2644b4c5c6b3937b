import { expect, test } from 'vitest';
import { playwrightCounts, Tally, vitestCounts } from './tally.mjs';

test('the closing line adds up both runners', () => {
  const tally = new Tally();
  tally.add('lint', true);
  tally.add(
    'unit',
    true,
    vitestCounts({ numPassedTests: 7, numFailedTests: 0, numPendingTests: 2, numTodoTests: 1 }),
  );
  tally.add(
    'window',
    true,
    playwrightCounts({ stats: { expected: 3, unexpected: 0, flaky: 0, skipped: 1 } }),
  );
  expect(String(tally)).toBe('10 passed, 0 failed, 4 skipped');
});

test('a step that fails without a failed test still counts, and one with failed tests counts only those', () => {
  const tally = new Tally();
  tally.add('lint', false);
  tally.add('unit', false, { passed: 5, failed: 0, skipped: 0 });
  tally.add('window', false, { passed: 1, failed: 2, skipped: 0 });
  expect(String(tally)).toBe('Failed: lint, unit, window\n6 passed, 4 failed, 0 skipped');
});
