import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.test.*', 'e2e/**', 'src-main/testing/**'];

/** Each folder of src-main, with the other folders that it may import. */
const bottom = ['system'];
const middle = [...bottom, 'formats', 'waves', 'hdl', 'labs', 'engines'];
const upper = [...middle, 'check', 'board', 'projects', 'reports', 'grade', 'studio'];
const mayImport = {
  system: [],
  waves: bottom,
  formats: [...bottom, 'waves'],
  hdl: [...bottom, 'formats'],
  labs: [...bottom, 'formats', 'waves'],
  engines: [...bottom, 'formats', 'waves', 'hdl'],
  studio: middle,
  check: middle,
  projects: [...middle, 'check'],
  board: [...middle, 'check'],
  reports: [...middle, 'check'],
  grade: [...middle, 'check', 'projects', 'reports'],
  cli: upper,
  desktop: upper,
};

const ban = (regex, message) => ({ regex, message });
const electron = ban('^electron(/|$)', 'Only src-main/desktop imports Electron.');
const node = ban('^node:', 'This code also runs in the renderer, which has no Node.');
const view = ban('^(vue|pinia|chart\\.js)(/|$)|src-renderer', 'Only the renderer has a user interface.');
const main = ban('src-main', 'Reach the main process through shared/ipc.ts.');

function restrict(files, patterns) {
  return { files, ignores: tests, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layer([folder, allowed]) {
  const banned = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const upward = ban(
    `^(\\.\\./)+(${banned.join('|')})(/|$)`,
    `${folder} may import only: ${allowed.join(', ')}.`,
  );
  return restrict(
    [`src-main/${folder}/**`],
    folder === 'desktop' ? [upward, view] : [upward, view, electron],
  );
}

export default ts.config(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['src-renderer/**', 'e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/no-bare-strings-in-template': 'error' },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  restrict(['shared/**'], [node, electron, view, main]),
  restrict(['src-renderer/**'], [node, electron, main]),
  Object.entries(mayImport).map(layer),
);
