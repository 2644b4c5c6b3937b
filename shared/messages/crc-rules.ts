import { catalogue } from './text';

export const crcRuleSays = catalogue({
  wrongCrc: {
    en: 'CRC Out reads {actual} {when}, but {model} gives {expected}.',
    it: 'CRC Out vale {actual} {when}, ma {model} dà {expected}.',
  },
  undefinedBitsHint: {
    en: 'Some bits on MISO are neither 0 nor 1. Look for a register that the reset leaves out, or a late output enable.',
    it: "Alcuni bit su MISO non sono né 0 né 1. Cerca un registro escluso dal reset, o un'abilitazione dell'uscita in ritardo.",
  },
  silent: {
    en: 'MISO never carries data: a read of {register} gives {actual}, and no read does better.',
    it: 'MISO non trasporta mai dati: la lettura di {register} dà {actual}, e nessuna lettura fa meglio.',
  },
  unanswered: {
    en: 'A read of {register} gets no answer: MISO floats ({actual}) through all its data bits.',
    it: 'La lettura di {register} resta senza risposta: MISO è in alta impedenza ({actual}) per tutti i bit di dato.',
  },
  silentHint: {
    en: 'The slave must take command 21 and the address on falling edges of SCK while nSS is low, then drive MISO from the next rising edge.',
    it: "Lo slave deve campionare il comando 21 e l'indirizzo sui fronti di discesa di SCK con nSS basso, poi pilotare MISO dal fronte di salita successivo.",
  },
  stuckBusy: {
    en: 'Status does not return to free {when}: it still reads {actual} after {polls} {polls|poll|polls}.',
    it: 'Status non torna libero {when}: vale ancora {actual} dopo {polls} {polls|lettura|letture}.',
  },
  stuckHint: {
    en: 'Bit 0 of Status is 1 when the unit is free: after a reset, after a restart, and when a word is done.',
    it: "Il bit 0 di Status vale 1 quando l'unità è libera: dopo un reset, dopo un riavvio e a parola conclusa.",
  },
  notRestarted: {
    en: 'Control does not restart the CRC: CRC Out reads {actual} {when}, as if the old message went on, instead of {expected}.',
    it: 'Control non riavvia il CRC: CRC Out vale {actual} {when}, come se il vecchio messaggio continuasse, invece di {expected}.',
  },
  restartHasNoEffect: {
    en: 'Control does not restart the CRC: CRC Out reads the same before and after 0001 is written to it.',
    it: 'Control non riavvia il CRC: CRC Out ha lo stesso valore prima e dopo la scrittura di 0001.',
  },
  restartHint: {
    en: 'Writing 1 to bit 0 of Control must clear both CRC Out and the remainder that the next word starts from.',
    it: 'Scrivere 1 nel bit 0 di Control deve azzerare sia CRC Out sia il resto da cui parte la parola successiva.',
  },
  controlNotCleared: {
    en: 'Bit 0 of Control does not clear itself: Control reads {actual} while Status says free.',
    it: 'Il bit 0 di Control non si azzera da solo: Control vale {actual} mentre Status indica libero.',
  },
  controlHint: {
    en: 'The CRC unit must write 0 to Control once it has restarted, and so must a reset.',
    it: "L'unità CRC deve scrivere 0 in Control dopo il riavvio, e lo stesso deve fare il reset.",
  },
  driven: {
    en: 'MISO is still driven at clock {cycle}, {clocks} clocks after nSS rose.',
    it: 'MISO è ancora pilotato al ciclo {cycle}, {clocks} cicli dopo la salita di nSS.',
  },
  drivenAfterReset: {
    en: 'MISO is driven at clock {cycle}, after a reset and with nSS high.',
    it: 'MISO è pilotato al ciclo {cycle}, dopo un reset e con nSS alto.',
  },
  drivenHint: {
    en: "Other slaves share the line. Assign 'Z' to MISO whenever no read is under way.",
    it: "La linea è condivisa con altri slave. Assegna 'Z' a MISO quando non è in corso una lettura.",
  },
  notRecovered: {
    en: 'The design does not get over {frame}. {trouble}',
    it: 'Il progetto non si riprende da {frame}. {trouble}',
  },
  recoveryHint: {
    en: 'The assignment does not ask for this, but on a real bus one glitch would spoil the frames after it.',
    it: 'La consegna non lo richiede, ma su un bus reale un solo disturbo rovinerebbe le trame successive.',
  },
});
