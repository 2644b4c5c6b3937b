import { binary } from '@shared/coding/bits';
import { writeCode, type CodeText } from '@shared/coding/generators';
import { messageIn } from '@shared/labs/memory-encoder';
import type { LabCase, LabName } from '@shared/labs/names';
import { ramCaseSchema } from '@shared/labs/ram-case';
import { labCode, streamCaseSchema } from '@shared/labs/recursive-encoder';
import { codePanelSays as say } from '@shared/messages/code-panel';
import type { Text } from '@shared/messages/text';

export interface Preset extends CodeText {
  label: Text;
  lab?: LabName;
}

/** The first is for when no lab has a code of its own. */
export const presets: Preset[] = [
  { label: say.textbook(), generators: '7,5', feedback: '' },
  { label: say.memoryLab(), generators: '5,7', feedback: '', lab: 'memory-encoder' },
  { label: say.recursiveLab(), ...writeCode(labCode), lab: 'recursive-encoder' },
  { label: say.standard(), generators: '171,133', feedback: '' },
  { label: say.twoInputs(), generators: '23,35,0;0,5,13', feedback: '' },
];

/** The bits that the first run of a case gives to the lab's encoder. */
export function messageOfCase(testCase?: LabCase): string | undefined {
  const ram = ramCaseSchema.safeParse(testCase).data;
  if (!ram) return streamCaseSchema.safeParse(testCase).data?.runs[0].bits;
  return messageIn(ram.runs[0].ram, ram.junk)
    .map((byte) => binary(byte, 8))
    .join(' ');
}

/** By whether decisions are soft. */
export const decisionOptions = [
  { value: false, label: say.hard() },
  { value: true, label: say.soft() },
];
