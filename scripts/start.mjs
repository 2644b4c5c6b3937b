// `npm start`: installs what is missing, builds, and opens the window on an example, or on the project that is named.
import { resolve } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { hasDisplay } from './display.mjs';
import { announce, electronRuntime } from './electron-runtime.mjs';
import { buildProduct, main, node, root, run } from './run.mjs';
import { ensureSystemPackages, needs } from './system-packages.mjs';

const [named] = process.argv.slice(2);
const project = named
  ? resolve(process.env.INIT_CWD ?? '.', named)
  : resolve(root, 'examples', 'memory-encoder', 'memory-encoder.banco');

await main(async () => {
  ensureDependencies();
  if (!ensureSystemPackages(hasDisplay() ? needs.window : [], needs.ghdl)) return false;
  if (!buildProduct()) return false;
  if (!hasDisplay()) {
    console.error('There is no display to open the window on, so the project is checked here instead.\n');
    return node(['bin/banco.cjs', 'check', project]);
  }
  const runtime = await electronRuntime();
  announce(runtime);
  // An editor's terminal may set this, and Electron would then start as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  return run(runtime.executable, [...runtime.args, root, project]);
});
