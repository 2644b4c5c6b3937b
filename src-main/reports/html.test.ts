import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { verbatim } from '@shared/messages/text';
import { runCheck } from '../check/run-check';
import { shippedFile } from '../system/paths';
import { banco, folderWith } from '../testing/helpers';
import { renderHtml } from './html';
import { renderJunit } from './junit';
import { reportPage } from './page/report';

const parse = (source, type) => new DOMParser({ onError: onErrorStopParsing }).parseFromString(source, type);
const all = (node, tag) => Array.from(node.getElementsByTagName(tag));
const texts = (node, tag) => all(node, tag).map((element) => element.textContent);
const faulty = (name) => shippedFile('examples', 'memory-encoder', 'faults', `${name}.vhd`);

it('--html and --junit hold the verdict, the finding with its waveform, and how to get it again', async () => {
  const [html, xml] = ['r.html', 'r.xml'].map((name) => join(folderWith(), name));
  const file = faulty('lsb-first');
  const options = ['--engine', 'ghdl', '--case', 'example-1', '--seed', '77', '--json'];
  const run = await banco(['check', file, ...options, '--html', html, '--junit', xml]);
  const { findings, tools } = run.json();
  const [finding] = findings;
  expect(run.code).toBe(1);

  const source = readFileSync(html, 'utf8');
  const page = parse(source, 'text/html');
  const facts = Object.fromEntries(
    all(page, 'dt').map((term) => [term.textContent, term.nextSibling.textContent]),
  );
  expect(texts(page, 'strong')).toEqual(['✕ Fails']);
  expect(texts(page, 'p')).toContain(finding.message);
  expect(facts).toMatchObject({
    Cause: 'lsb-first',
    Clock: `${finding.cycle}`,
    Seed: '77',
    'Clocks a byte': '12',
  });
  expect(facts.Tools).toContain(`GHDL ${tools.GHDL}`);
  expect(texts(page, 'mark')).toEqual(finding.actual.map(String));
  expect(texts(page, 'text')).toEqual(
    expect.arrayContaining(['o_address', '03E8', 'WRITE_HIGH', `${finding.cycle}`]),
  );
  expect(texts(page, 'code')).toContain(createHash('sha256').update(readFileSync(file)).digest('hex'));
  expect(source).not.toMatch(/\b(src|href)=|url\(|@import|<script/);

  const suites = parse(readFileSync(xml, 'utf8'), 'text/xml');
  expect(all(suites, 'failure')[0].getAttribute('message')).toBe(finding.message);
  expect(suites.documentElement.getAttribute('failures')).toBe(`${all(suites, 'failure').length}`);
});

it.each(['--html', '--junit', '--vcd'])(
  '%s with its file left out does not replace a source',
  async (option) => {
    const cwd = folderWith({ 'a.vhd': 'mine' });
    const { code, stderr } = await banco(['check', option, 'a.vhd', 'builtin:single-fsm'], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining('this is the name of a design')]);
    expect(readFileSync(join(cwd, 'a.vhd'), 'utf8')).toBe('mine');
  },
);

it('shows the lines that were judged, and none once the source has changed', async () => {
  const file = join(folderWith({ 'a.vhd': readFileSync(faulty('runtime-error')) }), 'a.vhd');
  const request = checkRequest({ paths: [file] }, { engines: ['ghdl'], only: ['example-1'] });
  const report = await runCheck(request);
  const line = readFileSync(file, 'utf8').split('\n')[report.findings[0].line - 1];
  expect(texts(parse(await renderHtml(report, { request }), 'text/html'), 'b')[0]).toContain(line);

  appendFileSync(file, '-- edited\n');
  const later = await renderHtml(report, { request, language: 'it' });
  expect(later).toContain('i sorgenti sono cambiati');
  expect(later).not.toMatch(/<pre|<svg/);
});

it('keeps the same elements whatever names and messages hold', () => {
  function documents(words) {
    const text = verbatim(words);
    const finding = {
      rule: 'runtime-error',
      severity: 'error',
      count: 1,
      line: 1,
      cycle: 0,
      message: text,
      notes: [text],
    };
    const coverage = [{ group: words, title: text, planned: 1, cases: 1, failed: 1 }];
    const report = {
      ...{
        design: words,
        verdict: 'fail',
        seed: 1,
        cases: [],
        figures: { luts: words },
        tools: { GHDL: words },
      },
      findings: [{ ...finding, file: words, case: words, state: words, stimulus: text }],
      engines: [{ name: 'ghdl', cases: 1, failed: 1, cycles: 1, coverage }],
      warnings: [{ text, file: words }],
      sources: [{ file: words, sha256: '0' }],
    };
    const spans = [{ from: 0, to: 1, label: words, level: 'defined' }];
    const wave = { from: 0, to: 1, cycle: 0, rows: [{ name: words, kind: 'bus', spans }] };
    const evidence = [{ source: { first: 1, lines: [words] }, wave }];
    return [
      parse(reportPage({ report, evidence, regraded: {} }, 'en'), 'text/html'),
      parse(renderJunit(report), 'text/xml'),
    ];
  }
  const shape = (document) =>
    all(document, '*').map(({ tagName, attributes }) =>
      [tagName, ...Array.from(attributes, ({ name }) => name)].join(' '),
    );
  const ordinary = documents('name').map(shape);
  const pieces = fc.constantFrom(
    '<script>',
    '</title>',
    '"',
    "'",
    '&',
    '&amp;',
    ']]>',
    '<!--',
    ' onload=',
    'è',
    '\n',
  );
  const property = fc.property(fc.array(pieces, { minLength: 1, maxLength: 6 }), (parts) => {
    const words = parts.join('');
    const [page, junit] = documents(words);
    expect([page, junit].map(shape)).toEqual(ordinary);
    expect(texts(page, 'h1')).toEqual([`Check of ${words}`]);
    expect(junit.documentElement.getAttribute('name')).toBe(words);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
  expect(
    renderJunit({
      design: 'a\0\x1b\ud800',
      verdict: 'pass',
      findings: [],
      engines: [],
      figures: {},
      tools: {},
      sources: [],
      warnings: [],
    }),
  ).toContain('name="a\ufffd\ufffd\ufffd"');
});
