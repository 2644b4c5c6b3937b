import type { RamCase } from '@shared/labs/ram-case';
import type { Model } from '@shared/simulation';
import type { Builtin, Lab } from '../lab';
import { chain, describe, smaller } from '../ram-design/cases';
import { followsFrom, judgeRuns, rules } from '../ram-design/judge';
import { courseWiring, fit, socket, wirings } from '../ram-design/socket';
import { stimulusFor } from '../ram-design/stimulus';
import { transactions } from '../ram-design/transactions';
import { assignment } from './assignment';
import { deepSuite } from './deep';
import { DatapathFsm } from './designs/datapath-fsm';
import { Pipelined } from './designs/pipelined';
import { SingleFsm } from './designs/single-fsm';
import { explain } from './explain';
import { inBulk, randomMessages } from './messages';
import { readCases } from './read-cases';
import { randomCase, standardSuite } from './suite';
import { survey, type Setup } from './survey';

function builtin(name: string, Design: new () => Model): Builtin {
  return {
    name,
    twin: [`examples/memory-encoder/${name}.vhd`],
    wiring: courseWiring,
    create: () => new Design(),
  };
}

export const lab: Lab<RamCase, Setup> = {
  name: 'memory-encoder',
  socket,
  rules,
  builtins: [
    builtin('single-fsm', SingleFsm),
    builtin('datapath-fsm', DatapathFsm),
    builtin('pipelined', Pipelined),
  ],
  fit,
  wirings,
  survey,
  standard: standardSuite,
  deep: deepSuite,
  random: randomCase,
  randomBulk: (seed, length) => inBulk(randomMessages(seed, length)),
  chain,
  readCases,
  script: (testCase) => stimulusFor(testCase, assignment).script,
  judge: (testCase, observation) =>
    judgeRuns(testCase, observation, assignment).flatMap(({ faults }) => faults),
  smaller: (testCase) => smaller(testCase, assignment),
  explain,
  followsFrom(finding, other) {
    // Bytes in the wrong place, or too many of them, are stray writes too.
    const misplaced =
      other.rule === 'wrong-output' && ['wrong-count', 'wrong-base-address'].includes(other.cause ?? '');
    return (finding.rule === 'stray-write' && misplaced) || followsFrom(finding, other);
  },
  describe: (testCase) => describe(testCase, assignment),
  transactions: (testCase, observation, recording) =>
    transactions(testCase, observation, recording, assignment),
};
