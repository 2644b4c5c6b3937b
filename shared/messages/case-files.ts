import { catalogue } from './text';

export const caseFileSays = catalogue({
  cutOff: {
    en: 'The file stops in the middle of case {number}, after {found} of its {expected} numbers. That case is left out; the {whole} before it {whole|is|are} kept.',
    it: 'Il file si interrompe a metà del caso {number}, dopo {found} dei suoi {expected} numeri. Quel caso è escluso; {whole|resta|restano} {whole} {whole|caso|casi}.',
  },
  cutOffEarly: {
    en: 'The file stops in the middle of case {number}, before its numbers. That case is left out.',
    it: 'Il file si interrompe a metà del caso {number}, prima dei suoi numeri. Quel caso è escluso.',
  },
  noWholeCase: {
    en: 'The file stops in its first case: the length is {length}, but {found} {found|byte follows|bytes follow}.',
    it: 'Il file si interrompe nel primo caso: la lunghezza è {length}, ma {found|segue|seguono} {found} byte.',
  },
  onlyMessage: {
    en: 'The file stops in the expected bytes of its first case. The message is whole, so it was read as a memory image.',
    it: "Il file si interrompe nei byte attesi del primo caso. Il messaggio è intero, quindi è stato letto come un'immagine di memoria.",
  },
  asImage: {
    en: 'The numbers do not fall into whole cases, so they were read as one memory image.',
    it: "I numeri non formano casi interi, quindi sono stati letti come un'unica immagine di memoria.",
  },
  shortImage: {
    en: 'Address 0 gives a length of {length}, but the image ends at address {last}. The rest of the message is taken as zeros.',
    it: "L'indirizzo 0 dà una lunghezza di {length}, ma l'immagine finisce all'indirizzo {last}. Il resto del messaggio è preso come zeri.",
  },
  noLength: {
    en: 'The image gives no length at address 0, so the message is empty.',
    it: "L'immagine non dà una lunghezza all'indirizzo 0, quindi il messaggio è vuoto.",
  },
  aCaseLine: {
    en: 'a case such as "1 bytes RAM: 1 206 235 230"',
    it: 'un caso come "1 bytes RAM: 1 206 235 230"',
  },
  lengthsDiffer: {
    en: 'The line announces {announced} {announced|byte|bytes}, but its first number is {length}.',
    it: 'La riga annuncia {announced} byte, ma il suo primo numero è {length}.',
  },
  wrongCount: {
    en: 'A case of length {length} has {expected} numbers, but this line has {found}.',
    it: 'Un caso di lunghezza {length} ha {expected} numeri, ma questa riga ne ha {found}.',
  },
  tooMany: {
    en: 'More than {count} cases or runs, the limit for a case file.',
    it: 'Più di {count} casi o esecuzioni, il limite per un file di casi.',
  },
  tooMuchMemory: {
    en: 'The runs of this bench load more than {size} bytes in all, the limit for a case file.',
    it: 'Le esecuzioni di questo testbench caricano in tutto più di {size} byte, il limite per un file di casi.',
  },
  emptyBench: {
    en: 'The memory of this bench starts empty. If the bench loads a file such as ram_content.txt, give that file instead.',
    it: 'La memoria di questo testbench parte vuota. Se il testbench carica un file come ram_content.txt, indica quel file.',
  },
  benchCutOff: {
    en: 'The bench stops in the middle of {name}. That memory is left out.',
    it: 'Il testbench si interrompe a metà di {name}. Quella memoria è esclusa.',
  },
  runsDiffer: {
    en: 'The bench has {memories} memories and {runs} {runs|run|runs}, so each memory is run once, in order.',
    it: 'Il testbench ha {memories} memorie e {runs} {runs|esecuzione|esecuzioni}, quindi ogni memoria è eseguita una volta, in ordine.',
  },
  wrongFile: {
    en: 'The file is wrong: for {name} it expects {found} at address {address}, where the right byte is {right}. Designs are judged by the right bytes.',
    it: "Il file è sbagliato: per {name} si aspetta {found} all'indirizzo {address}, dove il byte giusto è {right}. I progetti sono giudicati sui byte giusti.",
  },
  moreWrong: {
    en: 'The file is wrong in {count} more {count|case|cases} from here on. A missing or extra number shifts every case after it.',
    it: 'Da qui in poi il file è sbagliato {count|in un altro caso|in altri casi} ({count}). Un numero in più o in meno sposta tutti i casi successivi.',
  },
});
