import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { labNamed } from '../labs';
import { commonRules } from '../labs/common-rules';
import { mistakes } from '../labs/memory-encoder/mistakes';
import {
  briefly,
  checkFiles,
  checkSource,
  encoderExample,
  found,
  lineOf,
  plainWith,
} from '../testing/designs';

/** Each faulty example, with its one finding. Those of synthesis are with the netlist engine's tests. */
const findings = {
  'compile-error': 'compile-error',
  'done-not-held': 'done-not-held',
  'done-stuck': 'done-stuck',
  'endless-loop': 'no-done',
  'history-cleared-per-byte': 'wrong-output/history-cleared-per-byte',
  'history-kept-between-runs': 'wrong-output/history-kept-between-runs',
  'late-write': 'late-write',
  'lsb-first': 'wrong-output/lsb-first',
  'no-done': 'no-done',
  'range-overflow': 'range-overflow',
  'read-too-early': 'wrong-output/read-too-early',
  'reset-recovery': 'reset-recovery',
  'runs-without-start': 'runs-without-start',
  'runtime-error': 'runtime-error',
  'stray-write': 'stray-write',
  'swapped-bytes': 'wrong-output/swapped-bytes',
  'swapped-outputs': 'wrong-output/swapped-outputs',
  'undefined-address': 'undefined-address',
  'unsafe-source': 'unsafe-source',
  'wrong-base-address': 'wrong-output/wrong-base-address',
  'wrong-count': 'wrong-output/wrong-count',
  'wrong-output': 'wrong-output',
};
const ofSynthesis = ['latch', 'synthesis-mismatch'];
const warnings = ['late-write', 'range-overflow', 'undefined-address'];
const onTheMarkedLine = ['compile-error', 'endless-loop', 'range-overflow', 'runtime-error', 'unsafe-source'];

test('the plain encoder passes with nothing to say', async () => {
  const report = await checkFiles([encoderExample('plain')]);
  expect(report).toMatchObject({
    verdict: 'pass',
    findings: [],
    warnings: [],
    figures: { cyclesPerByte: 12 },
  });
  expect(report.engines[0].cases).toBeGreaterThan(150);
});

test.each(Object.entries(findings))('%s.vhd gets %s and nothing else', async (name, finding) => {
  const file = encoderExample(`faults/${name}`);
  const report = await checkFiles([file]);
  expect(found(report)).toEqual([finding]);
  expect(report.verdict).toBe(warnings.includes(name) ? 'pass' : 'fail');
  const source = readFileSync(file, 'utf8');
  if (onTheMarkedLine.includes(name))
    expect(report.findings[0]).toMatchObject({ file, line: lineOf(source, '-- FAULT') });
});

test('there is an example of every rule and every diagnosis, and none goes untested', () => {
  const shown = [...Object.values(findings).flatMap((finding) => finding.split('/')), ...ofSynthesis];
  const rules = Object.keys({ ...commonRules, ...labNamed('memory-encoder').rules });
  expect(new Set(shown)).toEqual(new Set([...rules, ...mistakes.map(({ cause }) => cause)]));
  const files = readdirSync(dirname(encoderExample('faults/any'))).map((file) => file.replace('.vhd', ''));
  expect(files.filter((name) => !(name in findings) && !ofSynthesis.includes(name))).toEqual([]);
});

test('wrong taps are spelt out, and only a design that writes elsewhere may be of another year', async () => {
  const notes = ({ findings }) => findings[0].notes.map(({ en }) => en);
  expect(notes(await checkFiles([encoderExample('faults/wrong-output')], briefly))).toEqual([
    expect.stringContaining('each pair is u ⊕ u₋₁, then u ⊕ u₋₁ ⊕ u₋₂.'),
  ]);
  const elsewhere = plainWith(['to_unsigned(1000, 16)', 'to_unsigned(19, 16)'], ['u xor u2', 'not u']);
  expect(notes(await checkSource(elsewhere, briefly))).toEqual([expect.stringContaining("another year's")]);
});

test('a message read one byte behind may be a low address or an early read', async () => {
  const report = await checkSource(plainWith(['resize(index, 16) + 1', 'resize(index, 16)']), briefly);
  expect(found(report)).toEqual(['wrong-output/wrong-base-address']);
  expect(report.findings[0].notes[0].en).toMatch(/from address 0 instead of 1\. Either .* a clock before/);
});

test('a done that is not held is seen in one state, and was decided in the one before', async () => {
  const { findings } = await checkFiles([encoderExample('faults/done-not-held')], { only: ['hold-start-5'] });
  expect(findings).toMatchObject([{ cycle: 9, state: 'IDLE', decidedIn: 'DONE' }]);
});

test('a reset that leaves the upper bits of a counter is found', async () => {
  const source = plainWith(
    ['signal index    : unsigned(7 downto 0);', "signal index : unsigned(7 downto 0) := (others => '0');"],
    ["index  <= (others => '0');", 'index(5 downto 0) <= "000000";'],
    ['when DONE =>', "when DONE => index <= (others => '0');"],
  );
  const report = await checkSource(source);
  expect(found(report)).toEqual(['reset-recovery']);
  expect(report.findings[0].case).toMatch(/^reset-long-at-/);
});
