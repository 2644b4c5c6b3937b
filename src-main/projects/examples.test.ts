import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { labNames } from '@shared/labs/names';
import { banco } from '../testing/helpers';
import { exampleOf } from './examples';
import { formatProject, openProject } from './file';

it.each(labNames)('the example of %s passes, and is written as Banco would save it', async (lab) => {
  const file = exampleOf(lab);
  const project = await openProject(file);
  expect(formatProject(project, file)).toBe(readFileSync(file, 'utf8'));

  const whole = await banco(['check', file, '--json']);
  expect(whole.json()).toMatchObject({ lab, verdict: 'pass', findings: [] });
  const own = await banco(['check', file, '--json', '--suite', 'none']);
  expect(own.json().engines).toMatchObject([{ name: 'model', cases: project.cases.length, failed: 0 }]);
});
