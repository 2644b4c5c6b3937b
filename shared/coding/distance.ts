import { codingSays } from '../messages/coding';
import type { Text } from '../messages/text';
import { trellisOf, type Code } from './convolutional';

export interface CodeProperties {
  /** The fewest bits in which the coded words of two messages differ. */
  freeDistance: number;
  /** Errors that are always corrected, and errors that never go unnoticed. */
  corrects: number;
  detects: number;
  catastrophic: boolean;
}

export function weightOf(symbol: number): number {
  let weight = 0;
  for (; symbol !== 0; symbol &= symbol - 1) weight++;
  return weight;
}

/** Whether zeros give only zeros from here. State 0 is not the only such state when an encoder has spare stages. */
function isAtRest(code: Code, state: number): boolean {
  const { next, output } = trellisOf(code);
  for (let step = 0; step < code.memory; step++) {
    if (output[state << code.k] !== 0) return false;
    state = next[state << code.k];
  }
  return true;
}

/** The code is linear, so this is the lightest path that leaves state 0 and comes to rest: Dijkstra, with buckets. */
function freeDistance(code: Code): number {
  const { states, next, output } = trellisOf(code);
  const settled = new Uint8Array(states);
  const buckets: number[][] = [];
  const leave = (state: number, weight: number, firstInput: number): void => {
    for (let input = firstInput; input < 1 << code.k; input++) {
      const branch = (state << code.k) | input;
      if (!settled[next[branch]]) (buckets[weight + weightOf(output[branch])] ??= []).push(next[branch]);
    }
  };
  leave(0, 0, 1);
  for (let weight = 0; ; weight++) {
    for (const state of buckets[weight] ?? []) {
      if (settled[state]) continue;
      if (isAtRest(code, state)) return weight;
      settled[state] = 1;
      leave(state, weight, 0);
    }
  }
}

/** Whether some loop of the state diagram takes in ones and gives out only zeros. */
function isCatastrophic(code: Code): boolean {
  const { states, next, output } = trellisOf(code);
  let silent = [...output.keys()].filter((branch) => output[branch] === 0);
  // Branches that nothing enters or follows are peeled off. In a linear code, all that remain lie on loops.
  for (let before = Infinity; silent.length < before;) {
    before = silent.length;
    const [entered, left] = [new Uint8Array(states), new Uint8Array(states)];
    for (const branch of silent) entered[next[branch]] = left[branch >> code.k] = 1;
    silent = silent.filter((branch) => entered[branch >> code.k] && left[next[branch]]);
  }
  return silent.some((branch) => branch % (1 << code.k) !== 0);
}

export function propertiesOf(code: Code): CodeProperties {
  const distance = freeDistance(code);
  const detects = Math.max(0, distance - 1);
  return { freeDistance: distance, corrects: detects >> 1, detects, catastrophic: isCatastrophic(code) };
}

/** What a user should know before trusting this code. */
export function warningAbout({ catastrophic, freeDistance }: CodeProperties): Text | undefined {
  if (!catastrophic) return undefined;
  return freeDistance === 0 ? codingSays.ambiguous() : codingSays.catastrophic();
}
