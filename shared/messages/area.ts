import { catalogue } from './text';

export const areaSays = catalogue({
  title: { en: 'Area', it: 'Area' },
  emptyTitle: { en: 'What does the design cost?', it: 'Quanto costa il progetto?' },
  emptyText: {
    en: 'Synthesis counts its LUTs, flip-flops and latches, and finds its longest logic path. It takes a few seconds.',
    it: 'La sintesi conta LUT, flip-flop e latch e trova il percorso logico più lungo. Richiede qualche secondo.',
  },
  synthesize: { en: 'Synthesize', it: 'Sintetizza' },
  command: { en: 'Estimate the Area', it: "Stima l'area" },
  working: { en: 'Synthesizing…', it: 'Sintesi in corso…' },
  stop: { en: 'Stop', it: 'Interrompi' },
  copy: { en: 'Copy the figures', it: 'Copia i valori' },
  copied: { en: 'The figures were copied.', it: 'I valori sono stati copiati.' },
  estimates: {
    en: "These are estimates for an FPGA with six-input LUTs. A vendor's tool will differ, most of all in LUTs.",
    it: 'Sono stime per una FPGA con LUT a sei ingressi. Lo strumento del produttore darà valori diversi, soprattutto per le LUT.',
  },
  longestPath: { en: 'Longest path (LUTs)', it: 'Percorso più lungo (LUT)' },
  pathEnds: { en: 'from {from} to {to}', it: 'da {from} a {to}' },
  noLogic: { en: 'no logic between registers', it: 'nessuna logica tra i registri' },
  unnamed: { en: 'an unnamed register', it: 'un registro senza nome' },
  registers: { en: 'Flip-flops by signal', it: 'Flip-flop per segnale' },
  latchSignals: { en: 'Latches by signal', it: 'Latch per segnale' },
  was: { en: 'was {value}', it: 'prima {value}' },
  stale: {
    en: 'The design has changed since these figures.',
    it: 'Il progetto è cambiato dopo questa stima.',
  },
});
