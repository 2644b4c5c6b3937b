import { catalogue } from './text';

export const checkSays = catalogue({
  noSuchBuiltin: {
    en: 'There is no built-in design called {name}. There are: {names}.',
    it: 'Non esiste un progetto integrato di nome {name}. Ci sono: {names}.',
  },
  builtinOfOtherLab: {
    en: 'The built-in design {name} belongs to the lab {own}, not {lab}.',
    it: 'Il progetto integrato {name} appartiene al laboratorio {own}, non a {lab}.',
  },
  noLabFits: {
    en: 'The ports of {top} fit none of the labs ({labs}). Its ports are: {ports}.',
    it: 'Le porte di {top} non corrispondono ad alcun laboratorio ({labs}). Le sue porte sono: {ports}.',
  },
  noSuchRule: {
    en: 'The lab {lab} has no rule called {rule}. It has: {rules}.',
    it: 'Il laboratorio {lab} non ha una regola di nome {rule}. Ha: {rules}.',
  },
  noSuchCase: {
    en: 'No case is called {name}, with this suite and these options.',
    it: 'Nessun caso si chiama {name}, con questa suite e queste opzioni.',
  },
  noCaseFiles: {
    en: 'The lab {lab} reads no case files.',
    it: 'Il laboratorio {lab} non legge file di casi.',
  },
  noSoak: { en: 'The lab {lab} has no soak.', it: 'Il laboratorio {lab} non ha una prova a catena.' },
  noModel: {
    en: 'Only a built-in design has a model.',
    it: 'Solo un progetto integrato ha un modello.',
  },
  notVhdl: { en: 'GHDL runs only VHDL.', it: 'GHDL esegue solo VHDL.' },
  notRun: { en: 'The design could not be run.', it: 'Non è stato possibile eseguire il progetto.' },
  nothingRan: {
    en: 'No case ran, so nothing was checked.',
    it: 'Nessun caso è stato eseguito, quindi non è stato verificato nulla.',
  },
  stoppedEarly: {
    en: '{left} {left|case was|cases were} left out, since the design kept aborting, hanging or timing out.',
    it: '{left} {left|caso è stato omesso|casi sono stati omessi}, perché il progetto continuava a interrompersi, bloccarsi o non terminare.',
  },
  soakStopped: {
    en: 'The soak stopped at its first failure, with {left} {left|case|cases} to go.',
    it: 'La prova a catena si è fermata al primo errore, con {left} {left|caso|casi} ancora da eseguire.',
  },

  ownCases: { en: 'Your own cases', it: 'I tuoi casi' },
  randomCases: { en: 'Random cases', it: 'Casi casuali' },
  randomOfLength: { en: 'Random cases of length {length}', it: 'Casi casuali di lunghezza {length}' },
  soakWithReset: {
    en: '{cases}, one after another with a reset between them',
    it: "{cases}, uno dopo l'altro con un reset in mezzo",
  },
  soakWithoutReset: {
    en: '{cases}, one after another with no reset',
    it: "{cases}, uno dopo l'altro senza reset",
  },
});
