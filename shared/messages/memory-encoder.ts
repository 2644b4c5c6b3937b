import { catalogue } from './text';

export const encoderSays = catalogue({
  message: { en: 'W = {count}, message {bytes}', it: 'W = {count}, messaggio {bytes}' },
  emptyMessage: { en: 'W = 0', it: 'W = 0' },
  badLength: {
    en: 'A message has from 0 to 255 bytes, not {length}.',
    it: 'Un messaggio ha da 0 a 255 byte, non {length}.',
  },

  swappedOutputs: {
    en: 'The two coded bits are swapped: p2 comes before p1. Each pair is p1 = u xor u₋₂, then p2 = u xor u₋₁ xor u₋₂.',
    it: 'I due bit codificati sono scambiati: p2 precede p1. Ogni coppia è p1 = u xor u₋₂, poi p2 = u xor u₋₁ xor u₋₂.',
  },
  lsbFirst: {
    en: 'Bits are taken or stored least significant first. Both bytes in and bytes out start from bit 7.',
    it: 'I bit sono letti o salvati a partire dal meno significativo. Sia in ingresso sia in uscita si parte dal bit 7.',
  },
  clearedPerByte: {
    en: 'The history goes back to 00 at every byte. It must carry over from one byte to the next.',
    it: 'La storia del codificatore torna a 00 a ogni byte. Deve invece proseguire da un byte al successivo.',
  },
  keptBetweenRuns: {
    en: 'The history is left over from the run before. Clear it at every start, not only at a reset.',
    it: "La storia del codificatore è rimasta dall'elaborazione precedente. Azzerala a ogni avvio, non solo al reset.",
  },
  swappedBytes: {
    en: 'The two coded bytes of each message byte are swapped. The one for bits 7 to 4 goes first.',
    it: 'I due byte codificati di ogni byte del messaggio sono scambiati. Va per primo quello dei bit da 7 a 4.',
  },
  wrongOutputBase: {
    en: 'The bytes are right, but they start at address {address} instead of 1000.',
    it: "I byte sono giusti, ma iniziano all'indirizzo {address} invece che a 1000.",
  },
  wrongMessageBase: {
    en: 'The coding is right, but the message is read from address {address} instead of 1.',
    it: "La codifica è giusta, ma il messaggio è letto dall'indirizzo {address} invece che da 1.",
  },
  readTooEarly: {
    en: 'The coding is right, but i_data is taken before the RAM has answered, so it still holds the byte of the access before. Wait one more clock after setting o_address.',
    it: "La codifica è giusta, ma i_data è letto prima che la RAM abbia risposto, quindi contiene ancora il byte dell'accesso precedente. Attendi un ciclo in più dopo aver impostato o_address.",
  },
  orReadTooEarly: {
    en: '{sentence} Either the address is one too low, or i_data is taken a clock before the RAM answers.',
    it: "{sentence} O l'indirizzo è più basso di uno, o i_data è letto un ciclo prima che la RAM risponda.",
  },
  wrongCount: {
    en: 'The coding is right, but {written} {written|byte is|bytes are} written where W asks for {expected}. Check the test that ends the run.',
    it: "La codifica è giusta, ma {written|viene scritto|vengono scritti} {written} byte dove W ne richiede {expected}. Controlla la condizione che termina l'elaborazione.",
  },
  otherTaps: {
    en: 'These are the bytes of another code: each pair is {p1}, then {p2}. It should be u ⊕ u₋₂, then u ⊕ u₋₁ ⊕ u₋₂.',
    it: 'Questi sono i byte di un altro codice: ogni coppia è {p1}, poi {p2}. Dovrebbe essere u ⊕ u₋₂, poi u ⊕ u₋₁ ⊕ u₋₂.',
  },
  anotherYear: {
    en: "It fails even the simplest case, in none of the usual ways. The course kept this entity from 2018/19 to 2021/22, so this may be another year's design.",
    it: 'Fallisce anche il caso più semplice, e non in uno dei modi consueti. Il corso ha usato questa entity dal 2018/19 al 2021/22: potrebbe essere il progetto di un altro anno.',
  },

  examples: { en: "The assignment's three examples", it: 'I tre esempi della specifica' },
  lengths: { en: 'W = 0, 1, 127, 128, 254 and 255', it: 'W = 0, 1, 127, 128, 254 e 255' },
  handshake: {
    en: 'Start held 1, 5 and 30 clocks past done, and long waits with start low',
    it: 'Start tenuto alto 1, 5 e 30 cicli oltre done, e lunghe attese con start basso',
  },
  sequences: {
    en: 'Runs one after another, with and without a reset or W = 0 between them',
    it: 'Elaborazioni consecutive, con e senza un reset o W = 0 in mezzo',
  },
  junk: { en: 'Memory filled with junk beforehand', it: 'Memoria riempita in anticipo con valori casuali' },
  everyByte: { en: 'Every byte after every history', it: 'Ogni byte dopo ogni storia del codificatore' },
  resets: {
    en: 'A reset at every clock of two short runs and at three of a long one, each followed by a full run',
    it: "Un reset a ogni ciclo di due elaborazioni brevi e a tre di una lunga, ciascuno seguito da un'elaborazione completa",
  },
  seeded: { en: 'Seeded random messages', it: 'Messaggi casuali generati dal seme' },
});
