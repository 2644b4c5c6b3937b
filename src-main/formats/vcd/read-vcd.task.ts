import { defineTask } from '../../system/task';
import type { Waveform } from './parser';
import { readVcd } from './read';

/** Progress is the part of the file that has been read, from 0 to 1. */
export const readVcdTask = defineTask<string, Waveform, number>('read-vcd', (file, { signal, progress }) =>
  readVcd(file, { signal, onProgress: progress }),
);
