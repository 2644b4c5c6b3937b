// Runs every ```sh block of the README and the docs, in a folder that looks like the project's root.
//
// A command must succeed, unless it names a faulty example or ends with a comment such as `# exit 1`.
// Commands that need hardware, a display or the reader's own files belong in a ```text block.
import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bancoScript, folderWith } from '../src-main/testing/helpers';
import { root } from './run.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = readdirSync(root, { withFileTypes: true })
  .flatMap((entry) =>
    entry.name === 'docs' ? readdirSync(join(root, 'docs')).map((name) => `docs/${name}`) : entry.name,
  )
  .filter((path) => path.endsWith('.md'));
const hasShell = spawnSync('sh', ['-c', 'true']).status === 0;

function commandsIn(page) {
  return [...page.matchAll(/^ *```sh\n(.*?)^ *```/gms)]
    .flatMap(([, block]) => block.replaceAll('\\\n', ' ').split('\n'))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

function expectedExit(command) {
  const stated = /#.*\bexits? (\d+)/.exec(command);
  return stated ? Number(stated[1]) : /banco check .*\/fault[sy]/.test(command) ? 1 : 0;
}

function projectRoot() {
  const tools = folderWith({
    npx: '#!/bin/sh\n[ "$1" = banco ] || exit 127\nshift\nexec "$NODE" "$BANCO" "$@"\n',
  });
  chmodSync(join(tools, 'npx'), 0o755);
  const cwd = folderWith();
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  const PATH = `${tools}${delimiter}${process.env.PATH}`;
  return {
    cwd,
    maxBuffer: 2 ** 28,
    env: { ...process.env, PATH, NODE: process.execPath, BANCO: bancoScript },
  };
}

const shell = (command, options) =>
  new Promise((resolve) => {
    const child = execFile('sh', ['-c', command], options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, output: `${stdout.slice(-2000)}${stderr}` }),
    );
    child.stdin.end();
  });

test('commands are read from sh blocks only, with their continuation lines', () => {
  const page =
    '```text\nnot this\n```\n\n```sh\n# nor this\nnpx banco a \\\n--b\n\nnpx banco c  # exit 2\n```\n';
  expect(commandsIn(page)).toEqual(['npx banco a  --b', 'npx banco c  # exit 2']);
  expect(commandsIn(page).map(expectedExit)).toEqual([0, 2]);
});

describe.each(pages.filter((path) => commandsIn(read(path)).length > 0))('%s', (path) => {
  const commands = commandsIn(read(path));

  test.runIf(hasShell)('its commands work', { timeout: 900_000 }, async () => {
    const options = projectRoot();
    const { scripts } = JSON.parse(read('package.json'));
    for (const command of commands) {
      // These would start the tests from within the tests, so they only have to exist.
      const script = /^npm (?:run )?([\w:]+)/.exec(command)?.[1];
      if (script) {
        expect.soft(['ci', 'install', 'pack', ...Object.keys(scripts)], command).toContain(script);
        continue;
      }
      const { code, output } = await shell(command, options);
      expect.soft(code, `${command}\n${output}`).toBe(expectedExit(command));
    }
  });
});

describe.each(pages)('%s', (path) => {
  test('its links lead to files', () => {
    const targets = [...read(path).matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(path), target)))).toEqual([]);
  });
});
