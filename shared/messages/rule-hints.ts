import { catalogue } from './text';

/** What breaks each rule, by its id, in a few words. */
export const ruleHints = catalogue({
  'wrong-output': { en: 'A coded value is wrong or missing', it: 'Un valore codificato è errato o manca' },
  'reset-recovery': { en: 'Something survives a reset', it: 'Qualcosa sopravvive al reset' },
  'runs-without-start': { en: 'It runs with start low', it: 'Parte con start basso' },
  'no-done': { en: 'Done never rises', it: 'Done non si alza mai' },
  'done-not-held': { en: 'Done falls before start does', it: 'Done scende prima di start' },
  'done-stuck': { en: 'Done stays high after start falls', it: 'Done resta alto dopo che start è sceso' },
  'stray-write': { en: 'It writes outside the result', it: 'Scrive fuori dal risultato' },
  'late-write': { en: 'The last write comes after done', it: "L'ultima scrittura arriva dopo done" },
  'undefined-address': { en: 'It reads an undefined address', it: 'Legge un indirizzo indefinito' },
  'swapped-names': { en: 'The outputs have each other’s names', it: 'Le uscite hanno i nomi scambiati' },
  'input-in-reset': { en: 'An input gets in during a reset', it: 'Un ingresso entra durante il reset' },
  'no-response': { en: 'MISO never carries data', it: 'Su MISO non passano mai dati' },
  'stuck-busy': { en: 'Status stays busy', it: 'Status resta occupato' },
  'wrong-crc': { en: 'The CRC read is wrong', it: 'Il CRC letto è errato' },
  'restart-ignored': { en: 'Control does not restart the CRC', it: 'Control non fa ripartire il CRC' },
  'miso-driven': { en: 'MISO is driven between frames', it: 'MISO è pilotato tra una trama e l’altra' },
  'frame-recovery': { en: 'A bad frame spoils the next', it: 'Una trama errata rovina la successiva' },
  'compile-error': { en: 'The source or its ports are wrong', it: 'Il sorgente o le sue porte sono errati' },
  'unsafe-source': { en: 'It reaches files or native code', it: 'Accede a file o a codice nativo' },
  'runtime-error': { en: 'The simulation aborts', it: 'La simulazione si interrompe' },
  'synthesis-mismatch': { en: 'Only the netlist fails', it: 'Fallisce solo la netlist' },
  'range-overflow': { en: 'An integer leaves its range', it: 'Un intero esce dal suo intervallo' },
  latch: { en: 'Synthesis infers a latch', it: 'La sintesi inferisce un latch' },
});
