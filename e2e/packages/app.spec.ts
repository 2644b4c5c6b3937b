// The unpacked app, built by the command that builds the installers, and run from a folder outside the checkout.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { electronRuntime } from '../../scripts/electron-runtime.mjs';
import { servedBoard } from '../../src-main/testing/served-board';
import { expect, root, test } from '../fixtures';
import { execute, outcomeOf, outsideEnvironment, succeed } from './outside';

const layout = {
  linux: { folder: /^linux.*unpacked$/, executable: 'banco', resources: 'resources' },
  win32: { folder: /^win.*unpacked$/, executable: 'Banco.exe', resources: 'resources' },
  darwin: {
    folder: /^mac/,
    executable: 'Banco.app/Contents/MacOS/Banco',
    resources: 'Banco.app/Contents/Resources',
  },
}[process.platform];
const example = (...path: string[]) => join(root, 'examples', 'memory-encoder', ...path);

let out: string;
let app: string;

test.beforeAll(async () => {
  test.setTimeout(900_000);
  out = realpathSync(mkdtempSync(join(tmpdir(), 'test-app è ')));
  const env = { ...process.env, BANCO_SKIP_BUILD: '1' };
  await succeed([process.execPath, ['scripts/package.mjs', '--dir', '--out', out]], { cwd: root, env });
  app = join(
    out,
    readdirSync(out).find((name) => layout.folder.test(name)),
  );
  if (!(await electronRuntime()).official) letPlaywrightIn();
});

/** Playwright needs a function that the stand-in's Node lacks, and only a checkout has the loader that adds it. */
function letPlaywrightIn() {
  const entry = join(app, layout.resources, 'app', 'dist', 'main', 'desktop.cjs');
  const source = readFileSync(entry, 'utf8');
  // On Linux the packaged file may be a hard link to the checkout's.
  rmSync(entry);
  writeFileSync(entry, `${source}\nprocess.getBuiltinModule ??= require;\n`);
}

test.afterAll(() => rmSync(out, { recursive: true, force: true, maxRetries: 5 }));

test('it holds no link back to the checkout, and no tool of the build', () => {
  const resources = join(app, layout.resources);
  const paths = readdirSync(resources, { recursive: true }).map((path) =>
    realpathSync(join(resources, path)),
  );
  expect(paths.filter((path) => !path.startsWith(app + sep))).toEqual([]);
  const modules = readdirSync(join(resources, 'app', 'node_modules'));
  expect(modules).toEqual(expect.arrayContaining(['serialport', '@yowasp']));
  expect(modules).not.toContain('vite');
});

test('its window opens an example, checks VHDL on both engines and grades a class', async ({
  launch,
  folder,
}) => {
  const banco = await launch({ packaged: join(app, layout.executable) });
  const { page } = banco;
  expect(await banco.app.evaluate(({ app }) => app.getAppPath())).toBe(join(app, layout.resources, 'app'));
  await page
    .getByRole('button', { name: /example/i })
    .first()
    .click();
  await expect(banco.verdict).toContainText('Passed');

  const handIns = join(folder, 'hand-ins');
  mkdirSync(handIns);
  copyFileSync(example('plain.vhd'), join(handIns, 'plain.vhd'));
  await banco.willChoose(handIns);
  await banco.menu('grade-class');
  await page.getByLabel('Estimate area').uncheck();
  await page.getByRole('button', { name: 'Grade', exact: true }).click();
  await expect(page.getByTestId('class-status')).toHaveText('1 submission: 1 passes, 0 fail', {
    timeout: 200_000,
  });

  await page.getByRole('button', { name: 'plain.vhd' }).click();
  await expect(page.getByRole('tab', { name: 'Source' })).toHaveAttribute('aria-selected', 'true');
  await expect(banco.verdict).toContainText('Passed', { timeout: 200_000 });
  await banco.checked();
  const report = join(folder, 'report.html');
  await banco.willSave(report);
  await banco.menu('export-html');
  await expect.poll(() => existsSync(report)).toBe(true);
  expect(readFileSync(report, 'utf8')).toMatch(
    /(\d+) of \1 cases passed on ghdl · ([\d,]+) of \2 cases passed on netlist/,
  );
  await banco.screenshot('packaged');
});

test('its window talks to a serial port', async ({ launch }) => {
  test.skip(process.platform === 'win32', 'Windows has no pseudo-terminals');
  const board = await servedBoard();
  try {
    const banco = await launch({ packaged: join(app, layout.executable), settings: { ports: board.ports } });
    await banco.panel('Board');
    const input = banco.page.getByRole('textbox', { name: 'Text to send' });
    for (const line of ['w001206', 'r01']) {
      await input.fill(line);
      await input.press('Enter');
    }
    await expect(banco.page.getByRole('textbox', { name: 'Console output' })).toContainText(
      'register 01: 05d7',
    );
  } finally {
    await board.stop();
  }
});

test('its command line needs no Node', async ({ folder, home }) => {
  const launcher = join(app, layout.resources, 'bin', 'banco');
  const banco = (...args: string[]) =>
    execute(process.platform === 'win32' ? [`"${launcher}.cmd"`, args, { shell: true }] : [launcher, args], {
      cwd: folder,
      env: outsideEnvironment({ BANCO_HOME: home }),
    });
  copyFileSync(example('faults', 'done-not-held.vhd'), join(folder, 'mine.vhd'));
  const checked = await banco('check', 'mine.vhd', '--engine', 'ghdl', '--json');
  expect(outcomeOf(checked)).toEqual({ code: 1, ran: ['ghdl'], rules: ['done-not-held'] });
  expect(await banco('board', 'ports')).toMatchObject({ code: 0, stderr: '' });
});
