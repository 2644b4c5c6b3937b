// Running programs as someone would who has no checkout.
import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect, root } from '../fixtures';

/** `npm run` puts the checkout's tools on the PATH and its own settings in the environment. */
export function outsideEnvironment(more = {}) {
  const ours = /^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|BANCO_|ELECTRON_|NODE_PATH)/i;
  const entries = Object.entries(process.env).flatMap(([name, value = '']) => {
    if (name.toUpperCase() !== 'PATH') return ours.test(name) ? [] : [[name, value]];
    return [
      [
        name,
        value
          .split(delimiter)
          .filter((folder) => !folder.startsWith(root))
          .join(delimiter),
      ],
    ];
  });
  return { ...Object.fromEntries(entries), ...more };
}

export function execute([program, args, needed = {}], options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { ...needed, ...options, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export async function succeed(command, options) {
  const { code, stdout, stderr } = await execute(command, options);
  expect(code, `${command[1].join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Which engines of a `banco check --json` ran cases, and the rules that were broken. */
export function outcomeOf({ code, stdout, stderr }) {
  expect(stderr).toBe('');
  const { engines, findings } = JSON.parse(stdout);
  const ran = engines.filter(({ cases }) => cases > 0).map(({ name }) => name);
  return { code, ran, rules: findings.map(({ rule }) => rule) };
}
