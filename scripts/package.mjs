// `npm run package` builds this system's installers into release/; `npm run package -- --dir` only the unpacked app.
// `--out FOLDER` puts them elsewhere.
import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies, modulesAreLinked } from './dependencies.mjs';
import { announce, electronRuntime } from './electron-runtime.mjs';
import { buildProduct, main, root } from './run.mjs';

/**
 * @param {import('./electron-runtime.mjs').Runtime} runtime
 * @returns {import('electron-builder').Configuration}
 */
function onStandIn({ executable, version }) {
  return {
    electronDist: dirname(executable),
    electronVersion: version,
    // The stand-in's loader sits where Banco is about to go.
    afterExtract: ({ appOutDir }) =>
      rmSync(join(appOutDir, 'resources', 'app'), { recursive: true, force: true }),
  };
}

await main(async () => {
  const { dir, out } = parseArgs({ options: { dir: { type: 'boolean' }, out: { type: 'string' } } }).values;
  ensureDependencies();
  // electron-builder would leave serialport's own dependencies out, and only mention it.
  if (modulesAreLinked())
    throw new Error('node_modules is a link. Packaging needs one of its own: remove it and try again.');
  const runtime = await electronRuntime();
  announce(runtime);
  if (!runtime.official && !dir) {
    throw new Error(
      'Installers are built only on the official Electron. "npm run package -- --dir" works on this one.',
    );
  }
  if (!buildProduct()) return false;
  const { build } = await import('electron-builder');
  await build({
    projectDir: root,
    dir,
    publish: 'never',
    config: {
      ...(out && { directories: { output: resolve(out) } }),
      ...(!runtime.official && onStandIn(runtime)),
    },
  });
  return true;
});

// electron-builder hooks the natural end of the process, and would turn a failure's exit code into 0.
process.exit();
