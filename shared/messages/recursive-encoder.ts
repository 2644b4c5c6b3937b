import { catalogue } from './text';

/** The recursive lab's cases and files. */
export const recursiveSays = catalogue({
  vectors: { en: "The assignment's three vectors", it: 'I tre vettori del testo' },
  simple: { en: 'All zeros, an impulse and all ones', it: 'Tutti zeri, un impulso e tutti uni' },
  streams: {
    en: '{count} random streams of up to {longest} bits',
    it: '{count} sequenze casuali lunghe fino a {longest} bit',
  },
  resets: {
    en: 'A reset after every bit of a {length}-bit stream, followed by zeros and by random bits',
    it: 'Un reset dopo ogni bit di una sequenza di {length} bit, seguito da zeri e da bit casuali',
  },
  otherResets: {
    en: '{count} resets of a single clock, and {count} with the input at 1',
    it: "{count} reset di un solo ciclo, e {count} con l'ingresso a 1",
  },
  everyTransition: {
    en: 'One stream that takes a[k] to a[k−4] and c[k−1] to c[k−10] through all 32,768 values, with either bit next',
    it: "Una sequenza che porta da a[k] ad a[k−4] e da c[k−1] a c[k−10] per tutti i 32.768 valori, seguiti dall'uno e dall'altro bit",
  },
  everyMessage: {
    en: 'Every message of up to {length} bits',
    it: 'Ogni messaggio lungo fino a {length} bit',
  },
  everyLength: {
    en: 'A random message of every length from 1 to {length} bits',
    it: 'Un messaggio casuale di ogni lunghezza da 1 a {length} bit',
  },
  resetEveryMessage: {
    en: 'A reset after every {length}-bit message, which reaches every state of the encoder',
    it: 'Un reset dopo ogni messaggio di {length} bit, il che raggiunge ogni stato del codificatore',
  },
  resetEveryClock: {
    en: 'A reset after every bit of a {length}-bit stream',
    it: 'Un reset dopo ogni bit di una sequenza di {length} bit',
  },

  run: { en: 'the {count|bit|bits} {bits}', it: '{count|il|i} bit {bits}' },
  longRun: { en: '{count} bits starting {bits}…', it: '{count} bit che iniziano con {bits}…' },
  firstRun: { en: 'A reset, then {run}', it: 'Un reset, poi {run}' },
  laterRun: { en: 'a reset, then {run}', it: 'un reset, poi {run}' },
  afterShortReset: { en: 'a reset of one clock, then {run}', it: 'un reset di un ciclo, poi {run}' },
  afterBusyReset: {
    en: 'a reset with the input at 1, then {run}',
    it: "un reset con l'ingresso a 1, poi {run}",
  },
  moreRuns: {
    en: 'and {count} more {count|run|runs}',
    it: 'e {count} {count|altra sequenza|altre sequenze}',
  },

  badLength: {
    en: 'A stream of this lab has from 1 to {most} bits, not {length}.',
    it: 'Una sequenza di questo laboratorio ha da 1 a {most} bit, non {length}.',
  },
  badLatency: {
    en: 'The latency can be at most {most} clocks, not {latency}.',
    it: 'La latenza può essere al massimo di {most} cicli, non {latency}.',
  },
  misfit: {
    en: 'The lab needs three one-bit inputs (clock, reset, input) and two one-bit outputs (systematic, parity). This design has {inputs} and {outputs}; its ports are {ports}.',
    it: 'Il laboratorio richiede tre ingressi di un bit (clock, reset, input) e due uscite di un bit (systematic, parity). Questo progetto ne ha {inputs} e {outputs}; le sue porte sono {ports}.',
  },
  halfVector: {
    en: 'If one output is a bit of a vector, the other must be the other bit of that vector.',
    it: "Se un'uscita è un bit di un vettore, l'altra deve essere l'altro bit dello stesso vettore.",
  },
  badTapVector: {
    en: 'The tap vector of register {register} takes from 1 to {most} digits, each 0 or 1.',
    it: 'Il vettore delle prese del registro {register} ha da 1 a {most} cifre, ognuna 0 o 1.',
  },
  badInteger: {
    en: 'An integer of {width} bits goes from {least} to {most}.',
    it: 'Un intero di {width} bit va da {least} a {most}.',
  },

  noHeader: {
    en: 'This is not a table of the stepper: no row names a column "Input". Its header is {header}.',
    it: 'Questa non è una tabella passo-passo: nessuna riga nomina una colonna "Input". La sua intestazione è {header}.',
  },
  noRows: {
    en: 'The table has no rows below its header.',
    it: "La tabella non ha righe sotto l'intestazione.",
  },
  badInput: {
    en: 'The Input column holds "{word}" where a 0 or a 1 belongs.',
    it: 'La colonna Input contiene "{word}" dove serve uno 0 o un 1.',
  },
  badNumber: {
    en: 'This row is numbered "{word}" where {expected} belongs. Rows count up from 1, and start again at a reset: is one missing, or were they sorted?',
    it: 'Questa riga ha il numero "{word}" dove serve {expected}. Le righe contano da 1 e ricominciano a ogni reset: ne manca una, o sono state riordinate?',
  },
  tooManyRows: {
    en: 'The table has more than {most} rows, which is the limit.',
    it: 'La tabella ha più di {most} righe, che è il limite.',
  },
  cutOff: {
    en: 'The file stops in the middle of this row, which was left out.',
    it: 'Il file si interrompe a metà di questa riga, che è stata tralasciata.',
  },
  wrongTable: {
    en: 'The file is wrong: {column} is "{word}" here, but its inputs give {expected}. Only the inputs were taken from it.',
    it: 'Il file è sbagliato: qui {column} vale "{word}", ma i suoi ingressi danno {expected}. Ne sono stati presi solo gli ingressi.',
  },
});

/** The recursive lab's findings and diagnoses. */
export const streamSays = catalogue({
  wrongBit: {
    en: '{port} is {actual} at clock {cycle}, where {term} = {expected} belongs.',
    it: '{port} vale {actual} al ciclo {cycle}, dove serve {term} = {expected}.',
  },
  survives: { en: 'State survives a reset: {fault}', it: 'Lo stato sopravvive al reset: {fault}' },
  undefined: { en: 'undefined', it: 'un valore indefinito' },
  inputInReset: {
    en: 'What {input} holds as a reset ends is encoded as if it came after it. The design is right as long as {input} is 0 then.',
    it: 'Il valore di {input} alla fine del reset viene codificato come se arrivasse dopo. Il progetto è corretto purché in quel momento {input} valga 0.',
  },
  clearInputStage: {
    en: 'Give the reset to the flip-flop that samples the input too.',
    it: "Collega il reset anche al flip-flop che campiona l'ingresso.",
  },
  swappedNames: {
    en: 'The outputs are right, but their names say the opposite: {systematic} carries the systematic bit and {parity} the parity bit.',
    it: 'Le uscite sono giuste, ma i loro nomi dicono il contrario: {systematic} porta il bit sistematico e {parity} il bit di parità.',
  },

  computes: {
    en: 'The design computes {actual}, and the lab asks for {expected}.',
    it: 'Il progetto calcola {actual}, mentre il laboratorio chiede {expected}.',
  },
  movedTap: {
    en: 'It taps {extra} instead of {missing}.',
    it: 'Preleva {extra} invece di {missing}.',
  },
  missingTap: { en: 'It does not tap {missing}.', it: 'Non preleva {missing}.' },
  extraTap: {
    en: 'It taps {extra}, which it should not.',
    it: 'Preleva {extra}, che non dovrebbe prelevare.',
  },
  offByOne: {
    en: "Each of these is one stage off. Count from the register's first stage, and mind whether that holds the present bit or the one before.",
    it: 'Ognuna è spostata di uno stadio. Conta dal primo stadio del registro, badando se contiene il bit attuale o il precedente.',
  },
  reversedTaps: {
    en: 'That is the tap vector read from the wrong end: look for a "to" where "downto" was meant, or the reverse.',
    it: 'È il vettore delle prese letto dal lato sbagliato: cerca un "to" al posto di un "downto", o viceversa.',
  },
  misaligned: {
    en: 'The two outputs are not aligned: {systematic} comes {early} {early|clock|clocks} after the input, and {parity} {late}. Give both the same number of flip-flops.',
    it: "Le due uscite non sono allineate: {systematic} arriva {early} {early|ciclo|cicli} dopo l'ingresso, e {parity} {late}. Dai a entrambe lo stesso numero di flip-flop.",
  },
  otherLatency: {
    en: 'Both outputs are right at a latency of {found}, but it is set to {given}.',
    it: 'Entrambe le uscite sono giuste con latenza {found}, ma è impostata a {given}.',
  },
  otherPolarity: {
    en: 'The design works when {reset} is taken as active at {level}, the opposite of the setting.',
    it: "Il progetto funziona se {reset} è considerato attivo a {level}, il contrario dell'impostazione.",
  },
  swapped: {
    en: 'The outputs are swapped: {parity} carries the systematic bit and {systematic} the parity bit.',
    it: 'Le uscite sono scambiate: {parity} porta il bit sistematico e {systematic} il bit di parità.',
  },
  inverted: {
    en: '{port} is always the opposite of what it should be. Look for a "not" or an "xnor" on the way out.',
    it: '{port} è sempre l\'opposto del valore giusto. Cerca un "not" o uno "xnor" verso l\'uscita.',
  },
  stuck: {
    en: '{port} stays at {value} whatever the input does.',
    it: "{port} resta a {value} qualunque cosa faccia l'ingresso.",
  },
  undefinedOutput: {
    en: 'Nothing drives {port}, or it depends on a flip-flop that the reset does not clear. Every stage of both registers needs the reset.',
    it: 'Nulla pilota {port}, oppure dipende da un flip-flop che il reset non azzera. Ogni stadio di entrambi i registri richiede il reset.',
  },
  nonzeroStart: {
    en: 'With only zeros fed after a reset, {port} is not all zeros. A register resets to something else, or an inverter sits in the loop.',
    it: "Con soli zeri dopo il reset, {port} non è tutto a zero. Un registro si inizializza a un altro valore, o c'è un invertitore nell'anello.",
  },
  lateStart: {
    en: 'The design misses what it is fed for {count} {count|clock|clocks} after a reset, and is right from then on. The first bit must count.',
    it: 'Il progetto ignora ciò che riceve per {count} {count|ciclo|cicli} dopo il reset, e da lì in poi è corretto. Anche il primo bit deve contare.',
  },
  notLinear: {
    en: 'No set of taps gives this output. Look for an "or" or an "and" where "xor" belongs, for a signal missing from a sensitivity list, or for logic that acts only now and then.',
    it: 'Nessun insieme di prese dà questa uscita. Cerca un "or" o un "and" al posto di uno "xor", un segnale che manca da una sensitivity list, o della logica che agisce solo ogni tanto.',
  },
  spareInputs: {
    en: 'The lab has no use for {ports}, which was held steady: at 0 and at 1 in the trials, then at the level that did better.',
    it: 'Il laboratorio non usa {ports}, che è rimasto fisso: a 0 e a 1 nelle prove, poi al livello risultato migliore.',
  },

  slowReset: {
    en: 'A reset of two clocks works and one of a single clock does not: some stage is not cleared, and only copies a stage that is.',
    it: 'Un reset di due cicli funziona, uno di un solo ciclo no: qualche stadio non viene azzerato e si limita a copiarne uno che lo è.',
  },
  inputsKept: {
    en: 'The reset leaves past input bits behind: clear every stage of the register that holds a[k−1], a[k−2] and so on.',
    it: 'Il reset lascia in giro i bit di ingresso passati: azzera ogni stadio del registro che contiene a[k−1], a[k−2] e così via.',
  },
  parityKept: {
    en: 'The reset leaves past parity bits behind: clear every stage of the feedback register, which holds c[k−1] to c[k−10].',
    it: 'Il reset lascia in giro i bit di parità passati: azzera ogni stadio del registro di retroazione, che contiene da c[k−1] a c[k−10].',
  },
  stateKept: {
    en: 'The reset leaves both past inputs and past parity bits behind. An initial value acts only at power-on: every stage needs the reset too.',
    it: "Il reset lascia in giro sia gli ingressi sia i bit di parità passati. Un valore iniziale agisce solo all'accensione: ogni stadio richiede anche il reset.",
  },
});
