#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const built = join(root, 'dist', 'main', 'cli.cjs');

/** A checkout builds itself on first use. The build talks on standard error: standard output may be JSON. */
function build() {
  const script = join(root, 'scripts', 'build.mjs');
  if (!existsSync(script)) return 'This copy of Banco has no dist folder. Install it again.';
  if (!existsSync(join(root, 'node_modules', 'vite')))
    return `Banco is not built yet. Run "npm ci" in ${root}`;
  console.error('Building Banco, once.');
  const { status } = require('node:child_process').spawnSync(process.execPath, [script], {
    stdio: ['ignore', 2, 2],
  });
  return status === 0 ? undefined : 'Banco could not be built; the reason is above.';
}

const obstacle = existsSync(built) ? undefined : build();
if (obstacle) {
  console.error(`error: ${obstacle}`);
  process.exitCode = 3;
} else {
  require(built);
}
