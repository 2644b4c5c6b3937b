import { copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmCommand } from '../../scripts/run.mjs';
import { expect, root, test } from '../fixtures';
import { execute, outcomeOf, outsideEnvironment, succeed } from './outside';

async function expectWorksOnceInstalled(source: string, folder: string, home: string) {
  const cwd = join(folder, 'corso è lab');
  mkdirSync(cwd);
  const options = { cwd, env: outsideEnvironment({ BANCO_HOME: home }) };
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await succeed(npmCommand(['install', '--prefix', cwd, ...quietly, source]), options);
  const installed = ['banco/examples', 'banco/src-main', 'vite'].map((path) =>
    existsSync(join(cwd, 'node_modules', path)),
  );
  expect(installed).toEqual([true, false, false]);

  const check = async (target: string) =>
    outcomeOf(await execute(npmCommand(['exec', '--no', '--', 'banco', 'check', target, '--json']), options));
  copyFileSync(join(root, 'examples', 'recursive-encoder', 'shift-registers.vhd'), join(cwd, 'mine.vhd'));
  expect(await check('builtin:single-fsm')).toEqual({ code: 0, ran: ['model'], rules: [] });
  expect(await check('mine.vhd')).toEqual({ code: 0, ran: ['ghdl', 'netlist'], rules: [] });
}

test("installed from npm pack's tarball, banco checks a built-in design and a VHDL file", async ({
  folder,
  home,
}) => {
  const env = outsideEnvironment({ BANCO_SKIP_BUILD: '1' });
  await succeed(npmCommand(['pack', '--pack-destination', folder]), { cwd: root, env });
  await expectWorksOnceInstalled(join(folder, readdirSync(folder)[0]), folder, home);
});

test('installed from a git URL, banco builds itself and does the same', async ({ folder, home }) => {
  // A repository of the files as they are now, committed or not.
  const repository = join(folder, 'banco.git');
  await succeed(['git', ['init', '--quiet', '--bare', repository]]);
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((one) => [
    '-c',
    one,
  ]);
  const git = (...args: string[]) =>
    succeed(['git', [...settings, `--git-dir=${repository}`, `--work-tree=${root}`, ...args]], { cwd: root });
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--message=The present files');
  await expectWorksOnceInstalled(`git+${pathToFileURL(repository)}`, folder, home);
});
