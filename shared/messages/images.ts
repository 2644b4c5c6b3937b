import { catalogue } from './text';

export const imageFormatSays = catalogue({
  coe: { en: 'Xilinx COE', it: 'Xilinx COE' },
  mif: { en: 'Intel MIF', it: 'Intel MIF' },
  readmemh: { en: 'Verilog $readmemh', it: 'Verilog $readmemh' },
  readmemb: { en: 'Verilog $readmemb', it: 'Verilog $readmemb' },
  ihex: { en: 'Intel HEX', it: 'Intel HEX' },
  logisim: { en: 'Logisim 2', it: 'Logisim 2' },
  logisim3: { en: 'Logisim 3', it: 'Logisim 3' },
  csv: { en: 'CSV table', it: 'Tabella CSV' },
  list: { en: 'Plain list', it: 'Elenco semplice' },
  vhdl: { en: 'VHDL aggregate', it: 'Aggregato VHDL' },
  bin: { en: 'Raw binary', it: 'Binario grezzo' },
});

export const radixSays = catalogue({
  2: { en: 'binary', it: 'binario' },
  8: { en: 'octal', it: 'ottale' },
  10: { en: 'decimal', it: 'decimale' },
  16: { en: 'hexadecimal', it: 'esadecimale' },
});

export const imageSays = catalogue({
  empty: { en: 'There are no bytes here.', it: 'Qui non ci sono byte.' },
  expected: { en: 'Expected {what}, but found "{found}".', it: 'Era atteso {what}, ma c\'è "{found}".' },
  cutOff: {
    en: 'The text ends where {what} should come: it may have been cut off.',
    it: 'Il testo finisce dove era atteso {what}: potrebbe essere stato troncato.',
  },
  aValue: { en: 'a value', it: 'un valore' },
  anAddress: { en: 'an address', it: 'un indirizzo' },
  aSetting: { en: 'a setting such as {example}', it: 'un parametro come {example}' },
  openComment: {
    en: 'A comment opens here and is never closed.',
    it: 'Qui si apre un commento che non viene mai chiuso.',
  },

  notNumber: { en: '"{word}" is not a number.', it: '"{word}" non è un numero.' },
  notInRadix: { en: '"{word}" is not a number in {radix}.', it: '"{word}" non è un numero in {radix}.' },
  notWhole: {
    en: '"{word}" is not plainly a whole number. Write it with no decimals and no thousands separator.',
    it: '"{word}" non è chiaramente un intero. Scrivilo senza decimali né separatore delle migliaia.',
  },
  unknownDigit: {
    en: '"{word}" has an x or z digit (an unknown or floating bit), which a memory image cannot hold.',
    it: '"{word}" ha una cifra x o z (un bit ignoto o flottante), che un\'immagine di memoria non può contenere.',
  },
  notByte: {
    en: '{word} does not fit a byte (0 to 255).',
    it: '{word} non sta in un byte (da 0 a 255).',
  },
  notByteIn: {
    en: '{word}, read as {radix}, does not fit a byte (0 to 255).',
    it: '{word}, letto come {radix}, non sta in un byte (da 0 a 255).',
  },
  notWidth: { en: '{word} does not fit {width} bits.', it: '{word} non sta in {width} bit.' },
  outside: {
    en: 'Address {address} is outside the memory, whose limit is {size} bytes.',
    it: "L'indirizzo {address} è fuori dalla memoria, il cui limite è di {size} byte.",
  },
  twice: {
    en: 'Address {address} is given twice, as {first} and as {second}.',
    it: "L'indirizzo {address} compare due volte, con {first} e con {second}.",
  },
  overlapping: {
    en: 'The ranges so far fill more than {size} bytes in all, which is the limit.',
    it: 'Fin qui gli intervalli riempiono in tutto più di {size} byte, che è il limite.',
  },
  backwards: {
    en: 'The range {from} to {to} runs backwards.',
    it: "L'intervallo da {from} a {to} è invertito.",
  },

  noRadix: {
    en: 'The vector has no memory_initialization_radix to go with it.',
    it: 'Al vettore manca la sua memory_initialization_radix.',
  },
  badRadix: {
    en: 'The radix is "{word}", not one of {radixes}.',
    it: 'La base è "{word}", non una tra {radixes}.',
  },
  afterVector: {
    en: 'More values follow the ";" that ends the vector. Separate values with commas or spaces.',
    it: 'Altri valori seguono il ";" che chiude il vettore. Separa i valori con virgole o spazi.',
  },
  secondVector: {
    en: 'This is a second vector; a file holds one.',
    it: 'Questo è un secondo vettore; un file ne contiene uno.',
  },
  unended: {
    en: 'The vector does not end with ";". Check that the file was not cut off.',
    it: 'Il vettore non termina con ";". Controlla che il file non sia stato troncato.',
  },
  wideWords: {
    en: 'The words are {width} bits wide; each was taken as one byte.',
    it: 'Le parole sono di {width} bit; ciascuna è stata presa come un byte.',
  },
  pastDepth: {
    en: 'Address {address} is past the declared depth of {depth}.',
    it: "L'indirizzo {address} supera la profondità dichiarata, {depth}.",
  },
  overfull: {
    en: 'There are {count} values for a range of {size}.',
    it: 'Ci sono {count} valori per un intervallo di {size}.',
  },
  afterEnd: { en: 'There is more after the end mark.', it: "C'è altro dopo il segno di fine." },
  aRecord: { en: 'a record of hex digits after ":"', it: 'un record di cifre esadecimali dopo ":"' },
  anEndRecord: { en: 'the end record :00000001FF', it: 'il record finale :00000001FF' },
  recordLength: {
    en: 'The record has {found} digits where its length calls for {expected}.',
    it: 'Il record ha {found} cifre, ma la sua lunghezza ne richiede {expected}.',
  },
  checksum: {
    en: 'The checksum is {found}, but the record adds up to {expected}.',
    it: 'Il checksum è {found}, ma dal record risulta {expected}.',
  },
  recordType: {
    en: 'Intel HEX has no record of type {type} with {count} data {count|byte|bytes}.',
    it: 'In Intel HEX non esiste un record di tipo {type} con {count} byte di dati.',
  },

  emptyCell: {
    en: 'A cell is empty where a value should be. Fill it in or remove it.',
    it: 'Una cella è vuota dove era atteso un valore. Riempila o eliminala.',
  },
  extraCells: {
    en: 'This row has more cells than the header has columns.',
    it: "Questa riga ha più celle delle colonne dell'intestazione.",
  },
  twoColumns: {
    en: 'Two columns may be addresses with their values, or just values. Add the header "address,value", or put one value on each line.',
    it: 'Due colonne possono essere indirizzi con i loro valori, o solo valori. Aggiungi l\'intestazione "indirizzo,valore", o metti un valore per riga.',
  },
  whichColumn: {
    en: 'The header does not say which column holds the bytes. Name that one "value", and the addresses "address".',
    it: 'L\'intestazione non dice quale colonna contiene i byte. Chiamala "valore", e quella degli indirizzi "indirizzo".',
  },
  title: { en: '"{words}" was taken for a title.', it: '"{words}" è stato preso per un titolo.' },
  takenAsRaw: {
    en: 'This is not text, so it was read as raw bytes.',
    it: 'Non è testo, quindi è stato letto come byte grezzi.',
  },
  shortRow: {
    en: 'This row ends in an empty cell. It was passed over, not read as a zero.',
    it: 'Questa riga termina con una cella vuota. È stata saltata, non letta come zero.',
  },
  noAddresses: {
    en: 'No column is called "address", so the values follow one another.',
    it: 'Nessuna colonna si chiama "indirizzo", quindi i valori sono presi uno dopo l\'altro.',
  },
  firstColumn: {
    en: 'The first column was taken for addresses.',
    it: 'La prima colonna è stata presa per gli indirizzi.',
  },
  valueRadix: { en: 'The values were read as {radix}.', it: 'I valori sono stati letti in {radix}.' },
  addressRadix: {
    en: 'The addresses were read as {radix}.',
    it: 'Gli indirizzi sono stati letti in {radix}.',
  },

  noMemory: {
    en: 'This VHDL declares no memory with initial contents, such as: signal RAM : ram_type := (0 => x"02", …).',
    it: 'Questo VHDL non dichiara una memoria con un contenuto iniziale, come: signal RAM : ram_type := (0 => x"02", …).',
  },
  noSuchMemory: {
    en: 'There is no memory called {name}; the file has {names}.',
    it: "Non c'è una memoria di nome {name}; il file contiene {names}.",
  },
  firstMemory: {
    en: 'The file has several memories ({names}); this is {name}.',
    it: 'Il file contiene più memorie ({names}); questa è {name}.',
  },
  unknownName: {
    en: 'The value of "{name}" is not known. Write a number in its place.',
    it: 'Il valore di "{name}" non è noto. Scrivi un numero al suo posto.',
  },
  tooDeep: {
    en: 'The brackets are nested more than {depth} deep.',
    it: 'Le parentesi sono annidate per più di {depth} livelli.',
  },
  unknownTop: {
    en: 'The array counts down from an address that cannot be worked out. Give each value its address, as in 0 => x"02".',
    it: 'L\'array scende da un indirizzo che non si riesce a calcolare. Dai a ogni valore il suo indirizzo, come in 0 => x"02".',
  },
  downwards: {
    en: 'The array is declared with "downto", so its first value is at the highest address.',
    it: 'L\'array è dichiarato con "downto", quindi il primo valore è all\'indirizzo più alto.',
  },
  othersUnbounded: {
    en: 'The size of the array is not given, so "others" fills it only up to the last address named.',
    it: 'La dimensione dell\'array non è indicata, quindi "others" lo riempie solo fino all\'ultimo indirizzo nominato.',
  },
  assigned: {
    en: '{name} is loaded by a statement here. Only the contents in its declaration can be read: move the bytes there.',
    it: "Qui {name} viene caricata da un'istruzione. Si può leggere solo il contenuto della dichiarazione: sposta lì i byte.",
  },
  whichFormat: {
    en: 'The extension does not tell the format. Name one with --to: {formats}.',
    it: "L'estensione non indica il formato. Scegline uno con --to: {formats}.",
  },
  jsonAndImage: {
    en: '--json and --to cannot both use standard output. Send the image to a file with -o.',
    it: "--json e --to non possono usare entrambi lo standard output. Scrivi l'immagine in un file con -o.",
  },
  rawToTerminal: {
    en: 'Raw bytes would garble the terminal. Send them to a file with -o.',
    it: 'I byte grezzi rovinerebbero il terminale. Scrivili in un file con -o.',
  },
  pastRam: {
    en: "The image has {size} bytes, more than the 65536 of the lab's RAM.",
    it: "L'immagine ha {size} byte, più dei 65536 della RAM del laboratorio.",
  },
});
