import { expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { ramFor } from '@shared/labs/memory-encoder';
import { checkFiles, encoderExample } from '../../testing/designs';
import { playCasesTask } from '../play-cases.task';
import { openSession, neverCancelled } from '../session';
import { siftCasesTask } from './sift-cases.task';

test('the deep suite finds the one message in 16.8 million that a design gets wrong', async () => {
  const report = await checkFiles([encoderExample('deep/one-message')], {
    suite: 'deep',
    engines: ['netlist'],
  });
  expect(report.findings).toMatchObject([
    {
      rule: 'wrong-output',
      count: 1,
      case: `bytes-3-${0x5ac317}`,
      smallest: { runs: [{ ram: ramFor([90, 195, 23]) }] },
    },
  ]);
  const [{ coverage, failed }] = report.engines;
  const played = Object.fromEntries(coverage.map(({ group, cases }) => [group, cases]));
  expect(failed).toBe(1);
  expect(played).toMatchObject({
    'bytes-0': 1,
    'bytes-1': 2 ** 8,
    'bytes-2': 2 ** 16,
    'bytes-3': 2 ** 24,
    'every-length': 256 * 128,
  });
  expect(played['every-reset']).toBeGreaterThan(255 * 12);
});

test.each([
  'plain',
  'faults/wrong-output',
  'faults/late-write',
  'faults/stray-write',
  'faults/wrong-count',
  'faults/done-not-held',
  'faults/history-cleared-per-byte',
])('judging %s in bulk comes to the same as case by case', async (name) => {
  const session = await openSession(checkRequest({ paths: [encoderExample(name)] }), { engine: 'netlist' });
  await session.close();
  for (const length of [undefined, 2]) {
    const share = {
      station: session.station,
      recipe: { suite: 'none', seed: 5, random: 300, length },
      slices: [{ group: 'random', from: 0, to: 300 }],
    };
    const context = { signal: neverCancelled(), progress: () => undefined };
    const plainly = await playCasesTask.run(share, context);
    expect(plainly.results).toHaveLength(300);
    expect(siftCasesTask.run(share, context)).toEqual(plainly);
  }
});
