import { catalogue } from './text';

export const registersSays = catalogue({
  registers: { en: 'Registers', it: 'Registri' },
  view: { en: 'View', it: 'Vista' },
  live: { en: 'Read and write', it: 'Leggi e scrivi' },
  calculator: { en: 'Calculator', it: 'Calcolatrice' },
  labFiles: { en: 'Lab files', it: 'File del laboratorio' },
  talkTo: { en: 'Talk to', it: 'Parla con' },
  design: { en: 'Design', it: 'Circuito' },
  board: { en: 'Board', it: 'Scheda' },
  simulatedBoard: { en: 'Board (simulated)', it: 'Scheda (simulata)' },
  pulseReset: { en: 'Pulse reset', it: 'Impulso di reset' },
  keep: { en: 'Keep as a case', it: 'Salva come caso' },
  keptName: { en: 'Session', it: 'Sessione' },
  startOver: { en: 'Start over', it: 'Ricomincia' },
  noBoard: { en: 'No board is connected.', it: 'Nessuna scheda è collegata.' },
  connect: { en: 'Connect', it: 'Collega' },

  registerToWrite: { en: 'Register to write', it: 'Registro da scrivere' },
  valueToWrite: { en: 'Value to write, in hex', it: 'Valore da scrivere, in esadecimale' },
  write: { en: 'Write', it: 'Scrivi' },
  restart: { en: 'Restart CRC', it: 'Riavvia CRC' },
  restartHint: { en: 'Writes 0001 to Control', it: 'Scrive 0001 in Control' },
  readBack: {
    en: 'After each word, poll Status and read CRC Out',
    it: 'Dopo ogni parola, interroga Status e leggi CRC Out',
  },
  nothingSent: { en: '{cause} Nothing was sent.', it: '{cause} Non è stato inviato nulla.' },
  read: { en: 'Read', it: 'Leggi' },
  readRegister: { en: 'Read {register}', it: 'Leggi {register}' },
  expected: { en: 'Expected', it: 'Atteso' },
  restartFirst: { en: 'Known after a restart', it: 'Noto dopo un riavvio' },
  outdated: { en: 'old reading', it: 'lettura vecchia' },
  free: { en: 'free', it: 'libero' },
  busy: { en: 'busy', it: 'occupato' },
  asExpected: { en: 'as expected', it: 'come atteso' },
  notAsExpected: { en: 'wrong', it: 'errato' },
  otherModel: {
    en: 'Every reading of CRC Out fits {names}, and not the {expected} that is expected.',
    it: 'Ogni lettura di CRC Out corrisponde a {names}, e non al {expected} atteso.',
  },

  aborted: {
    en: 'The simulation stopped on this frame, so it was left out of the session: {reason}',
    it: 'La simulazione si è fermata su questa trama, che è stata tolta dalla sessione: {reason}',
  },
  interrupted: {
    en: 'Another case took over the simulation, so the frame was not sent.',
    it: 'Un altro caso ha preso la simulazione, quindi la trama non è stata inviata.',
  },
  sessionFull: {
    en: 'A session holds {most} frames. Keep it as a case if you need it, then start over.',
    it: 'Una sessione contiene {most} trame. Salvala come caso se ti serve, poi ricomincia.',
  },
  stillBusy: {
    en: 'Status still reads busy after {polls} polls, so CRC Out was not read.',
    it: 'Status indica ancora occupato dopo {polls} letture, quindi CRC Out non è stato letto.',
  },

  log: { en: 'Transactions', it: 'Transazioni' },
  sending: { en: 'Sending…', it: 'Invio…' },
  copyLog: { en: 'Copy all transactions', it: 'Copia tutte le transazioni' },
  expectedValue: { en: 'expected {value}', it: 'atteso {value}' },
  emptyLog: {
    en: 'Write a word such as 1206, then read CRC Out. Each write or read is one SPI frame, which Timing and States show too.',
    it: 'Scrivi una parola come 1206, poi leggi CRC Out. Ogni scrittura o lettura è una trama SPI, visibile anche in Segnali e Stati.',
  },
  emptyBoardLog: {
    en: 'Restart the CRC, write a word such as 1206, then read CRC Out. Each write or read is one command to the tester.',
    it: 'Riavvia il CRC, scrivi una parola come 1206, poi leggi CRC Out. Ogni scrittura o lettura è un comando al tester.',
  },

  lfsr: { en: 'LFSR', it: 'LFSR' },
  lfsrSource: { en: 'Register shown', it: 'Registro mostrato' },
  arithmetic: { en: 'Expected, bit by bit', it: 'Atteso, bit per bit' },
  play: { en: 'Play the shifts', it: 'Riproduci gli scorrimenti' },
  pause: { en: 'Pause', it: 'Pausa' },
  shift: { en: 'Shift', it: 'Scorrimento' },
  noWordYet: { en: 'Write a word to see it shift through.', it: 'Scrivi una parola per vederla scorrere.' },
  afterBits: {
    en: 'expected after {bits} of the 16 bits of {word}',
    it: 'atteso dopo {bits} dei 16 bit di {word}',
  },
  atClock: { en: 'at clock {clock}, for the word {word}', it: 'al ciclo {clock}, per la parola {word}' },
  lfsrImage: {
    en: 'A shift register for the polynomial {poly}, holding {value}',
    it: 'Un registro a scorrimento per il polinomio {poly}, che contiene {value}',
  },
  svgFiles: { en: 'SVG pictures', it: 'Immagini SVG' },
  saveSvg: { en: 'Save as SVG', it: 'Salva come SVG' },
});
