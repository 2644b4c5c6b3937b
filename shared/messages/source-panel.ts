import { catalogue } from './text';

export const sourceSays = catalogue({
  title: { en: 'Source', it: 'Sorgente' },
  file: { en: 'Source file', it: 'File sorgente' },
  textOf: { en: 'Source of {name}', it: 'Sorgente di {name}' },
  none: { en: 'No source to show', it: 'Nessun sorgente da mostrare' },
  readOnly: {
    en: 'Read-only. Save the file in your editor and it is checked again.',
    it: 'Sola lettura. Salva il file nel tuo editor e verrà verificato di nuovo.',
  },
  twin: {
    en: 'The VHDL twin of the built-in design.',
    it: 'Il gemello VHDL del circuito incluso.',
  },
  remark: { en: '{grade}: {message}', it: '{grade}: {message}' },
  seenHere: { en: '{grade}, seen in this state: {message}', it: '{grade}, visto in questo stato: {message}' },
  decidedHere: {
    en: '{grade}, a clock after this state: {message}',
    it: '{grade}, un ciclo dopo questo stato: {message}',
  },
  here: { en: 'state at clock {clock}', it: 'stato al ciclo {clock}' },
  find: { en: 'Find in the source', it: 'Cerca nel sorgente' },
  reveal: { en: 'Show the file in its folder', it: 'Mostra il file nella sua cartella' },
});

/** The search bar's words, by the English that CodeMirror looks them up with. */
export const searchSays = catalogue({
  Find: { en: 'Find', it: 'Cerca' },
  next: { en: 'Next', it: 'Successivo' },
  previous: { en: 'Previous', it: 'Precedente' },
  'match case': { en: 'Match case', it: 'Maiuscole e minuscole' },
  regexp: { en: 'Regular expression', it: 'Espressione regolare' },
  'by word': { en: 'Whole words', it: 'Parole intere' },
  close: { en: 'Close', it: 'Chiudi' },
  'current match': { en: 'Current match', it: 'Risultato corrente' },
  'on line': { en: 'on line', it: 'alla riga' },
  'Go to line': { en: 'Go to line', it: 'Vai alla riga' },
  go: { en: 'Go', it: 'Vai' },
});
