import { LONGEST_MESSAGE } from '@shared/labs/memory-encoder';
import type { RamCase } from '@shared/labs/ram-case';
import { Random } from '@shared/random';
import type { Wiring } from '@shared/simulation';
import type { Play, Survey } from '../lab';
import { stimulusFor } from '../ram-design/stimulus';
import { timelineOf } from '../ram-design/timeline';
import { assignment, runOf } from './assignment';

/** The runs that the standard suite cuts short. Between them, each bit of history and of data is both 0 and 1. */
export const shortRuns = [[0xb7, 0x6f], [0x4a]];

export interface Setup {
  /** Clocks from start to done for each short run, then for W = 255. Absent where done did not come. */
  shortClocks: (number | undefined)[];
  longClocks?: number;
}

/** Times a few runs: a reset "at every clock" needs to know how many there are. */
export async function survey([wiring]: Wiring[], playOn: (wiring: Wiring) => Play): Promise<Survey<Setup>> {
  const play = playOn(wiring);
  const time = async (messages: number[][]): Promise<(number | undefined)[]> => {
    const cases = messages.map((message): RamCase => ({ name: 'survey', runs: [runOf(message)] }));
    const observations = await play(cases.map((testCase) => stimulusFor(testCase, assignment).script));
    return observations.map((observation, index) => {
      const [{ start, done }] = timelineOf(cases[index], observation, assignment);
      return done === Infinity ? undefined : done - start;
    });
  };
  const [emptyClocks, longClocks, ...shortClocks] = await time([
    [],
    new Random(0).bytes(LONGEST_MESSAGE),
    ...shortRuns,
  ]);
  const perByte = ((longClocks ?? NaN) - (emptyClocks ?? NaN)) / LONGEST_MESSAGE;
  return {
    wiring,
    setup: { shortClocks, longClocks },
    figures: perByte >= 1 ? { cyclesPerByte: Math.round(perByte * 10) / 10 } : {},
  };
}
