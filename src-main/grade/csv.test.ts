import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { verbatim } from '@shared/messages/text';
import { classCsv } from './csv';

const finding = (rule, severity, words, cause?) => ({
  rule,
  severity,
  cause,
  message: verbatim(words),
  count: 1,
});
const row = (name, rest = {}) => ({ name, id: 'x', verdict: 'pass', findings: [], figures: {}, ...rest });
const read = (csv, delimiter) => Papa.parse(csv.slice(1), { delimiter, skipEmptyLines: true }).data;

const failing = row('però.zip', {
  verdict: 'fail',
  lab: 'memory-encoder',
  figures: { cyclesPerByte: 13.5, luts: 1350 },
  findings: [
    finding('late-write', 'warning', 'Late.'),
    finding('wrong-output', 'error', 'Not "209", but 1.', 'lsb-first'),
  ],
});

it('has a mark for Excel, CRLF, and a column for each figure', () => {
  const csv = classCsv([failing], 'en');
  expect(csv).toMatch(/^\ufeffSubmission,Verdict,Errors,Warnings,Clocks a byte,.*\r\n.*\r\n$/);
  const [titles, cells] = read(csv, ',');
  expect(Object.fromEntries(titles.map((title, index) => [title, cells[index]]))).toMatchObject({
    Submission: 'però.zip',
    Verdict: 'fail',
    Errors: 'wrong-output (lsb-first)',
    Warnings: 'late-write',
    'Clocks a byte': '13.5',
    LUTs: '1350',
    'First finding': 'Not "209", but 1.',
    'Feedback page': 'feedback/x.html',
  });
});

it('suits an Italian spreadsheet in Italian', () => {
  const [titles, cells] = read(classCsv([failing], 'it'), ';');
  expect([titles[0], cells[1], cells[4]]).toEqual(['Consegna', 'non superata', '13,5']);
});

it('holds no formula and no extra cell, whatever a name or a message says', () => {
  const pieces = fc.constantFrom(
    '=1+1',
    '+',
    '-',
    '@SUM(A1)',
    '＝',
    '\t',
    '\r',
    '\n',
    ' ',
    '"',
    ',',
    ';',
    'a',
  );
  const words = fc.array(pieces, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
  const property = fc.property(
    words,
    words,
    fc.constantFrom(['en', ','], ['it', ';']),
    (name, message, [language, between]) => {
      const csv = classCsv([row(name, { findings: [finding('compile-error', 'error', message)] })], language);
      const [titles, cells, ...more] = read(csv, between);
      expect([cells.length, more]).toEqual([titles.length, []]);
      for (const cell of cells) expect(cell).not.toMatch(/^\s*[=+\-@＝]|[\r\n]/);
    },
  );
  fc.assert(property, { seed: 9, numRuns: 500 });
});
