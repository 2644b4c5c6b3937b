import { catalogue } from './text';

export const synthesisSays = catalogue({
  extraCases: {
    en: 'More random cases, on the netlist only',
    it: 'Altri casi casuali, solo sulla netlist',
  },
  deepLeftOut: {
    en: 'The cases of the deep suite were not played.',
    it: 'I casi della suite approfondita non sono stati eseguiti.',
  },
  latch: {
    en: 'Synthesis makes a latch of {name} ({bits} {bits|bit|bits}): on some path it is not assigned, and has to keep its value.',
    it: 'La sintesi ricava un latch da {name} ({bits} bit): su qualche percorso non è assegnato e deve mantenere il suo valore.',
  },
  latchHint: {
    en: 'Give it a default value at the top of the process, assign it in every branch, or move it to a clocked process.',
    it: "Dagli un valore predefinito all'inizio del processo, assegnalo in ogni ramo, oppure spostalo in un processo con clock.",
  },
  mismatch: {
    en: 'The source passes this case, but the synthesized design fails it. {failure}',
    it: 'Il sorgente supera questo caso, ma il progetto sintetizzato no. {failure}',
  },
  firstDifference: {
    en: 'The pins of the two first differ at clock {cycle}.',
    it: 'I pin dei due differiscono per la prima volta al ciclo {cycle}.',
  },
  sensitivity: {
    en: 'The process at {place} reads {names}, which its sensitivity list lacks. Simulation obeys the list, while synthesis ignores it.',
    it: 'La lista di sensibilità del processo in {place} omette {names}. La simulazione rispetta la lista, la sintesi la ignora.',
  },
  mismatchHint: {
    en: 'Look for what synthesis ignores: a signal missing from a sensitivity list, an after clause, code under translate_off, or a latch that feeds itself.',
    it: 'Cerca ciò che la sintesi ignora: un segnale assente da una lista di sensibilità, una clausola after, codice sotto translate_off o un latch che dipende da sé stesso.',
  },
  unconfirmed: {
    en: "The netlist fails {name}, which the source passes, but GHDL's own netlist does not behave the same way. The tools may be at fault, so the design is not blamed.",
    it: 'La netlist non supera {name}, che il sorgente supera, ma la netlist di GHDL non si comporta allo stesso modo. La colpa può essere degli strumenti, quindi non è attribuita al progetto.',
  },
  clockedLatches: {
    en: 'The netlist fails {name}, which the source passes, but the clock drives its latches, so what it does depends on delays that a netlist does not have.',
    it: 'La netlist non supera {name}, che il sorgente supera, ma il clock pilota i suoi latch: il comportamento dipende da ritardi che una netlist non ha.',
  },
});
