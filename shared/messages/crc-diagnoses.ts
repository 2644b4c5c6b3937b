import { catalogue } from './text';

export const crcDiagnosisSays = catalogue({
  otherModel: {
    en: 'The design computes {name} ({parameters}). If that is what your course asks for, expect it with --crc-model {name} or in the settings.',
    it: 'Il progetto calcola {name} ({parameters}). Se è quello richiesto dal corso, indicalo con --crc-model {name} o nelle impostazioni.',
  },
  swappedIn: {
    en: 'The design computes {name} with the low byte of each word first. The high byte goes first.',
    it: 'Il progetto calcola {name} partendo dal byte basso di ogni parola. Va prima il byte alto.',
  },
  swappedOut: {
    en: 'The design computes {name}, but the two bytes of the result are swapped.',
    it: 'Il progetto calcola {name}, ma i due byte del risultato sono scambiati.',
  },
  swappedBoth: {
    en: 'The design computes {name} with the two bytes swapped, both in each word and in the result.',
    it: 'Il progetto calcola {name} con i due byte scambiati, sia in ogni parola sia nel risultato.',
  },
  noZeros: {
    en: 'CRC Out is the remainder of the bare message. An LFSR fed at stage 0 needs 16 zeros after the last word.',
    it: "CRC Out è il resto del solo messaggio. Un LFSR alimentato dallo stadio 0 richiede 16 zeri dopo l'ultima parola.",
  },
  notChained: {
    en: 'Each reading is the CRC of the last word alone. A word must start from the remainder that the one before left.',
    it: 'Ogni lettura è il CRC della sola ultima parola. Ogni parola deve partire dal resto lasciato dalla precedente.',
  },
  zerosBetween: {
    en: 'The 16 appended zeros stay in the message. Go on from the remainder before the zeros, and publish the one after them.',
    it: 'I 16 zeri accodati restano nel messaggio. Riparti dal resto precedente agli zeri, e pubblica quello successivo.',
  },
  behind: {
    en: 'CRC Out is one word behind: it is written before the new remainder is ready.',
    it: 'CRC Out è indietro di una parola: viene scritto prima che il nuovo resto sia pronto.',
  },
  misoLate: {
    en: 'The CRC is right but leaves one bit late, as in a wrong SPI mode. In mode 1, bit 15 goes out on the 17th rising edge of SCK.',
    it: 'Il CRC è giusto ma esce in ritardo di un bit, come in un modo SPI errato. Nel modo 1, il bit 15 esce al 17° fronte di salita di SCK.',
  },
  misoEarly: {
    en: 'The CRC is right but leaves one bit early, as in a wrong SPI mode. In mode 1, bit 15 must stay until the 18th rising edge of SCK.',
    it: 'Il CRC è giusto ma esce in anticipo di un bit, come in un modo SPI errato. Nel modo 1, il bit 15 deve restare fino al 18° fronte di salita di SCK.',
  },
  mosiLate: {
    en: 'Each word is taken one bit off, without its last bit. In SPI mode 1 the word is whole only after the 32nd falling edge of SCK.',
    it: "Ogni parola è presa sfasata di un bit, senza l'ultimo. Nel modo SPI 1 la parola è completa solo dopo il 32° fronte di discesa di SCK.",
  },
  mosiEarly: {
    en: 'Each word is taken one bit off, without its first bit: it is shifted once too often. Check the SPI mode and the bit count.',
    it: 'Ogni parola è presa sfasata di un bit, senza il primo: viene traslata una volta di troppo. Controlla il modo SPI e il conteggio dei bit.',
  },
  reversedIn: {
    en: 'Each word enters the CRC least significant bit first. Bit 15 goes first.',
    it: 'Ogni parola entra nel CRC dal bit meno significativo. Va prima il bit 15.',
  },
  reversedOut: {
    en: 'The CRC is right but its bits are in reverse order. Bit 15 goes out first.',
    it: 'Il CRC è giusto ma ha i bit in ordine inverso. Esce prima il bit 15.',
  },
  reversedBoth: {
    en: 'Words and results both travel least significant bit first. Bit 15 goes first.',
    it: 'Parole e risultati viaggiano entrambi dal bit meno significativo. Va prima il bit 15.',
  },
  polynomial: {
    en: 'The design divides by the polynomial {actual} instead of {expected}. Check the XOR before these stages: {stages}.',
    it: 'Il progetto divide per il polinomio {actual} invece di {expected}. Controlla lo XOR prima di questi stadi: {stages}.',
  },
  initial: {
    en: 'The polynomial is right, but the CRC starts from {actual} instead of {expected}.',
    it: 'Il polinomio è giusto, ma il CRC parte da {actual} invece che da {expected}.',
  },
  emptyMessage: {
    en: 'Every word gives the right CRC, but with no word written CRC Out must read {expected}.',
    it: 'Ogni parola dà il CRC giusto, ma senza parole scritte CRC Out deve valere {expected}.',
  },
  neverChanges: {
    en: 'CRC Out reads the same whatever is written: the word does not reach the CRC unit, or the result does not come back.',
    it: "CRC Out non cambia, qualunque cosa si scriva: la parola non arriva all'unità CRC, o il risultato non torna indietro.",
  },
  garbled: {
    en: 'CRC Out and Status arrive with their bits out of place.',
    it: 'CRC Out e Status arrivano con i bit fuori posto.',
  },
  samplesOnRise: {
    en: 'The slave samples MOSI at the rising edge of SCK, while it is changing, and so takes data one bit off. SPI mode 1 samples at the falling edge.',
    it: 'Lo slave campiona MOSI sul fronte di salita di SCK, mentre sta cambiando, e prende i dati sfasati di un bit. Il modo SPI 1 campiona sul fronte di discesa.',
  },
  needsFastSck: {
    en: 'It works at 1 MHz but not at {khz} kHz. The slave must follow the edges of SCK, not count clocks.',
    it: 'Funziona a 1 MHz ma non a {khz} kHz. Lo slave deve seguire i fronti di SCK, non contare i cicli di clock.',
  },
  needsSlowSck: {
    en: 'It works with SCK slowed to {khz} kHz. The slave takes too many clocks to answer an edge; the assignment asks for 1 MHz.',
    it: 'Funziona con SCK rallentato a {khz} kHz. Lo slave impiega troppi cicli per rispondere a un fronte; la consegna chiede 1 MHz.',
  },
  incompleteReset: {
    en: 'The same frames work from power-on, so the reset leaves something behind: a state, a bit counter or a remainder.',
    it: "Le stesse trame funzionano dall'accensione, quindi il reset lascia qualcosa: uno stato, un contatore di bit o un resto.",
  },
  incompleteRestart: {
    en: 'The same words work after a reset, so the restart through Control does not bring the CRC back to its start.',
    it: 'Le stesse parole funzionano dopo un reset, quindi il riavvio da Control non riporta il CRC al valore iniziale.',
  },
  freeTooEarly: {
    en: 'CRC Out is right if it is read later, so Status says free too early. It must read busy from the write until CRC Out is written.',
    it: 'CRC Out è giusto se letto più tardi, quindi Status indica libero troppo presto. Deve indicare occupato dalla scrittura finché CRC Out non è scritto.',
  },
  unevenTime: {
    en: 'Status does turn free if it is polled for longer, but only after more than twice the longest time that the first words took. Look for a counter that is not cleared, or work that grows with the message.',
    it: 'Status torna libero se lo si interroga più a lungo, ma solo dopo più del doppio del tempo massimo richiesto dalle prime parole. Cerca un contatore non azzerato, o un lavoro che cresce con il messaggio.',
  },
  restartWhileBusy: {
    en: 'The restart works if the master waits for Status first, so one that comes while the unit is busy is lost or half done. Keep the bit of Control set until the unit has acted on it.',
    it: "Il riavvio funziona se il master attende prima Status, quindi quello che arriva mentre l'unità è occupata va perso o resta a metà. Tieni a 1 il bit di Control finché l'unità non lo ha eseguito.",
  },
  resetIsLow: {
    en: 'It works with the reset inverted. The assignment has it active high; --reset-active low checks it as it is.',
    it: "Funziona con il reset invertito. La consegna lo vuole attivo alto; --reset-active low lo verifica così com'è.",
  },
  resetIsHigh: {
    en: 'It works with the reset active high, though it was taken for active low. Say so with --reset-active high.',
    it: 'Funziona con il reset attivo alto, che invece è stato preso per attivo basso. Indicalo con --reset-active high.',
  },
  afterShort: {
    en: 'A frame cut short does harm: go back to the idle state whenever nSS is high.',
    it: 'Una trama interrotta fa danni: torna allo stato di riposo ogni volta che nSS è alto.',
  },
  afterCommand: {
    en: 'An unknown command does harm: compare all 8 bits, and ignore the rest of the frame until nSS rises.',
    it: 'Un comando sconosciuto fa danni: confronta tutti gli 8 bit, e ignora il resto della trama finché nSS non sale.',
  },
  afterAddress: {
    en: 'An address above 3 does harm: compare all 8 bits before using it as an index.',
    it: 'Un indirizzo oltre 3 fa danni: confronta tutti gli 8 bit prima di usarlo come indice.',
  },
});
