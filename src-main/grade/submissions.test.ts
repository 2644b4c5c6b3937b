import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/helpers';
import { listSubmissions, shardOf } from './submissions';

it("takes each file and subfolder, but not a system's clutter or the run's own output", async () => {
  const names = [
    'b.vhd',
    'a/x.vhd',
    'c.zip',
    '.DS_Store',
    'Thumbs.db',
    '__MACOSX/x',
    '~$marks.xlsx',
    'grades.csv',
  ];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  const submissions = await listSubmissions(folder, [join(folder, 'grades.csv')]);
  expect(submissions.map(({ name, id }) => [name, id])).toEqual([
    ['a', 'a'],
    ['b.vhd', 'b.vhd'],
    ['c.zip', 'c.zip'],
  ]);
});

it.runIf(process.platform === 'linux')('gives awkward names files of their own', async () => {
  const names = [
    'A.vhd',
    'a.vhd',
    'x?.vhd',
    'x*.vhd',
    'nul',
    'line\nbreak',
    `${'è'.repeat(120)}1`,
    `${'è'.repeat(120)}2`,
  ];
  const ids = (await listSubmissions(folderWith(Object.fromEntries(names.map((name) => [name, '']))))).map(
    ({ id }) => id,
  );
  expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(names.length);
  for (const id of ids) expect(id).toMatch(/^(?!nul)[\wè.-]{1,60}$/);
});

it('says why a folder cannot be graded', async () => {
  const folder = folderWith({ '.hidden': '' });
  await expect(listSubmissions(folder)).rejects.toThrow('holds no submission');
  await expect(listSubmissions(join(folder, '.hidden'))).rejects.toThrow('This is a file');
  await expect(listSubmissions(join(folder, 'absent'))).rejects.toThrow('no such file or folder');
});

it('shares a class out evenly, each submission once', () => {
  const property = fc.property(fc.nat(60), fc.integer({ min: 1, max: 12 }), (size, count) => {
    const all = Array.from({ length: size }, (_, index) => index);
    const shards = Array.from({ length: count }, (_, index) => shardOf(all, { index: index + 1, count }));
    expect(shards.flat().sort((a, b) => a - b)).toEqual(all);
    const sizes = shards.map((shard) => shard.length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 9 });
});
