import { catalogue } from './text';

export const uiSays = catalogue({
  close: { en: 'Close', it: 'Chiudi' },
  cancel: { en: 'Cancel', it: 'Annulla' },
  dismiss: { en: 'Dismiss', it: 'Chiudi avviso' },
  pass: { en: 'Passed', it: 'Superato' },
  error: { en: 'Error', it: 'Errore' },
  warning: { en: 'Warning', it: 'Avviso' },
  info: { en: 'Note', it: 'Nota' },
  none: { en: 'Not run', it: 'Non eseguito' },
  between: { en: 'Enter a number from {min} to {max}.', it: 'Inserisci un numero da {min} a {max}.' },
  wholeBetween: {
    en: 'Enter a whole number from {min} to {max}.',
    it: 'Inserisci un numero intero da {min} a {max}.',
  },
  noCase: { en: 'No case is selected', it: 'Nessun caso selezionato' },
  noCaseHint: {
    en: 'Add a case on the left, or press Check and pick one of the suite.',
    it: 'Aggiungi un caso a sinistra, oppure premi Verifica e scegline uno della suite.',
  },
  playing: { en: 'Running “{name}”…', it: 'Esecuzione di «{name}»…' },
  notPlayed: { en: '“{name}” has not been run yet', it: '«{name}» non è ancora stato eseguito' },
  notPlayedHint: {
    en: 'Run it to see what the design does, clock by clock.',
    it: 'Eseguilo per vedere cosa fa il circuito, ciclo per ciclo.',
  },
  cannotPlay: { en: '“{name}” could not be run', it: 'Impossibile eseguire «{name}»' },
  play: { en: 'Run this case', it: 'Esegui questo caso' },
});
