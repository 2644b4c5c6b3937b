import { catalogue } from './text';

export const designSays = catalogue({
  noSources: {
    en: 'There is no VHDL or Verilog source here (.vhd, .vhdl, .v, .sv).',
    it: "Qui non c'è alcun sorgente VHDL o Verilog (.vhd, .vhdl, .v, .sv).",
  },
  notSource: {
    en: 'This is not a VHDL or Verilog source (.vhd, .vhdl, .v, .sv).',
    it: 'Questo non è un sorgente VHDL o Verilog (.vhd, .vhdl, .v, .sv).',
  },
  tooManyFiles: {
    en: 'The folder holds more than {limit} entries, the limit for a search. Name the folder of the design itself.',
    it: 'La cartella contiene più di {limit} elementi, il limite per una ricerca. Indica la cartella del progetto.',
  },
  tooManyNamesakes: {
    en: 'More than {limit} design units are called {name}, the limit for a search. Name the folder of the design itself.',
    it: 'Più di {limit} unità si chiamano {name}, il limite per una ricerca. Indica la cartella del progetto.',
  },
  tooManyTokens: {
    en: 'More than {limit} words and signs, the limit for a VHDL source.',
    it: 'Più di {limit} parole e simboli, il limite per un sorgente VHDL.',
  },
  link: {
    en: 'This is a link, and a search follows none. Name it to have it checked.',
    it: 'È un collegamento, e la ricerca non ne segue. Indicalo esplicitamente per verificarlo.',
  },
  listedOutside: {
    en: 'The project lists {path}, which is outside this folder and was left out. Name the project file itself, or a folder that holds both.',
    it: 'Il progetto elenca {path}, che è fuori da questa cartella ed è stato escluso. Indica il file di progetto, o una cartella che li contenga entrambi.',
  },
  onlyNetlist: {
    en: 'This is a netlist that Vivado or Quartus generated. Give the source that it was made from.',
    it: 'È una netlist generata da Vivado o Quartus. Indica il sorgente da cui è stata ottenuta.',
  },
  severalVersions: {
    en: 'The design needs {name}, and different versions of it are here. Name the folder and then the file to use, or remove the others:{list}',
    it: 'Il progetto usa {name}, di cui qui ci sono versioni diverse. Indica la cartella e poi il file da usare, oppure rimuovi le altre:{list}',
  },
  otherVersion: {
    en: 'This is another version of {top}, and was left out. The one checked is in {chosen}.',
    it: "È un'altra versione di {top}, ed è stata esclusa. Quella verificata è in {chosen}.",
  },
  onlyBenches: {
    en: 'There are only test benches here, no design. Banco brings its own bench: give it the design.',
    it: 'Qui ci sono solo test bench, nessun progetto. Banco ha il proprio test bench: indicagli il progetto.',
  },
  noEntity: { en: 'The source declares no entity.', it: 'Il sorgente non dichiara alcuna entity.' },
  noSuchTop: {
    en: 'There is no entity called {top}. There are: {names}.',
    it: 'Non esiste una entity di nome {top}. Ci sono: {names}.',
  },
  severalTops: {
    en: 'More than one design is here. Name the file or folder of the one to check, or its top level (--top):{list}',
    it: "Qui c'è più di un progetto. Indica il file o la cartella di quello da verificare, o il suo top level (--top):{list}",
  },
  callsNative: {
    en: 'The design calls native code (the foreign attribute), so it was not run.',
    it: "Il progetto chiama codice nativo (l'attributo foreign), quindi non è stato eseguito.",
  },
  writesFile: {
    en: 'The design writes a file, so it was not run.',
    it: 'Il progetto scrive un file, quindi non è stato eseguito.',
  },
  readsOutside: {
    en: 'The design reads {name}, which is outside its folder, so it was not run.',
    it: 'Il progetto legge {name}, che è fuori dalla sua cartella, quindi non è stato eseguito.',
  },
  opensUnknown: {
    en: 'The design opens a file whose name or mode is not written out, so it was not run.',
    it: 'Il progetto apre un file senza indicarne esplicitamente nome o modo, quindi non è stato eseguito.',
  },
  reachesBench: {
    en: 'The design reaches out of itself through an external name, so it was not run.',
    it: 'Il progetto esce da sé stesso tramite un nome esterno, quindi non è stato eseguito.',
  },
  unbound: {
    en: 'No entity was found for the component {name}. Add its file, or check the whole folder.',
    it: "Non è stata trovata una entity per il componente {name}. Aggiungi il suo file, o verifica l'intera cartella.",
  },
  lacksSemicolon: {
    en: 'The source does not compile: a ";" seems to be missing after a number ({reason}).',
    it: 'Il sorgente non compila: sembra mancare un ";" dopo un numero ({reason}).',
  },
  doesNotCompile: { en: 'The source does not compile: {reason}', it: 'Il sorgente non compila: {reason}' },
  doesNotFit: {
    en: 'The ports of {top} do not fit the lab: {reason}',
    it: 'Le porte di {top} non corrispondono al laboratorio: {reason}',
  },
  compileTimeout: {
    en: 'GHDL did not finish compiling within {seconds} seconds. Look for a constant whose function never returns.',
    it: 'GHDL non ha finito di compilare in {seconds} secondi. Cerca una costante la cui funzione non termina.',
  },
  brokenGhdl: {
    en: 'GHDL at {path} does not work: {reason}',
    it: 'GHDL in {path} non funziona: {reason}',
  },
});
