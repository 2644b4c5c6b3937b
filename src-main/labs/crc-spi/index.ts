import type { CheckOptions } from '@shared/check-options';
import { RESTART, type CrcCase } from '@shared/labs/crc-spi';
import type { Lab } from '../lab';
import { matchPins, pinFit } from '../pin-matching';
import { readCommandCases } from './command-files';
import { deepGroups } from './deep';
import { describeCase } from './describe';
import { explain } from './explain';
import { judge } from './judge';
import { builtins } from './models';
import { Exchange } from './readings';
import { followsFrom, rules } from './register-rules';
import type { Setup } from './setup';
import { smaller } from './smaller';
import { roles, socket } from './socket';
import { scriptOf } from './spi-master';
import { randomCase, standardGroups } from './suite';
import { survey } from './survey';
import { transactionsOf } from './transactions';

export const lab: Lab<CrcCase, Setup> = {
  name: 'crc-spi',
  socket,
  rules,
  builtins,
  fit: (ports) => pinFit(ports, roles),
  wirings: (ports, pins) => matchPins(ports, roles, pins),
  survey,
  standard: standardGroups,
  deep: deepGroups,
  random: randomCase,
  chain: {
    link: (next, reset) => ({
      ...next,
      steps: [reset ? { op: 'reset' } : RESTART, ...next.steps],
      continued: true,
    }),
    join: (links) => ({ name: links[links.length - 1].name, steps: links.flatMap(({ steps }) => steps) }),
  },
  readCases: (file: string, options?: CheckOptions) => readCommandCases(file, options?.crcModel),
  script: (testCase, setup) => ({ ...scriptOf(testCase, setup), continues: testCase.continued }),
  judge,
  smaller,
  explain,
  followsFrom,
  describe: describeCase,
  transactions: (testCase, observation, _, setup) =>
    transactionsOf(new Exchange(testCase, observation, setup)),
};
