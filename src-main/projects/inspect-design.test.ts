import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { shippedFile } from '../system/paths';
import { folderWith } from '../testing/helpers';
import { inspectDesign } from './inspect-design';

const example = (lab, name) => readFileSync(shippedFile('examples', lab, name), 'utf8');
const inspect = (files) =>
  inspectDesign(checkRequest({ paths: [folderWith(files)] }), new AbortController().signal);

test('two versions of one design tell their lab before one is chosen', async () => {
  const { lab, problem } = await inspect({
    'one/top.vhd': example('recursive-encoder', 'plain.vhd'),
    'two/top.vhd': example('recursive-encoder', 'faults/wrong-taps.vhd'),
  });
  expect(problem.candidates).toHaveLength(2);
  expect(lab).toBe('recursive-encoder');
});

test('designs for two labs tell neither', async () => {
  const { lab, problem } = await inspect({
    'one/top.vhd': example('memory-encoder', 'plain.vhd'),
    'two/top.vhd': example('crc-spi', 'faults/wrong-crc.vhd'),
  });
  expect(problem.candidates).toHaveLength(2);
  expect(lab).toBeUndefined();
});
