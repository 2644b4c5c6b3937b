// Builds the named parts of vite.config.ts; with no names, the whole product.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const named = process.argv.slice(2);

process.chdir(root);
for (const mode of named.length > 0 ? named : ['main', 'preload', 'renderer']) {
  await build({ mode, configFile: 'vite.config.ts', logLevel: 'warn' });
}
