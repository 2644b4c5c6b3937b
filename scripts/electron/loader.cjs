// The stand-in runtime's default app: like `electron FOLDER`, it starts the app in the folder that is named.
const { basename, join, resolve } = require('node:path');
const { app } = require('electron');

// Node has this from 20.16 on, and Playwright's `evaluate` depends on it.
process.getBuiltinModule ??= require;
Object.defineProperty(process, 'defaultApp', { value: true });

const folder = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.');
const manifest = require(join(folder, 'package.json'));

// The calls that Electron's own default app makes; its types leave two of them out.
const inner = /** @type {typeof app & Record<'setAppPath' | 'setVersion', (value: string) => void>} */ (app);
inner.setName(manifest.productName ?? manifest.name ?? basename(folder));
inner.setVersion(manifest.version ?? '0.0.0');
inner.setAppPath(folder);

require(join(folder, manifest.main));
