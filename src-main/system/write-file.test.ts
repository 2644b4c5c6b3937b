import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/helpers';
import { shippedFile } from './paths';
import { writeWhole } from './write-file';

const posix = process.platform !== 'win32';

/** Runs a script that has `writeWhole`, in a process of its own that can be limited or killed. */
async function writer(script, limit = 'unlimited') {
  const outDir = folderWith();
  await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { '@shared': shippedFile('shared') } },
    ssr: { noExternal: true },
    build: {
      ssr: join(__dirname, 'write-file.ts'),
      outDir,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'write.cjs' } },
    },
  });
  const code = `const { writeWhole } = require('./write.cjs'); ${script}`;
  return spawn('sh', ['-c', `ulimit -f ${limit}; exec "$0" -e "$1"`, process.execPath, code], {
    cwd: outDir,
  });
}

describe('writeWhole', () => {
  it.runIf(posix)('leaves the old file whole when the disk fills up in mid-write', async () => {
    const folder = folderWith({ 'p.banco': 'old' });
    const file = JSON.stringify(join(folder, 'p.banco'));
    const child = await writer(
      `writeWhole(${file}, 'x'.repeat(1e6)).catch((error) => console.log(error.message))`,
      '8',
    );
    const [said] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    expect(said.join('')).toContain('no room left on the disk');
    expect(readFileSync(join(folder, 'p.banco'), 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['p.banco']);
  });

  it.runIf(posix)('leaves the old file whole when it is killed in mid-write', async () => {
    const file = join(folderWith({ 'p.banco': 'old' }), 'p.banco');
    const chunks = `function* () { for (let i = 0; i < 99; i++) yield 'x'.repeat(1e5); process.kill(process.pid, 'SIGKILL'); }`;
    const child = await writer(`writeWhole(${JSON.stringify(file)}, (${chunks})())`);
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  it('leaves the old file whole when its data fails to come', async () => {
    const folder = folderWith({ 'a.vcd': 'old' });
    function* chunks() {
      yield 'new';
      throw new Error('no more');
    }
    await expect(writeWhole(join(folder, 'a.vcd'), chunks())).rejects.toThrow('no more');
    expect(readFileSync(join(folder, 'a.vcd'), 'utf8')).toBe('old');
  });

  it.runIf(posix)('writes through a link', async () => {
    const folder = folderWith({ real: 'old' });
    symlinkSync('real', join(folder, 'link'));
    await writeWhole(join(folder, 'link'), 'è new');
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('è new');
  });
});
