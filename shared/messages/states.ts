import { catalogue } from './text';

export const stateSays = catalogue({
  states: { en: 'States', it: 'Stati' },
  diagram: { en: 'State diagram of {machine}', it: 'Diagramma degli stati di {machine}' },
  machine: { en: 'State machine', it: 'Macchina a stati' },
  back: { en: 'One clock back (←)', it: 'Un ciclo indietro (←)' },
  forward: { en: 'One clock forward (→)', it: 'Un ciclo avanti (→)' },
  previousState: { en: 'Previous state (Shift+←)', it: 'Stato precedente (Maiusc+←)' },
  nextState: { en: 'Next state (Shift+→)', it: 'Stato successivo (Maiusc+→)' },
  first: { en: 'First clock (Home)', it: 'Primo ciclo (Home)' },
  last: { en: 'Last clock (End)', it: 'Ultimo ciclo (Fine)' },
  clock: { en: 'Clock', it: 'Ciclo' },
  position: { en: 'Clock {clock} {state}', it: 'Ciclo {clock} {state}' },
  runTo: { en: 'Run to…', it: 'Esegui fino a…' },
  runToLabel: { en: 'Run to a state', it: 'Esegui fino a uno stato' },
  saveSvg: { en: 'Save the diagram as SVG', it: 'Salva il diagramma in SVG' },
  svgItem: { en: 'State Diagram as SVG…', it: 'Diagramma degli stati in SVG…' },
  svgFiles: { en: 'SVG drawings', it: 'Disegni SVG' },

  visited: {
    en: '{state}: {n} {n|clock|clocks} in this case',
    it: '{state}: {n} {n|ciclo|cicli} in questo caso',
  },
  unvisited: { en: '{state}: not visited in this case', it: '{state}: non visitato in questo caso' },
  taken: { en: '{from} → {to}: taken {n} {n|time|times}', it: '{from} → {to}: percorsa {n} {n|volta|volte}' },
  untaken: { en: '{from} → {to}: not taken in this case', it: '{from} → {to}: non percorsa in questo caso' },
  coverage: { en: '{n} of {all} states visited', it: '{n} stati visitati su {all}' },
  notVisited: { en: 'not visited', it: 'non visitato' },
  history: { en: 'States around this clock', it: 'Stati attorno a questo ciclo' },
  visit: { en: '{state}, from clock {from} to {to}', it: '{state}, dal ciclo {from} al {to}' },

  registers: { en: 'Registers', it: 'Registri' },
  pins: { en: 'Pins', it: 'Pin' },
  values: { en: 'Registers and pins', it: 'Registri e pin' },
  now: { en: 'Now', it: 'Ora' },
  next: { en: 'Next', it: 'Poi' },

  bitByBit: { en: 'Registers, bit by bit', it: 'Registri, bit per bit' },
  noMachine: {
    en: 'This design has no state diagram. One is drawn for a signal of an enumeration type, or with "state" in its name.',
    it: 'Questo circuito non ha un diagramma degli stati. È disegnato per un segnale di tipo enumerativo, o con "state" o "stato" nel nome.',
  },
});
