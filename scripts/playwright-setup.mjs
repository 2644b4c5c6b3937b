// Once before the scenarios: a runtime, a display, and a build of the present sources.
import { dirname } from 'node:path';
import { hasDisplay, startVirtualDisplay } from './display.mjs';
import { announce, electronRuntime } from './electron-runtime.mjs';
import { buildProduct } from './run.mjs';

export default async function setup() {
  const runtime = await electronRuntime();
  announce(runtime);
  // The `electron` package then gives this runtime too, as it does to `banco PROJECT`.
  if (!runtime.official) process.env.ELECTRON_OVERRIDE_DIST_PATH = dirname(runtime.executable);
  if (!buildProduct()) throw new Error('The build failed.');
  return hasDisplay() ? undefined : startVirtualDisplay();
}
