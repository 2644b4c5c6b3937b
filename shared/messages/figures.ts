import { catalogue } from './text';

/** Labels by the keys of a report's `figures`. */
export const figureSays = catalogue({
  cyclesPerByte: { en: 'Clocks a byte', it: 'Cicli per byte' },
  latency: { en: 'Latency (clocks)', it: 'Latenza (cicli)' },
  luts: { en: 'LUTs', it: 'LUT' },
  flipFlops: { en: 'Flip-flops', it: 'Flip-flop' },
  latches: { en: 'Latches', it: 'Latch' },
});
