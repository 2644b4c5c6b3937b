import { catalogue } from './text';

export const crcCaseSays = catalogue({
  noWord: { en: 'with no word written', it: 'senza parole scritte' },
  afterWords: { en: 'after the {count|word|words} {words}', it: 'dopo {count|la parola|le parole} {words}' },
  afterMany: {
    en: 'after {count} words, the last being {last}',
    it: "dopo {count} parole, l'ultima delle quali è {last}",
  },
  shortFrame: { en: 'a frame cut short', it: 'una trama interrotta' },
  unknownCommand: { en: 'an unknown command', it: 'un comando sconosciuto' },
  unusedAddress: { en: 'an unused address', it: 'un indirizzo non usato' },

  address: { en: 'address {address}', it: 'indirizzo {address}' },
  write: { en: 'write {data} to {register}', it: 'scrivi {data} in {register}' },
  read: { en: 'read {register}', it: 'leggi {register}' },
  command: {
    en: 'send the frame {command} {address} {data}',
    it: 'invia la trama {command} {address} {data}',
  },
  cutShort: {
    en: '{frame}, cut short after {bits} {bits|bit|bits}',
    it: '{frame}, interrotto dopo {bits} bit',
  },
  restart: { en: 'restart', it: 'riavvia' },
  reset: { en: 'reset', it: 'reset' },
  resetDuring: {
    en: '{frame}, with a reset after {bits} {bits|bit|bits}',
    it: '{frame}, con un reset dopo {bits} bit',
  },
  resetAt: {
    en: '{frame}, with a reset {clocks} {clocks|clock|clocks} in',
    it: '{frame}, con un reset dopo {clocks} {clocks|ciclo|cicli}',
  },
  moreSteps: { en: 'and {count} more {count|step|steps}', it: 'e {count} {count|altro passo|altri passi}' },
  withPeriod: { en: 'SCK has a period of {clocks} clocks', it: 'SCK ha un periodo di {clocks} cicli' },
  withLateData: { en: 'MOSI changes while SCK is high', it: 'MOSI cambia mentre SCK è alto' },
  withEagerPolling: {
    en: 'CRC Out is read as soon as Status says free',
    it: 'CRC Out è letto appena Status indica libero',
  },
  tooLong: {
    en: 'A random message has at most {most} words in this lab, not {length}.',
    it: 'In questo laboratorio un messaggio casuale ha al più {most} parole, non {length}.',
  },

  needPins: {
    en: '{count} of your cases {count|needs|need} a reset, an odd frame or other timing, which only a simulation can give.',
    it: '{count} dei tuoi casi {count|richiede|richiedono} un reset, una trama anomala o altri tempi, possibili solo in simulazione.',
  },

  own: { en: 'Your own cases', it: 'I tuoi casi' },
  recorded: { en: 'The readings recorded on a board', it: 'Le letture registrate su una scheda' },
  corners: {
    en: 'No word, 0000, ffff, a repeated word, CRC Out read twice or only at the end, and frames that must change nothing',
    it: 'Nessuna parola, 0000, ffff, una parola ripetuta, CRC Out letto due volte o solo alla fine, e trame che non devono cambiare nulla',
  },
  restarts: {
    en: 'A restart straight after a write, before a word, and twice; Control with bit 0 clear, and with other bits set',
    it: 'Un riavvio subito dopo una scrittura, prima di una parola, e doppio; Control con il bit 0 a zero, e con altri bit a uno',
  },
  single: {
    en: '{count} random words, with a restart after each',
    it: '{count} parole casuali, con un riavvio dopo ciascuna',
  },
  long: { en: '{count} random words as one message', it: '{count} parole casuali in un solo messaggio' },
  timing: {
    en: 'A slower SCK, MOSI changing late or high in a read, and a read at the first free poll',
    it: 'SCK più lento, MOSI in ritardo o alto in lettura, e una lettura appena Status è libero',
  },
  resets: {
    en: 'A reset when idle, in mid-frame and after a write',
    it: 'Un reset a riposo, a metà trama e dopo una scrittura',
  },
  oddFrames: {
    en: 'Frames cut short, unknown commands and unused addresses',
    it: 'Trame interrotte, comandi sconosciuti e indirizzi non usati',
  },
  everyWord: {
    en: 'Every 16-bit word, both as the first and as the second of a message, and every value of the CRC between the two',
    it: 'Ogni parola di 16 bit, sia come prima sia come seconda di un messaggio, e ogni valore del CRC tra le due',
  },
  everyLength: {
    en: 'A random message of every length from 1 to {most} words, then a restart',
    it: 'Un messaggio casuale di ogni lunghezza da 1 a {most} parole, poi un riavvio',
  },
  everyReset: {
    en: 'A reset at each of the {clocks} clocks from the start of a write, of a read and of a restart',
    it: "Un reset in ciascuno dei {clocks} cicli dall'inizio di una scrittura, di una lettura e di un riavvio",
  },
  everyPeriod: {
    en: 'Every even period of SCK from {least} to {most} clocks',
    it: 'Ogni periodo pari di SCK da {least} a {most} cicli',
  },
  controlBits: {
    en: 'Each other bit of Control, with bit 0 set and clear',
    it: 'Ogni altro bit di Control, con il bit 0 a 1 e a 0',
  },
  everyOddFrame: {
    en: 'A write and a read cut short at every bit, every unknown command and every unused address',
    it: 'Una scrittura e una lettura interrotte a ogni bit, ogni comando sconosciuto e ogni indirizzo non usato',
  },
});
