import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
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

test.each([
  {
    'a.vhd': 'entity part is port (x : in bit); end; architecture a of part is begin end;',
    'top.vhd':
      'entity top is port (x : in bit); end; architecture a of top is begin u : entity work.part port map (x); end;',
  },
  { 'a.v': 'module part(input x); endmodule', 'top.v': 'module top(input x); part u(x); endmodule' },
])("the top level's file comes first (%#)", async (sources) => {
  const { files } = await inspect(sources);
  expect(files.map((file) => basename(file))).toEqual(Object.keys(sources).reverse());
});

test('designs for two labs tell neither', async () => {
  const { lab, problem } = await inspect({
    'one/top.vhd': example('memory-encoder', 'plain.vhd'),
    'two/top.vhd': example('crc-spi', 'faults/wrong-crc.vhd'),
  });
  expect(problem.candidates).toHaveLength(2);
  expect(lab).toBeUndefined();
});
