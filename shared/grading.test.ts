import { expect, it } from 'vitest';
import { classSummary, columnsFor, commonestFaults, sortRows } from './grading';

const error = (rule, cause?) => ({ rule, cause, severity: 'error' });
const row = (name, verdict, figures = {}, findings = []) => ({
  name,
  verdict,
  lab: 'memory-encoder',
  figures,
  findings,
});

const rows = [
  row('g10', 'fail', { cyclesPerByte: 9 }, [
    error('runtime-error'),
    error('runtime-error'),
    error('no-done'),
  ]),
  row('g2', 'pass', { cyclesPerByte: 14, luts: 80 }, [{ rule: 'latch', severity: 'warning' }]),
  row('g3', 'fail', {}, [error('no-done')]),
  row('g1', 'unjudged'),
];
const order = (...how) => sortRows(rows, ...how).map(({ name }) => name);

it('sorts numbers as numbers, also within names, and rows with no value last', () => {
  expect(order('name')).toEqual(['g1', 'g2', 'g3', 'g10']);
  expect(order('cyclesPerByte')).toEqual(['g10', 'g2', 'g1', 'g3']);
  expect(order('cyclesPerByte', true)).toEqual(['g2', 'g10', 'g1', 'g3']);
  expect(order('verdict')).toEqual(['g2', 'g3', 'g10', 'g1']);
});

it('counts a fault once for each submission that has it', () => {
  expect(commonestFaults(rows).map(({ name, submissions }) => [name, submissions])).toEqual([
    ['no-done', 2],
    ['runtime-error', 1],
    ['latch', 1],
  ]);
});

it('shows the lab only when a submission is of another', () => {
  const keys = (some) => columnsFor(some).map(({ key }) => key);
  expect(keys(rows)).toEqual(['name', 'verdict', 'findings', 'cyclesPerByte', 'luts']);
  expect(keys([...rows, { ...rows[3], lab: 'crc-spi' }])).toContain('lab');
});

it('sums up the class', () => {
  expect(classSummary(rows).en).toBe('4 submissions: 1 passes, 2 fail, 1 not judged');
});
