import { catalogue } from './text';

/** Labels by the keys of a report's `figures`. */
export const figureSays = catalogue({
  cyclesPerByte: { en: 'Clocks a byte', it: 'Cicli per byte' },
  latency: { en: 'Latency (clocks)', it: 'Latenza (cicli)' },
  resetActive: { en: 'Reset active', it: 'Reset attivo' },
  pins: { en: 'Pins', it: 'Pin' },
  heldHigh: { en: 'Held at 1', it: 'Tenuti a 1' },
  crcModel: { en: 'CRC expected', it: 'CRC atteso' },
  fastestSckHz: { en: 'Fastest SCK (Hz)', it: 'SCK massimo (Hz)' },
  clocksPerWord: { en: 'Clocks a word', it: 'Cicli per parola' },
  clocksPerWordAtMost: { en: 'Clocks a word, at most', it: 'Cicli per parola, al più' },
  luts: { en: 'LUTs', it: 'LUT' },
  flipFlops: { en: 'Flip-flops', it: 'Flip-flop' },
  latches: { en: 'Latches', it: 'Latch' },
});
