import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { BancoError } from '@shared/problem';
import { shippedFile } from '../system/paths';
import { requireTool } from '../system/tools';
import { banco, folderWith } from '../testing/helpers';
import { loadDesign } from './load';
import { noVhdlDesign, vhdlCandidates } from './vhdl/candidates';

const declaration = (name, port = 'i_clk') => `entity ${name} is port (${port} : in bit); end;\n`;
const body = (name, statements = '', label = 'rtl') =>
  `architecture ${label} of ${name} is begin ${statements} end;\n`;
const top = (statements = '') => declaration('top') + body('top', statements);
const part = (name, statements = '') => declaration(name, 'a') + body(name, statements);
const other = 'assert true;';
const usingPart = top('u : entity work.part port map (i_clk);');
const bench = `entity tb is end;\n${body('tb', 'u : entity work.top port map (open);')}`;

const vivado = (files, topModule = 'top') => `<?xml version="1.0" encoding="UTF-8"?>
<Project><FileSets><FileSet Name="sources_1" Type="DesignSrcs">${files}
<Config><Option Name="TopModule" Val="${topModule}"/></Config></FileSet></FileSets></Project>`;
const listed = (path, info = '') => `<File Path="${path}"><FileInfo>${info}</FileInfo></File>`;

const fit = (ports) => Number(ports[0]?.name === 'i_clk');

/** The design's files in their order, and the warnings, all without the folder's own path. */
async function search(files, targets = ['.']) {
  const folder = typeof files === 'string' ? files : folderWith(files);
  const short = (path) => relative(folder, path).replaceAll(sep, '/');
  const { design, warnings } = await loadDesign(
    targets.map((target) => join(folder, target)),
    { fit },
  );
  return {
    files: design.files.map(({ path }) => short(path)),
    text: design.files.map(({ text }) => text).join(''),
    warnings: warnings.map(({ file, text }) => `${short(file)}: ${text.en}`),
  };
}
const filesOf = async (...args) => (await search(...args)).files;

/** GHDL takes the units of one file strictly in their order. */
async function expectToElaborate(text) {
  const options = { cwd: folderWith({ 'all.vhd': text }) };
  const run = promisify(execFile)(requireTool('ghdl'), ['-c', 'all.vhd', '-r', 'top'], options);
  await expect(run).resolves.toMatchObject({ stderr: '' });
}

describe('a folder', () => {
  it.each([
    'p.sim/sim_1/top.vhd',
    'p.runs/synth_1/top.vhd',
    'p.cache/ip/top.vhd',
    'db/top.vhd',
    '.history/top.vhd',
    '__MACOSX/top.vhd',
    '._top.vhd',
    'top.vhd.bak',
    'top_old.vhd',
    'topOld.vhd',
    'top - Copia.vhd',
    'Copy of top.vhd',
    'Backup 2022/top.vhd',
    'versioni vecchie/top.vhd',
  ])('leaves out %s', async (copy) => {
    expect(await search({ 'src/top.VHDL': top(), [copy]: top(other), 'tb.vhd': bench })).toMatchObject({
      files: ['src/top.VHDL'],
      warnings: [],
    });
  });

  it.each(['golden/top.vhd', 'top (1).vhd', 'top_v2.vhd', 'holder.vhd'])('asks about %s', async (rival) => {
    const { problem } = await search({ 'top.vhd': top(), [rival]: top(other) }).catch((error) => error);
    expect(problem.kind).toBe('input');
    expect(problem.candidates.map(({ file }) => file.replaceAll(sep, '/'))).toEqual([
      expect.stringMatching(/\/top\.vhd$/),
      expect.stringContaining(rival),
    ]);
  });

  it('takes the plainest of copies that differ only in comments and case', async () => {
    const copy = `-- handed in\n${top().toUpperCase()}`;
    expect(await filesOf({ 'a/top.vhd': copy, 'top (1).vhd': copy, 'top.vhd': top() })).toEqual(['top.vhd']);
  });

  it('takes a design that is only in a folder called old', async () => {
    expect(await filesOf({ 'old/top.vhd': top() })).toEqual(['old/top.vhd']);
  });

  it('reports a broken source, rather than checking its old copy', async () => {
    const files = { 'top.vhd': `\n${top().replace('top is', 'top')}`, 'top_old.vhd': top() };
    await expect(search(files)).rejects.toThrow(/top\.vhd:2: The source declares no entity/);
  });

  it('passes over an entity quoted in a report', async () => {
    expect(await filesOf({ 'a.vhd': declaration('top'), 'src/top.vhd': top() })).toEqual(['src/top.vhd']);
  });

  it.each([
    ["Vivado's header", `-- Tool Version: Vivado v.2021.2 (win64) Build 3367213\n${top(other)}`],
    ["Quartus's header", `-- PROGRAM "Quartus Prime"\n${top(other)}`],
    ['its primitives', top('u : unisim.vcomponents.LUT2 port map (i_clk);'.repeat(30))],
  ])('knows a netlist by %s', async (_, netlist) => {
    const source = `-- Tool Version: Vivado 2021.2\n${top()}`;
    expect(await filesOf({ 'a.vhd': netlist, 'b.vhd': source })).toEqual(['b.vhd']);
    expect(await filesOf({ 'a.vhd': netlist, 'b.vhd': source }, ['a.vhd', 'b.vhd'])).toEqual(['b.vhd']);
    await expect(search({ 'a.vhd': netlist })).rejects.toThrow(/a\.vhd: This is a netlist/);
  });

  it('says when there are only benches, or no sources', async () => {
    await expect(search({ 'tb.vhd': bench })).rejects.toThrow('only test benches');
    await expect(search({ 'report.pdf': '%PDF-' })).rejects.toThrow('no VHDL or Verilog source');
  });

  it('warns of a file that it cannot read, and goes on', async () => {
    const folder = folderWith({ 'top.vhd': top(), 'disk.vhd': '', 'notes.vhd': '{\\rtf1' });
    truncateSync(join(folder, 'disk.vhd'), 2 ** 24 + 1);
    expect((await search(folder)).warnings).toEqual([
      'disk.vhd: Larger than 16 MB, the limit for an HDL source.',
      'notes.vhd: This is rich text (RTF). Save it as plain text.',
    ]);
  });

  it.skipIf(process.platform === 'win32')('follows no link', async () => {
    const folder = folderWith({ 'mine/tb.txt': '', 'theirs/top.vhd': top() });
    symlinkSync(folder, join(folder, 'mine', 'round'));
    symlinkSync(join(folder, 'theirs', 'top.vhd'), join(folder, 'mine', 'top.vhd'));
    await expect(search(folder, ['mine'])).rejects.toThrow('This is a link');
    expect(await filesOf(folder, ['mine/top.vhd'])).toEqual(['mine/top.vhd']);
  });
});

describe('the parts of a design', () => {
  it('come in an order that compiles, without the bench in the same file', async () => {
    const { files, text } = await search({
      'a.vhd': `use work.types.all;\n${usingPart}${bench}`,
      'b.vhd': body('part'),
      'c.vhd': declaration('part', 'a'),
      'd.vhd': 'package body types is end;',
      'e.vhd': 'package types is end;',
      'unused.vhd': part('spare'),
    });
    await expectToElaborate(text);
    expect(files.sort()).toEqual(['a.vhd', 'b.vhd', 'c.vhd', 'd.vhd', 'e.vhd']);
    expect(text).not.toContain('tb');
  });

  it('are the nearest current ones', async () => {
    const files = { 'src/top.vhd': usingPart, 'src/part_old.vhd': part('part', other) };
    const parts = { 'src/parts/part.vhd': part('part'), 'test/part.vhd': part('part', other) };
    expect(await filesOf({ ...files, ...parts })).toEqual(['src/parts/part.vhd', 'src/top.vhd']);
  });

  it('are asked about when two versions are equally near, until one is named', async () => {
    const folder = folderWith({
      'top.vhd': usingPart,
      'p1.vhd': part('part'),
      'p2.vhd': part('part', other),
    });
    await expect(search(folder)).rejects.toThrow(/needs part.*\n.*p1\.vhd:1\n.*p2\.vhd:1$/);
    expect(await filesOf(folder, ['.', 'p2.vhd'])).toEqual(['p2.vhd', 'top.vhd']);
  });

  it('include the architecture that is asked for by name', async () => {
    const { files, text } = await search({
      'top.vhd': top('u : entity work.part(quick) port map (i_clk);'),
      'part.vhd': declaration('part', 'a'),
      'a.vhd': body('part', '', 'slow'),
      'b.vhd': body('part', other, 'quick'),
    });
    await expectToElaborate(text);
    expect(files.sort()).toEqual(['b.vhd', 'part.vhd', 'top.vhd']);
  });
});

describe('a project file', () => {
  const versions = { 'top.vhd': top(other), 'p.srcs/sources_1/R&D è/Top.vhd': top() };
  const chosen = ['p.srcs/sources_1/R&D è/Top.vhd'];

  it.each([
    ['p.xpr', vivado(listed('$PSRCDIR/sources_1/R&amp;D è/Top.vhd'))],
    ['p.xpr', vivado(listed('$PPRDIR/p.srcs/sources_1/r&amp;d e\u0300/top.vhd'))],
    ['p.qsf', 'set_global_assignment -name VHDL_FILE "p.srcs\\sources_1\\R&D è\\Top.vhd" -library mine\r\n'],
    [
      'p.qsf',
      iconv.encode('set_global_assignment -name VHDL_FILE "p.srcs/sources_1/R&D è/Top.vhd"', 'cp1252'),
    ],
  ])('says which version is current, and the other is named: %s %#', async (name, text) => {
    expect(await search({ ...versions, [name]: text })).toMatchObject({
      files: chosen,
      warnings: [expect.stringMatching(/^top\.vhd: This is another version of top.*Top\.vhd\.$/)],
    });
  });

  it('does not count a file that is switched off or commented out', async () => {
    const off = listed('$PPRDIR/top.vhd', '<Attr Name="UserDisabled" Val="1"/>');
    expect(await filesOf({ ...versions, 'p.xpr': vivado(off) })).toEqual(chosen);
    const commented = '# set_global_assignment -name VHDL_FILE top.vhd';
    await expect(search({ ...versions, 'p.qsf': commented })).rejects.toThrow('More than one design');
  });

  it('picks its top level out of two that it lists', async () => {
    const settings = ['VHDL_FILE a.vhd', 'VHDL_FILE b.vhd -library x', 'TOP_LEVEL_ENTITY Second'];
    const qsf = settings.map((setting) => `set_global_assignment -name ${setting}\n`).join('');
    const files = { 'a.vhd': top(), 'b.vhd': top().replaceAll('top', 'second'), 'p.qsf': qsf };
    expect(await filesOf(files)).toEqual(['b.vhd']);
  });

  it('does not lend its parts to another version that the user names', async () => {
    const files = {
      'a/top.vhd': usingPart,
      'a/part.vhd': part('part'),
      'a/p.xpr': vivado(listed('$PPRDIR/top.vhd') + listed('$PPRDIR/part.vhd')),
      'b/top.vhd': usingPart,
      'b/part.vhd': part('part', other),
    };
    expect(await filesOf(files)).toEqual(['a/part.vhd', 'a/top.vhd']);
    expect(await filesOf(files, ['.', 'b/top.vhd'])).toEqual(['b/part.vhd', 'b/top.vhd']);
  });

  it('reaches outside its folder only when it is named itself', async () => {
    const folder = folderWith({
      'vhdl/top.vhd': top(),
      'tool/p.xpr': vivado(listed('$PPRDIR/../vhdl/top.vhd')),
    });
    await expect(search(folder, ['tool'])).rejects.toThrow(
      /p\.xpr: The project lists .*top\.vhd, which is outside/,
    );
    expect(await filesOf(folder, ['tool/p.xpr'])).toEqual(['vhdl/top.vhd']);
  });

  it('is only a warning when damaged', async () => {
    expect(await search({ 'top.vhd': top(), 'p.xpr': vivado('<File Path="a').slice(0, -30) })).toMatchObject({
      files: ['top.vhd'],
      warnings: [expect.stringMatching(/^p\.xpr: The Vivado project file is damaged/)],
    });
  });
});

const plain = readFileSync(shippedFile('examples', 'memory-encoder', 'plain.vhd'), 'utf8');

describe('a source', () => {
  const source = `-- la priorità è già “così” – 25 °C\n${plain}`;
  const saved = {
    'UTF-8 with a mark': iconv.encode(source, 'utf-8', { addBOM: true }),
    'UTF-16 with a mark': iconv.encode(source.replaceAll('\n', '\r\n'), 'utf-16be', { addBOM: true }),
    'UTF-16 with none': iconv.encode(source, 'utf-16le'),
    'Windows-1252': iconv.encode(source.replaceAll('\n', '\r\n'), 'cp1252'),
    'Mac Roman': iconv.encode(source.replaceAll('\n', '\r'), 'macintosh'),
    GBK: iconv.encode(`-- 这是一个状态机的复位信号\n${plain}`, 'gbk'),
  };

  it.each(Object.entries(saved))('is the same in %s', async (_, bytes) => {
    expect((await search({ 'a.vhd': bytes })).text).toBe((await search({ 'a.vhd': source })).text);
  });

  it('runs from a path with spaces and accents, and its faults keep their line', async () => {
    const faulty = source.replace('numeric_std', 'numeric_stb').replaceAll('\n', '\r\n');
    const cwd = folderWith({
      "Università/l'unità (2) 编码.vhd": saved['UTF-16 with a mark'],
      'più tardi/é.vhdl': iconv.encode(faulty, 'cp1252'),
    });
    const check = async (target) =>
      (
        await banco(['check', target, ...'--suite none --random 1 --engine ghdl --json'.split(' ')], { cwd })
      ).json();
    const [right, wrong] = await Promise.all([check('Università'), check('più tardi')]);
    expect(right).toMatchObject({ verdict: 'pass', engines: [{ cases: 1 }] });
    const line = faulty.split('\n').findIndex((text) => text.includes('numeric_stb')) + 1;
    expect(wrong.findings).toMatchObject([
      { rule: 'compile-error', file: expect.stringContaining('é.vhdl'), line },
    ]);
  });

  it('gives a design or an error with its file, however it is damaged', () => {
    const pieces = [
      '',
      ...`();"'%\\`,
      '--',
      '/*',
      ' entity x is ',
      ' architecture a of ',
      ' end ',
      ' port (',
    ];
    const damage = fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(3000)), fc.constantFrom(...pieces));
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const text = damages.reduce((whole, [at, drop, add]) => {
        const index = at % (whole.length + 1);
        return whole.slice(0, index) + add + whole.slice(index + drop);
      }, plain + usingPart);
      const files = [{ path: 'a.vhd', text, sha256: '', language: 'vhdl', standing: 1 }];
      try {
        const candidates = vhdlCandidates(files);
        if (candidates.length === 0) throw noVhdlDesign(files);
        for (const candidate of candidates)
          expect(candidate.assemble().files[0].text.split('\n').length).toBe(text.split('\n').length);
      } catch (error) {
        if (!(error instanceof BancoError)) throw error;
        expect(error.problem.file).toBe('a.vhd');
      }
    });
    fc.assert(property, { seed: 8, numRuns: 200 });
  });
});
