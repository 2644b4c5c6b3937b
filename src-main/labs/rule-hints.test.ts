import { expect, it } from 'vitest';
import { ruleHints } from '@shared/messages/rule-hints';
import { labs } from '.';
import { commonRules } from './common-rules';

it('the window has a hint for each rule, and for no other', () => {
  const rules = [commonRules, ...labs.map((lab) => lab.rules)].flatMap(Object.keys);
  expect(Object.keys(ruleHints).sort()).toEqual([...new Set(rules)].sort());
});
