import { describe, expect, it } from 'vitest';
import { banco, folderWith } from '../../testing/helpers';

const env = { DISPLAY: '', WAYLAND_DISPLAY: '' };

describe('banco [PROJECT]', () => {
  it('takes a bare word for a mistyped command, even beside a folder of that name', async () => {
    const { code, stderr } = await banco(['chekc', 'a.vhd'], { env, cwd: folderWith({ 'chekc/a.vhd': '' }) });
    expect(code).toBe(2);
    expect(stderr).toContain("unknown command 'chekc'");
  });

  it("points to a command's own help when its arguments are wrong", async () => {
    const { code, stderr } = await banco(['check'], { env });
    expect(code).toBe(2);
    expect(stderr).toContain("'banco check --help' shows how it is used.");
  });

  it('names a missing or broken project, and opens no window', async () => {
    const cwd = folderWith({ 'broken.banco': '{\n  "version": 1,\n  lab\n}' });
    expect(await banco(['broken.banco'], { env, cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('broken.banco:3: '),
    });
    expect(await banco(['absent.banco'], { env, cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('absent.banco: '),
    });
  });

  it.runIf(process.platform === 'linux')('says so when there is no display', async () => {
    const { code, stderr } = await banco([], { env });
    expect(code).toBe(3);
    expect(stderr).toContain('no display');
  });
});
