import { expect, onTestFinished, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { runCheck } from '../check/run-check';
import { poolSize, setPoolSize } from './pool';

const request = (random) => checkRequest({ builtin: 'single-fsm' }, { suite: 'none', random });

test('a cancelled check reports its progress, stops, and leaves the workers fit for the next', async () => {
  const size = poolSize();
  onTestFinished(() => setPoolSize(size));
  setPoolSize(1);
  const stopper = new AbortController();
  const seen = [];
  const onProgress = (progress) => {
    seen.push(progress);
    if (progress.done > 0) stopper.abort();
  };
  await expect(runCheck(request(1e9), { signal: stopper.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect(seen.at(-1)).toMatchObject({ engine: 'model', stage: 'playing', total: 1e9 });
  expect(await runCheck(request(20))).toMatchObject({ verdict: 'pass', engines: [{ cases: 20 }] });
});
