import { catalogue } from './text';

export const vcdSays = catalogue({
  empty: { en: 'The file is empty.', it: 'Il file è vuoto.' },
  notVcd: {
    en: 'This is not a VCD waveform: it declares no signal with $var.',
    it: "Non è una forma d'onda VCD: non dichiara alcun segnale con $var.",
  },
  isGhw: {
    en: "This is GHDL's own waveform format. Simulate again with --vcd=FILE.",
    it: "È il formato di forme d'onda proprio di GHDL. Simula di nuovo con --vcd=FILE.",
  },
  isFst: {
    en: "This is an FST waveform. Convert it with GTKWave's fst2vcd.",
    it: "È una forma d'onda FST. Convertila con fst2vcd di GTKWave.",
  },
  isGzip: {
    en: 'This file is compressed with gzip. Unpack it first.',
    it: 'Il file è compresso con gzip. Prima estrailo.',
  },
  isExtended: {
    en: 'This is an extended VCD, written by $dumpports. Write an ordinary one with $dumpvars.',
    it: 'È un VCD esteso, scritto da $dumpports. Scrivine uno ordinario con $dumpvars.',
  },
  badTimescale: {
    en: '"{words}" is not a time unit such as "1 ns".',
    it: '"{words}" non è un\'unità di tempo come "1 ns".',
  },
  badVariable: {
    en: '"$var {words}" should give a type, a width, an identifier and a name.',
    it: '"$var {words}" dovrebbe indicare tipo, larghezza, identificatore e nome.',
  },
  unclosed: { en: '{keyword} is not closed by $end.', it: '{keyword} non è chiuso da $end.' },
  strayWords: {
    en: '"{words}" stands outside any declaration, before $enddefinitions.',
    it: '"{words}" si trova fuori da ogni dichiarazione, prima di $enddefinitions.',
  },
  tooWide: {
    en: 'A value or name is longer than {limit} characters, the limit for one signal.',
    it: 'Un valore o un nome supera {limit} caratteri, il limite per un segnale.',
  },
  tooDeep: {
    en: 'Scopes are nested more than {limit} deep, which is the limit.',
    it: 'Gli scope sono annidati per più di {limit} livelli, che è il limite.',
  },
  twoWidths: {
    en: 'The identifier "{id}" is declared with a width of both {first} and {second}.',
    it: 'L\'identificatore "{id}" è dichiarato sia con larghezza {first} sia con larghezza {second}.',
  },
  badTime: {
    en: '"{words}" is not a whole time below 2^64.',
    it: '"{words}" non è un tempo intero minore di 2^64.',
  },
  backwards: {
    en: 'Time goes back from #{from} to {words}.',
    it: 'Il tempo torna indietro da #{from} a {words}.',
  },
  unknownId: {
    en: 'No $var declares the identifier "{id}".',
    it: 'Nessun $var dichiara l\'identificatore "{id}".',
  },
  badValue: {
    en: '"{words}" is neither a time nor a value.',
    it: '"{words}" non è né un tempo né un valore.',
  },
  overflows: {
    en: '"{words}" does not fit its signal, which has {width} {width|bit|bits}.',
    it: '"{words}" non entra nel suo segnale, che ha {width} bit.',
  },

  cutOff: {
    en: 'The file is cut off here. Everything before this point is shown.',
    it: 'Il file è troncato qui. È mostrato tutto ciò che precede.',
  },
  cutInHeader: {
    en: 'The file is cut off among its declarations, so its signals have no values.',
    it: 'Il file è troncato fra le dichiarazioni, perciò i segnali non hanno valori.',
  },
  maybeCut: {
    en: 'The last line has no line ending. If the file was cut off, its value may belong to another signal.',
    it: "L'ultima riga non è terminata. Se il file è troncato, il suo valore potrebbe essere di un altro segnale.",
  },
  noTimescale: {
    en: 'The file gives no $timescale. Its times are taken as nanoseconds.',
    it: 'Il file non indica $timescale. I tempi sono intesi in nanosecondi.',
  },
  outside: {
    en: '{at} is outside the waveform, which runs from {start} to {end}.',
    it: "{at} è fuori dalla forma d'onda, che va da {start} a {end}.",
  },
  noSuchSignal: {
    en: 'No signal has "{words}" in its name.',
    it: 'Nessun segnale ha "{words}" nel nome.',
  },
  timeZero: {
    en: 'Times are shown as the file writes them, without its $timezero of {words}.',
    it: 'I tempi sono mostrati come scritti nel file, senza il suo $timezero di {words}.',
  },
});
