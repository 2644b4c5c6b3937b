import { catalogue } from './text';

export const crcFileSays = catalogue({
  frame: { en: 'a frame', it: 'una trama' },
  crc: { en: 'a CRC', it: 'un CRC' },
  shortLine: {
    en: 'This line is too short: it has {count} binary {count|digit|digits}, and {what} takes {width}.',
    it: 'Questa riga è troppo corta: ha {count} {count|cifra binaria|cifre binarie}, e {what} ne richiede {width}.',
  },
  longLine: {
    en: 'This line is too long: it has {count} binary digits, and {what} takes {width}.',
    it: 'Questa riga è troppo lunga: ha {count} cifre binarie, e {what} ne richiede {width}.',
  },
  notBinary: {
    en: '"{character}" in "{text}" is not a binary digit. Each line holds {what}, as {width} zeros and ones.',
    it: '"{character}" in "{text}" non è una cifra binaria. Ogni riga contiene {what}, come {width} zeri e uni.',
  },
  noLines: {
    en: 'No line holds {what} as {width} binary digits.',
    it: 'Nessuna riga contiene {what} come {width} cifre binarie.',
  },
  oddFrame: {
    en: 'This frame has {oddity}, so whatever goes wrong after it counts only as frame-recovery.',
    it: 'Questa trama ha {oddity}: ciò che va storto dopo conta solo come frame-recovery.',
  },
  wrongReference: {
    en: 'This file is wrong for {model} in {mode} mode, from here on in {count} {count|line|lines}. The design is judged by the arithmetic, not by the file.',
    it: "Questo file è errato per {model} in modo {mode}, da qui in poi in {count} {count|riga|righe}. Il progetto è giudicato con l'aritmetica, non con il file.",
  },
  unspecified: {
    en: 'CRC Out is read here after it was written, and the assignment does not say what it then holds.',
    it: 'Qui CRC Out è letto dopo essere stato scritto, e la consegna non dice cosa contenga in tal caso.',
  },
  needsMode: {
    en: 'The name of this file says neither "single" nor "long". Give the mode, as in --mode long.',
    it: 'Il nome di questo file non contiene né "single" né "long". Indica il modo, come in --mode long.',
  },
  wouldOverwrite: {
    en: 'This file exists, and nothing was written. Choose another folder, or replace it with --force.',
    it: "Questo file esiste già, e non è stato scritto nulla. Scegli un'altra cartella, o sostituiscilo con --force.",
  },
  stoppedEarly: {
    en: 'The simulation stopped at clock {cycle}, before the last command: {reason}.',
    it: "La simulazione si è fermata al ciclo {cycle}, prima dell'ultimo comando: {reason}.",
  },
  lineDiffers: {
    en: 'Line {line}: {actual}, but the reference has {expected}.',
    it: 'Riga {line}: {actual}, ma il riferimento ha {expected}.',
  },
  linesDiffer: {
    en: 'Line {line}: {actual}, but line {other} of the reference has {expected}.',
    it: 'Riga {line}: {actual}, ma la riga {other} del riferimento ha {expected}.',
  },
  extraResult: {
    en: 'Line {line}: {bits}, but the reference has ended.',
    it: 'Riga {line}: {bits}, ma il riferimento è finito.',
  },
  missingResult: {
    en: 'Line {line} of the reference has {bits}, but the results have ended.',
    it: 'La riga {line} del riferimento ha {bits}, ma i risultati sono finiti.',
  },
  allEqual: {
    en: 'The results equal the reference: {total} {total|line|lines}.',
    it: 'I risultati coincidono con il riferimento: {total} {total|riga|righe}.',
  },
  someDiffer: {
    en: '{differing} of {total} {total|line|lines} {differing|differs|differ}.',
    it: '{differing} {differing|riga|righe} su {total} {differing|differisce|differiscono}.',
  },
  oneMessage: {
    en: 'Give one message: a file, --hex or --text. A file called "-" is standard input.',
    it: 'Indica un solo messaggio: un file, --hex o --text. Un file di nome "-" è lo standard input.',
  },
  badSample: {
    en: '"{text}" is not a sample. Write the message and its CRC in hex, as in 1206=05d7.',
    it: '"{text}" non è un campione. Scrivi il messaggio e il suo CRC in esadecimale, come in 1206=05d7.',
  },
  noModelFits: {
    en: 'No catalogue model gives these CRCs.',
    it: 'Nessun modello del catalogo dà questi CRC.',
  },
  bytesSwapped: { en: '{name}, with its bytes swapped', it: '{name}, con i byte scambiati' },
});
