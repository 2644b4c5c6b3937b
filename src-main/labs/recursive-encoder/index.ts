import { parse } from 'node:path';
import { LAB_TAPS, type StreamCase } from '@shared/labs/recursive-encoder';
import type { Lab } from '../lab';
import { chain, deep, describe, random, standard } from './cases';
import { explain } from './explain';
import { fit, wirings } from './pins';
import { judge, outputPairs, rules } from './rules';
import { script } from './script';
import { ShiftRegisters } from './shift-registers';
import { smaller } from './shrink';
import { socket, type Setup } from './socket';
import { survey } from './survey';

export const lab: Lab<StreamCase, Setup> = {
  name: 'recursive-encoder',
  socket,
  rules,
  builtins: [
    {
      name: 'shift-registers',
      twin: ['examples/recursive-encoder/shift-registers.vhd'],
      wiring: { clock: 'clk', pins: ['rst', 'x', 'a_k', 'c_k'] },
      create: () => new ShiftRegisters(),
    },
  ],
  fit,
  wirings,
  survey,
  standard: (_, seed) => standard(seed),
  deep: (_, seed) => deep(seed),
  random,
  chain,
  async readCases(file) {
    const { readStepperTable } = await import('./stepper-table');
    const { runs, warnings } = await readStepperTable(file, LAB_TAPS);
    return { cases: [{ name: parse(file).name, runs: runs.map((bits) => ({ bits })) }], warnings };
  },
  script,
  judge,
  smaller,
  explain,
  // When no register is seen to survive, what goes wrong after a reset is the fault that shows without one.
  followsFrom: ({ rule, cause }, other) =>
    rule === 'reset-recovery' && !cause && other.rule === 'wrong-output',
  describe,
  transactions: (testCase, observation, _, setup) => outputPairs(testCase, observation, setup),
};
