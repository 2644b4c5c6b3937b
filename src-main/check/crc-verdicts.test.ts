import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { lab } from '../labs/crc-spi';
import { plainSetup } from '../labs/crc-spi/setup';
import { shippedFile } from '../system/paths';
import { folderWith } from '../testing/helpers';
import { runCheck } from './run-check';

const example = (...path) => shippedFile('examples/crc-spi', ...path);

/** The standard suite without its two cases of 100 words, which take most of its time. */
const brief = lab
  .standard(plainSetup(), 1)
  .filter(({ name }) => name !== 'single' && name !== 'long')
  .flatMap(({ count, at }) => Array.from({ length: count }, (_, index) => at(index).name));

const check = (path, options = {}) =>
  runCheck(checkRequest({ paths: [path] }, { engines: ['ghdl'], only: brief, ...options }));

/** An example with one piece of its text replaced. */
function edited(path, from, to) {
  const source = readFileSync(example(path), 'utf8');
  expect(source.replace(from, to)).not.toBe(source);
  return join(folderWith({ 'design.vhd': source.replace(from, to) }), 'design.vhd');
}

const found = ({ findings }) => findings.map(({ rule, cause }) => (cause ? `${rule}: ${cause}` : rule));

describe('the built-in designs', () => {
  it('bit-serial passes but for odd frames, and works at 1 MHz and no faster', async () => {
    const report = await runCheck(checkRequest({ builtin: 'bit-serial' }));
    expect([report.verdict, ...found(report)]).toEqual(['pass', 'frame-recovery']);
    expect(report.figures.fastestSckHz).toBe(1_000_000);
  });

  it('word-parallel passes with no finding, whichever CRC is expected', async () => {
    const report = await runCheck(checkRequest({ builtin: 'word-parallel' }, { crcModel: 'kermit' }));
    expect(report).toMatchObject({ verdict: 'pass', findings: [], figures: { crcModel: 'CRC-16/KERMIT' } });
  });
});

describe('right designs', () => {
  it.each(readdirSync(example('styles')))('%s passes with no finding', async (file) => {
    expect(await check(example('styles', file))).toMatchObject({ verdict: 'pass', findings: [] });
  });

  it('one that computes another CRC passes when that one is expected', async () => {
    const report = await check(example('faults/wrong-crc.vhd'), { crcModel: 'CCITT-FALSE' });
    expect(report).toMatchObject({ verdict: 'pass', findings: [] });
  });
});

describe('the faulty examples', () => {
  const causes = { 'wrong-crc': 'CRC-16/IBM-3740' };

  it.each(Object.entries(lab.rules))('%s.vhd breaks that rule and no other', async (rule, severity) => {
    const report = await check(example('faults', `${rule}.vhd`));
    expect(report.verdict).toBe(severity === 'error' ? 'fail' : 'pass');
    expect(report.findings).toMatchObject([{ rule, severity }]);
    if (rule in causes) expect(report.findings[0].cause).toBe(causes[rule]);
  });

  it.each(Object.keys(lab.rules))(
    '%s.vhd, mended as its comment says, gets through the case that it failed',
    async (rule) => {
      const mended = edited(`faults/${rule}.vhd`, /(:=|<=) [^;]+; -- The fault: (.*)\.$/m, '$1 $2;');
      const report = await check(mended, { only: ['recorded-table', 'short-write-5'] });
      expect(report).toMatchObject({ verdict: 'pass', findings: [] });
    },
  );
});

it.each([
  [
    'samples MOSI soon after SCK rises',
    'records',
    'v.mosi := r.mosi(STAGES - 1 downto 0) & SPI_MOSI_i;',
    'if r.sck(2 downto 1) = "01" then v.mosi := (others => SPI_MOSI_i); end if;',
    'late-data',
    'wrong-crc: spi-mode',
  ],
  [
    'is one clock too late for 1 MHz',
    'records',
    'positive := 3',
    'positive := 4',
    'word-5555',
    'wrong-crc: sck-too-fast',
  ],
  ['never says busy', 'slow', '(0 => libero,', "(0 => '1',", 'first-free-poll', 'wrong-crc: free-too-early'],
  [
    'loses a restart while busy',
    'slow',
    "MOSI = '1' then riavvio",
    "MOSI = '1' and s = RIPOSO then riavvio",
    'restart-after-write',
    'restart-ignored: restart-while-busy',
  ],
  [
    'restarts only on 0001',
    'records',
    "v.frame(0) = '1'",
    'v.frame(15 downto 0) = 1',
    'control-word-ffff',
    'restart-ignored',
  ],
  [
    'restarts on any bit',
    'records',
    "v.frame(0) = '1'",
    'v.frame(15 downto 0) /= 0',
    'control-word-fffe',
    'wrong-crc',
  ],
  [
    'takes a read of Data In for a word',
    'two-clocks',
    'head = x"2000" or',
    'head = x"2000" or head = x"2100" or',
    'read-every-register',
    'wrong-crc',
  ],
  [
    'takes Status for Control',
    'two-clocks',
    'head = x"2002"',
    'head = x"2002" or head = x"2003"',
    'write-read-only',
    'wrong-crc',
  ],
  [
    'keeps its CRC through a reset',
    'behavioural',
    "if reset = '1' or (whole",
    'if (whole',
    'reset-when-idle',
    'wrong-crc: incomplete-reset',
  ],
  [
    'hides an active-low reset behind a plain name',
    'two-clocks',
    /aresetn/g,
    'rst',
    'word-5555',
    'no-response: reset-polarity',
  ],
])('a design that %s fails', async (_, style, from, to, name, finding) => {
  const report = await check(edited(`styles/${style}.vhd`, from, to), { only: [name] });
  expect([report.verdict, ...found(report)]).toEqual(['fail', finding]);
});

describe('the deep suite', () => {
  const deep = (path, only) => check(path, { suite: 'deep', only });

  it('has cases of every kind that a right design passes', async () => {
    const only = lab.deep(plainSetup(), 1).flatMap(({ at }) => [at(0).name, at(17).name]);
    const report = await deep(example('styles/two-clocks.vhd'), only);
    expect(report).toMatchObject({ verdict: 'pass', findings: [], engines: [{ cases: 12 }] });
  });

  it('has the one word in 65,536 that a design gets wrong', async () => {
    const needle = edited(
      'styles/behavioural.vhd',
      'elsif whole and',
      'elsif whole and frame /= x"2000bad1" and',
    );
    const report = await deep(
      needle,
      [0xbad0, 0xbad1].map((word) => `every-word-${word}`),
    );
    expect(report).toMatchObject({ verdict: 'fail', engines: [{ cases: 2, failed: 1 }] });
  });
});

it('says so when Status is late rather than stuck', async () => {
  // One word leaves the divider with a long way to count, shifting nothing until the last 16 steps.
  const source = readFileSync(example('styles/two-clocks.vhd'), 'utf8')
    .replace('steps            : unsigned(4 downto 0)', 'steps : unsigned(11 downto 0)')
    .replace('to_unsigned(16, 5);', 'x"010"; if kept = x"5555" then steps <= x"fff"; end if;')
    .replace('elsif steps /= 0 then', 'elsif steps > 16 then steps <= steps - 1; elsif steps /= 0 then');
  const report = await check(join(folderWith({ 'late.vhd': source }), 'late.vhd'), { only: ['word-5555'] });
  expect(found(report)).toEqual(['stuck-busy: uneven-time']);
});
