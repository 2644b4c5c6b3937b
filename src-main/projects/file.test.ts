import { readFileSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectSchema } from '@shared/project';
import { folderWith } from '../testing/helpers';
import { formatProject, openProject, parseProject, saveProject } from './file';
import { migrate } from './migrate';

const frozen = join(__dirname, 'frozen', 'version-1.banco');
const frozenText = readFileSync(frozen, 'utf8');
const minimal = { version: 1, lab: 'memory-encoder', design: { builtin: 'single-fsm' } };
const written = (changes) => JSON.stringify({ ...minimal, ...changes }, null, 2);

describe('a version 1 file', () => {
  it('opens with all that it holds', async () => {
    const project = await openProject(frozen);
    expect(project.design).toEqual({
      paths: [join(__dirname, 'frozen', 'src', 'codificatore è.vhd'), join(__dirname, 'common')],
    });
    expect(project.board).toEqual({ fpga: join(__dirname, 'frozen', 'output', 'fpga-user.rbf') });
    expect(project.settings).toEqual(JSON.parse(frozenText).settings);
    expect(project.cases).toEqual(JSON.parse(frozenText).cases);
    expect(project.views).toEqual({ frame: { panel: 'timing', clock: 12 } });
  });

  it('is written back byte for byte', async () => {
    expect(formatProject(await openProject(frozen), frozen)).toBe(frozenText);
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${frozenText.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${frozenText}`, 'utf16le')],
    ['backslashes in its paths', frozenText.replaceAll('/', '\\\\')],
  ])('reads the same with %s', async (_, content) => {
    const file = join(folderWith({ 'p.banco': content }), 'p.banco');
    expect(await openProject(file)).toEqual(parseProject(frozenText, file));
  });
});

describe('saving', () => {
  it('gives one text for one project, whatever the order of its keys', () => {
    const reversed = (value) =>
      Array.isArray(value)
        ? value.map(reversed)
        : typeof value === 'object'
          ? Object.fromEntries(
              Object.entries(value)
                .reverse()
                .map(([key, member]) => [key, reversed(member)]),
            )
          : value;
    const project = parseProject(frozenText, frozen);
    expect(formatProject({ ...reversed(project), views: project.views }, frozen)).toBe(frozenText);
  });

  it('changes one line for one byte', () => {
    const project = parseProject(frozenText, frozen);
    project.cases[0].runs[1].ram[0].bytes[3] = 200;
    const before = frozenText.split('\n');
    const after = formatProject(project, frozen).split('\n');
    expect(after.filter((line, index) => line !== before[index])).toHaveLength(1);
  });

  it('brings back any names, bytes and views', () => {
    const testCase = fc.record({
      name: fc.string({ unit: 'binary', minLength: 1 }),
      runs: fc.array(fc.nat(255), { maxLength: 40 }).map((bytes) => [{ ram: [{ address: 0, bytes }] }]),
    });
    const view = fc.jsonValue({ maxDepth: 4 }).map((value) => JSON.parse(JSON.stringify(value)));
    const cases = fc.uniqueArray(testCase, { selector: ({ name }) => name });
    fc.assert(
      fc.property(cases, view, (cases, timing) => {
        const project = projectSchema.parse({ ...minimal, cases, views: { timing } });
        expect(JSON.stringify(parseProject(formatProject(project, frozen), frozen))).toBe(
          JSON.stringify(project),
        );
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('keeps sources with a project that is moved, and in place when it is saved elsewhere', async () => {
    const root = folderWith({ 'a/p.banco': written({ design: { paths: ['src/x.vhd', '.'] } }) });
    renameSync(join(root, 'a'), join(root, 'b'));
    const moved = await openProject(join(root, 'b', 'p.banco'));
    expect(moved.design.paths).toEqual([resolve(root, 'b/src/x.vhd'), resolve(root, 'b')]);

    await saveProject(moved, join(root, 'c', 'q.banco'));
    expect(JSON.parse(readFileSync(join(root, 'c', 'q.banco'), 'utf8')).design.paths).toEqual([
      '../b/src/x.vhd',
      '../b',
    ]);
  });
});

describe('a file that cannot be opened', () => {
  const run = { ram: [{ address: 0, bytes: [1, 256] }] };
  const good = { name: 'a', runs: [{ ram: [] }] };
  it.each([
    ['empty', ' \n', undefined, 'is empty'],
    ['cut off', frozenText.slice(0, frozenText.indexOf('"suite"') + 4), 15, 'cut off'],
    ['a missing comma', frozenText.replace('"deep",', '"deep"'), 16, 'not valid JSON'],
    ['a merge conflict', frozenText.replace('    "seed"', '<<<<<<< HEAD\n    "seed"'), 18, 'merge conflict'],
    ['a repeated key', frozenText.replace('"random"', '"suite"'), 16, '"suite" is given twice'],
    ['nested without end', '['.repeat(100_000), 1, 'levels deep'],
    ['some other JSON', '[1, 2]', undefined, 'not a Banco project'],
    ['null', 'null', undefined, 'not a Banco project'],
    ['newer', written({ version: 2, lab: 'not yet invented' }), undefined, 'version 2, from a newer Banco'],
    ['an unknown lab', written({ lab: 'fir' }), 3, '"lab" is not valid'],
    ['a misspelt setting', frozenText.replace('"seed"', '"sead"'), 18, 'no "settings.sead"'],
    ['a misspelt key of a case', frozenText.replace('"hold"', '"held"'), 40, 'no "cases[0].runs[0].held"'],
    ['a program to run', written({ tools: { ghdl: './x' } }), 7, 'no "tools"'],
    ['two designs', written({ design: { builtin: 'a', paths: [] } }), 6, 'no "design.paths"'],
    [
      'a byte too large',
      written({ cases: [{ name: 'a', runs: [run] }] }),
      17,
      'cases[0].runs[0].ram[0].bytes[1]',
    ],
    ["another lab's case", written({ lab: 'crc-spi', cases: [good] }), 8, 'cases[0].steps'],
    ['two cases of one name', written({ cases: [good, good] }), 17, 'Two cases are called "a"'],
    [
      'a source on another computer',
      written({ design: { paths: ['\\\\pc\\x.vhd'] } }),
      undefined,
      'another computer',
    ],
  ])('%s: says why and where, and is left as it was', async (_, content, line, words) => {
    const file = join(folderWith({ 'p.banco': content }), 'p.banco');
    const { problem } = await openProject(file).catch((error) => error);
    expect(problem).toMatchObject({ kind: 'input', file, text: { en: expect.stringContaining(words) } });
    expect(problem.line).toBe(line);
    expect(readFileSync(file, 'utf8')).toBe(content);
  });

  it('is said to be cut off wherever the cut falls', () => {
    for (let length = 1; length < frozenText.trimEnd().length; length++)
      expect(() => parseProject(frozenText.slice(0, length), frozen), `${length}`).toThrow('cut off');
    expect(() => parseProject(`${frozenText}x`, frozen)).toThrow('not valid JSON');
  });

  it('gives the reason in Italian too', () => {
    expect(() => parseProject(written({ settings: { seed: 'x' } }), frozen)).toThrow(
      expect.objectContaining({
        problem: expect.objectContaining({
          text: expect.objectContaining({ it: expect.stringContaining('atteso') }),
        }),
      }),
    );
  });
});

it('takes an old document through each later step, in order', () => {
  const steps = [1, 2, 3].map((step) => (older) => ({ ...older, steps: [...older.steps, step] }));
  expect(migrate({ version: 2, steps: [] }, frozen, steps, 4)).toEqual({ version: 4, steps: [2, 3] });
});
