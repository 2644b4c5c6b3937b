import { catalogue } from './text';

/** What can be wrong with a convolutional code, or with the bits given to it. */
export const codingSays = catalogue({
  noGenerator: {
    en: 'A generator is missing. Write them in octal with commas between, as in 7,5.',
    it: 'Manca un generatore. Scrivili in ottale separati da virgole, come in 7,5.',
  },
  notOctal: {
    en: 'The generator "{word}" is not octal: it may only have the digits 0 to 7.',
    it: 'Il generatore "{word}" non è ottale: può avere solo le cifre da 0 a 7.',
  },
  unevenRows: {
    en: 'Row {row} has {count} {count|generator|generators} but row 1 has {first}. Each input needs one for every output.',
    it: 'La riga {row} ha {count} {count|generatore|generatori} ma la riga 1 ne ha {first}. Ogni ingresso ne richiede uno per ogni uscita.',
  },
  tooManyOutputs: {
    en: 'The code has {count} outputs, and the limit is {limit}.',
    it: 'Il codice ha {count} uscite, e il limite è {limit}.',
  },
  moreInputsThanOutputs: {
    en: 'The code has {inputs} inputs but only {outputs} {outputs|output|outputs}. Commas separate outputs; semicolons separate inputs.',
    it: 'Il codice ha {inputs} ingressi ma solo {outputs} {outputs|uscita|uscite}. Le virgole separano le uscite; i punti e virgola gli ingressi.',
  },
  silentOutput: {
    en: 'The taps of output {output} are all zero, so it would always be 0.',
    it: "Le prese dell'uscita {output} sono tutte a zero, quindi varrebbe sempre 0.",
  },
  ignoredInput: {
    en: 'The taps of input {input} are all zero, so it would never reach an output.',
    it: "Le prese dell'ingresso {input} sono tutte a zero, quindi non arriverebbe mai a un'uscita.",
  },
  feedbackCount: {
    en: 'The code has {inputs} {inputs|input|inputs} but {count} feedback {count|generator|generators}. Give one for each input.',
    it: 'Il codice ha {inputs} {inputs|ingresso|ingressi} ma {count} {count|generatore|generatori} di retroazione. Indicane uno per ogni ingresso.',
  },
  zeroFeedback: {
    en: 'The feedback taps are all zero. Leave the feedback out for a feed-forward code.',
    it: 'Le prese di retroazione sono tutte a zero. Per un codice non ricorsivo ometti la retroazione.',
  },
  shortFeedback: {
    en: 'The feedback {word} is shorter than the {length} bits of the generators, so it does not tap the input. Pad it on the right: {padded}.',
    it: "La retroazione {word} è più corta dei {length} bit dei generatori, quindi non preleva l'ingresso. Completala a destra: {padded}.",
  },
  tooManyStates: {
    en: 'The code has a memory of {memory} bits, which makes 2^{memory} states. The limit is {limit} states (2^{most}).',
    it: 'Il codice ha una memoria di {memory} bit, cioè 2^{memory} stati. Il limite è {limit} stati (2^{most}).',
  },
  notABit: {
    en: '"{character}" at position {position} is not a bit: only 0 and 1 are.',
    it: '"{character}" alla posizione {position} non è un bit: lo sono solo 0 e 1.',
  },
  notANumber: {
    en: '"{word}", value number {position}, is not a number. Decimals take a point, as in -0.8.',
    it: '"{word}", il valore numero {position}, non è un numero. I decimali si scrivono col punto, come in -0.8.',
  },
  oneSource: {
    en: 'Give the input in just one way: with {flags}, or as a file (- for standard input).',
    it: "Indica l'ingresso in un solo modo: con {flags}, o come file (- per lo standard input).",
  },
  partialInput: {
    en: '{count} {count|bit does|bits do} not fill a whole number of symbols: the code takes {size} at a time.',
    it: '{count} bit non {count|riempie|riempiono} un numero intero di simboli: il codice ne prende {size} alla volta.',
  },
  partialOutput: {
    en: '{count} received {count|bit does|bits do} not fill a whole number of symbols: the code gives {size} at a time.',
    it: '{count} bit {count|ricevuto non riempie|ricevuti non riempiono} un numero intero di simboli: il codice ne produce {size} alla volta.',
  },
  shorterThanTail: {
    en: 'A terminated word has at least the {tail} bits of its tail, and this one has {count}.',
    it: 'Una parola terminata ha almeno i {tail} bit della coda, e questa ne ha {count}.',
  },
  notEbn0: {
    en: '"{word}" is not a value of Eb/N0. Write decibels, as in 2,3.5, or a range, as in 0:0.5:5.',
    it: '"{word}" non è un valore di Eb/N0. Scrivi dei decibel, come in 2,3.5, o un intervallo, come in 0:0.5:5.',
  },
  emptyRange: {
    en: 'The range {word} is empty. It is written from:step:to, and goes upward.',
    it: "L'intervallo {word} è vuoto. Si scrive da:passo:a, in ordine crescente.",
  },
  ebn0OutOfRange: {
    en: 'Eb/N0 goes from {least} to {most} dB, and {word} is outside that.',
    it: 'Eb/N0 va da {least} a {most} dB, e {word} ne è fuori.',
  },
  tooManyPoints: {
    en: 'That is too many values of Eb/N0: the limit is {limit}.',
    it: 'I valori di Eb/N0 sono troppi: il limite è {limit}.',
  },
  tooFewWrongFrames: {
    en: 'At {ebn0} dB, {bits} bits gave {count} wrong {count|frame|frames}. It takes {enough} for the rate to mean much.',
    it: 'A {ebn0} dB, {bits} bit hanno dato {count} {count|trama errata|trame errate}. Ne servono {enough} perché il tasso sia attendibile.',
  },
  catastrophic: {
    en: 'This code is catastrophic: a few channel errors can cause endless decoding errors.',
    it: 'Questo codice è catastrofico: pochi errori sul canale possono causare infiniti errori di decodifica.',
  },
  ambiguous: {
    en: 'This code is catastrophic, and worse: different messages give the same coded word.',
    it: 'Questo codice è catastrofico, e peggio: messaggi diversi danno la stessa parola codificata.',
  },
});
