import { catalogue } from './text';

export const ramSays = catalogue({
  wrongByte: {
    en: 'Address {address} holds {actual} instead of {expected}, written at clock {cycle}. {wrong} of {total} bytes {wrong|is|are} wrong.',
    it: "L'indirizzo {address} contiene {actual} invece di {expected}, scritto al ciclo {cycle}. {wrong} byte su {total} {wrong|è sbagliato|sono sbagliati}.",
  },
  missingByte: {
    en: 'Address {address} should hold {expected}, but was never written; o_done rose at clock {cycle}. {wrong} of {total} bytes {wrong|is|are} wrong.',
    it: "L'indirizzo {address} dovrebbe contenere {expected}, ma non è mai stato scritto; o_done è salito al ciclo {cycle}. {wrong} byte su {total} {wrong|è sbagliato|sono sbagliati}.",
  },
  undefinedValue: { en: 'an undefined value', it: 'un valore indefinito' },
  strayWrite: {
    en: 'At clock {cycle} the design wrote {value} to address {address}. {allowed}',
    it: "Al ciclo {cycle} il progetto ha scritto {value} all'indirizzo {address}. {allowed}",
  },
  undefinedWrite: {
    en: 'At clock {cycle} the design wrote {value} to an undefined address. {allowed}',
    it: 'Al ciclo {cycle} il progetto ha scritto {value} a un indirizzo indefinito. {allowed}',
  },
  allowedRange: {
    en: 'This run may write only from {first} to {last}.',
    it: 'Questa elaborazione può scrivere solo da {first} a {last}.',
  },
  allowedNothing: {
    en: 'This run must not write at all.',
    it: 'Questa elaborazione non deve scrivere nulla.',
  },
  strayHint: {
    en: 'o_en and o_we were both high. Check that o_we is low in every state that does not mean to write.',
    it: 'o_en e o_we erano entrambi alti. Controlla che o_we sia basso in ogni stato che non deve scrivere.',
  },
  noDone: {
    en: 'o_done had not risen {limit} clocks after i_start, at clock {cycle}.',
    it: 'o_done non era ancora salito {limit} cicli dopo i_start, al ciclo {cycle}.',
  },
  noDoneHint: {
    en: 'Look for a state with no way out, or a counter that never meets its limit.',
    it: 'Cerca uno stato senza uscita, o un contatore che non raggiunge mai il suo limite.',
  },
  doneNotHeld: {
    en: 'o_done fell at clock {cycle} while i_start was still high. It had risen at clock {rose}.',
    it: 'o_done è sceso al ciclo {cycle} mentre i_start era ancora alto. Era salito al ciclo {rose}.',
  },
  doneNotHeldHint: {
    en: 'Stay in the last state, with o_done high, until i_start falls.',
    it: "Resta nell'ultimo stato, con o_done alto, finché i_start non scende.",
  },
  doneStuck: {
    en: 'i_start fell at clock {cycle}, and {limit} clocks later o_done had still not fallen.',
    it: 'i_start è sceso al ciclo {cycle} e, {limit} cicli dopo, o_done non era ancora sceso.',
  },
  doneAlreadyHigh: {
    en: 'o_done was already high when i_start rose at clock {cycle}.',
    it: 'o_done era già alto quando i_start è salito, al ciclo {cycle}.',
  },
  doneStuckHint: {
    en: 'o_done must be low after a reset, and must fall once i_start has: the next run waits for it.',
    it: "o_done deve essere basso dopo un reset e scendere quando scende i_start: l'elaborazione successiva lo attende.",
  },
  idleWrites: {
    en: 'With i_start low, the design wrote to one address after another, from address {address} at clock {cycle}.',
    it: "Con i_start basso, il progetto ha scritto un indirizzo dopo l'altro, dall'indirizzo {address} al ciclo {cycle}.",
  },
  idleDone: {
    en: 'With i_start low, the design raised o_done at clock {cycle}.',
    it: 'Con i_start basso, il progetto ha alzato o_done al ciclo {cycle}.',
  },
  idleHint: {
    en: 'After a reset and after each run, wait in the first state until i_start is high.',
    it: 'Dopo un reset e dopo ogni elaborazione, attendi nel primo stato finché i_start non è alto.',
  },
  resetRecovery: {
    en: 'After a reset {clocks} {clocks|clock|clocks} into a run, the next run fails, though it passes from a clean start. {failure}',
    it: "Dopo un reset a {clocks} {clocks|ciclo|cicli} dall'inizio di un'elaborazione, quella successiva fallisce, anche se riesce partendo da zero. {failure}",
  },
  resetHint: {
    en: 'Some register keeps its value through the reset. An initial value in a declaration holds only at power-on.',
    it: "Qualche registro conserva il suo valore durante il reset. Il valore iniziale di una dichiarazione vale solo all'accensione.",
  },
  lateWrite: {
    en: 'The last write, to address {address}, lands at clock {cycle}, when o_done is already high.',
    it: "L'ultima scrittura, all'indirizzo {address}, avviene al ciclo {cycle}, quando o_done è già alto.",
  },
  lateWriteHint: {
    en: 'A bench that reads the memory as soon as o_done rises would miss it. Raise o_done one clock later.',
    it: 'Un test bench che legge la memoria appena sale o_done non la vedrebbe. Alza o_done un ciclo più tardi.',
  },
  undefinedAddress: {
    en: 'At clock {cycle} a read is enabled while o_address is undefined.',
    it: 'Al ciclo {cycle} una lettura è abilitata mentre o_address è indefinito.',
  },
  undefinedAddressHint: {
    en: 'Give o_address a value at reset, or keep o_en low until it has one.',
    it: 'Assegna un valore a o_address al reset, o tieni o_en basso finché non ne ha uno.',
  },

  missingPort: {
    en: 'it has no port {name}. Its ports are: {ports}.',
    it: 'manca la porta {name}. Le sue porte sono: {ports}.',
  },
  inputPort: {
    en: '{name} must be an input of {width} {width|bit|bits}.',
    it: '{name} deve essere un ingresso di {width} bit.',
  },
  outputPort: {
    en: '{name} must be an output of {width} {width|bit|bits}.',
    it: "{name} deve essere un'uscita di {width} bit.",
  },
  misfit: {
    en: 'The design does not fit the lab: {reason}',
    it: 'Il progetto non si adatta al laboratorio: {reason}',
  },

  afterReset: { en: 'after a reset', it: 'dopo un reset' },
  idleBefore: {
    en: 'after {clocks} idle {clocks|clock|clocks}',
    it: 'dopo {clocks} {clocks|ciclo|cicli} di attesa',
  },
  idleAfter: {
    en: 'then idle for {clocks} {clocks|clock|clocks}',
    it: 'poi in attesa per {clocks} {clocks|ciclo|cicli}',
  },
  held: {
    en: 'i_start held {clocks} {clocks|clock|clocks} past o_done',
    it: 'i_start tenuto alto {clocks} {clocks|ciclo|cicli} oltre o_done',
  },
  cutShort: {
    en: 'reset after {clocks} {clocks|clock|clocks}',
    it: 'reset dopo {clocks} {clocks|ciclo|cicli}',
  },
  onJunk: { en: 'the memory full of junk', it: 'la memoria piena di valori casuali' },
  nextRun: { en: 'then {run}', it: 'poi {run}' },
  moreRuns: { en: '{count} more runs', it: 'altre {count} elaborazioni' },
});
