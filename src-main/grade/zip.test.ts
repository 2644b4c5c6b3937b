import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/helpers';
import { unpackZip, zipAllowance } from './zip';

const zipOf = (files, options = {}) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, [strToU8(text), options]])),
    ),
  );

const centralHeader = (zip) => zip.indexOf('PK\x01\x02', 0, 'latin1');

/** Unpacks two levels down, and gives every file that appeared anywhere. */
async function unpack(zip, allowance = zipAllowance()) {
  const [file, around] = [join(folderWith(), 'a.zip'), folderWith()];
  writeFileSync(file, zip);
  const problem = await unpackZip(file, join(around, 'x', 'in'), allowance).catch((error) => error.problem);
  const files = readdirSync(around, { recursive: true })
    .filter((path) => statSync(join(around, path)).isFile())
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(around, path), 'utf8')]);
  return { problem, files: Object.fromEntries(files) };
}

describe('unpacking a zip', () => {
  it('keeps folders and accents, takes backslashes as Windows means them, and drops clutter', async () => {
    const zip = zipOf({ 'però/a b.vhd': 'a', 'src\\b.vhd': 'b', '__MACOSX/._a.vhd': 'junk', './c.vhd': 'c' });
    expect(await unpack(zip)).toEqual({
      problem: undefined,
      files: { 'x/in/però/a b.vhd': 'a', 'x/in/src/b.vhd': 'b', 'x/in/c.vhd': 'c' },
    });
  });

  it('reads a name in the old code page, and one in UTF-8 that is not marked as such', async () => {
    const old = Buffer.from(
      zipOf({ 'perQQ.vhd': 'a' }).toString('latin1').replaceAll('perQQ', 'per\x95x'),
      'latin1',
    );
    expect((await unpack(old)).files).toEqual({ 'x/in/peròx.vhd': 'a' });
    const mac = Buffer.from(
      zipOf({ 'perQQ.vhd': 'a' }).toString('latin1').replaceAll('perQQ', 'per\xc3\xb2'),
      'latin1',
    );
    expect((await unpack(mac)).files).toEqual({ 'x/in/però.vhd': 'a' });
  });

  it.each([
    '../out.vhd',
    'a/../../out.vhd',
    '..\\out.vhd',
    '/out.vhd',
    'C:\\out.vhd',
    'c:out.vhd',
    '\\\\host\\out.vhd',
  ])('refuses %s before it writes anything', async (name) => {
    const { problem, files } = await unpack(zipOf({ 'first.vhd': 'a', [name]: 'b' }));
    expect(problem).toMatchObject({ kind: 'design', rule: 'unsafe-source' });
    expect(problem.text.en).toContain(name);
    expect(files).toEqual({});
  });

  it('makes no link, device or hidden stream', async () => {
    expect((await unpack(zipOf({ 'link.vhd': '../..' }, { os: 3, attrs: 0o120777 << 16 }))).files).toEqual(
      {},
    );
    const { files } = await unpack(zipOf({ 'con.vhd': 'a', 'ab.vhd:stream': 'b' }));
    expect(files).toEqual({ 'x/in/_con.vhd': 'a', 'x/in/ab.vhd_stream': 'b' });
  });

  it('refuses by name what is over a limit', async () => {
    const huge = zipOf({ 'a.vhd': 'a'.repeat(100) });
    huge.writeUInt32LE(257 * 2 ** 20, centralHeader(huge) + 24);
    expect(await unpack(huge)).toMatchObject({
      problem: { text: { en: expect.stringContaining('256 MB') } },
    });
    const many = zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`f${index}`, ''])), {
      level: 0,
    });
    const { problem, files } = await unpack(many);
    expect([problem.text.en, files]).toEqual(['More than 10,000 entries, the limit for a zip.', {}]);
  });

  it('stops an entry that is larger than it says', async () => {
    const zip = zipOf({ 'a.vhd': 'a'.repeat(5e6) });
    zip.writeUInt32LE(10, centralHeader(zip) + 24);
    const { problem, files } = await unpack(zip);
    expect(problem.text.en).toMatch(/cannot be unpacked: too many bytes/);
    expect(Object.values(files).join('').length).toBeLessThanOrEqual(10);
  });

  it('never passes damage off as a source', async () => {
    const zip = zipOf({ 'a.vhd': 'x <= a and b;' }, { level: 0 });
    expect((await unpack(zip.subarray(0, 40))).problem.text.en).toMatch(/^The zip cannot be unpacked/);
    zip.write('xor', zip.indexOf('and'));
    expect((await unpack(zip)).problem.text.en).toBe('The zip cannot be unpacked: "a.vhd" is damaged.');
  });

  it('does not blame the design for a password', async () => {
    const zip = zipOf({ 'a.vhd': 'a'.repeat(100) });
    zip[centralHeader(zip) + 8] |= 1;
    expect((await unpack(zip)).problem).toMatchObject({
      kind: 'input',
      text: { en: expect.stringContaining('password') },
    });
  });
});
