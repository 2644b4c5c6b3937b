import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from './run.mjs';

const linter = new ESLint({ cwd: root });

async function refused(filePath, from) {
  const [{ messages }] = await linter.lintText(`import '${from}';\n`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['shared/any.ts', 'node:fs'],
  ['shared/any.ts', 'vue'],
  ['src-renderer/any/any.ts', '../../src-main/check/run-check'],
  ['src-renderer/any/any.ts', 'electron'],
  ['src-main/labs/any/any.ts', '../../engines/player'],
  ['src-main/engines/any.ts', '../labs'],
  ['src-main/check/any.ts', '../cli/terminal'],
  ['src-main/cli/any.ts', 'electron'],
])('the linter keeps %s from importing %s', async (file, from) => {
  expect(await refused(file, from)).toEqual(['no-restricted-imports']);
});

test('and lets imports point down', async () => {
  expect(await refused('src-main/check/any.ts', '../labs')).toEqual([]);
});
