import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Worker threads and the command line run from the build, and no test touches the user's settings. */
export default function setup() {
  if (!process.env.BANCO_SKIP_BUILD)
    execFileSync(process.execPath, ['scripts/build.mjs', 'main'], { stdio: 'inherit' });
  const home = mkdtempSync(join(tmpdir(), 'test-home-'));
  process.env.BANCO_HOME = home;
  return () => rmSync(home, { recursive: true, force: true });
}
