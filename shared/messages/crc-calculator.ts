import { catalogue } from './text';

export const calculatorSays = catalogue({
  search: { en: 'Search the catalogue', it: 'Cerca nel catalogo' },
  catalogue: { en: 'Catalogue', it: 'Catalogo' },
  model: { en: 'Model: a name, an alias or parameters', it: 'Modello: un nome, un alias o i parametri' },
  customise: { en: 'Edit parameters', it: 'Modifica i parametri' },
  knownAs: { en: 'The catalogue calls this {name}.', it: 'Nel catalogo si chiama {name}.' },
  message: { en: 'Message', it: 'Messaggio' },
  form: { en: 'Kind of input', it: 'Tipo di ingresso' },
  hex: { en: 'Hex', it: 'Esadecimale' },
  text: { en: 'Text', it: 'Testo' },
  file: { en: 'File', it: 'File' },
  chooseFile: { en: 'Choose a file', it: 'Scegli un file' },
  bytes: { en: '{count} {count|byte|bytes}', it: '{count} byte' },
  crc: { en: 'CRC', it: 'CRC' },
  copy: { en: 'Copy the CRC', it: 'Copia il CRC' },
  identify: { en: 'Which CRC is it?', it: 'Che CRC è?' },
  samples: { en: 'Samples', it: 'Campioni' },
  samplesHint: {
    en: 'One sample a line: the message in hex, "=", and its CRC.',
    it: 'Un campione per riga: il messaggio in esadecimale, "=" e il suo CRC.',
  },
  fitting: {
    en: '{count} {count|model gives|models give} these CRCs:',
    it: '{count} {count|modello dà|modelli danno} questi CRC:',
  },
});

export const labFilesSays = catalogue({
  mode: { en: 'Mode', it: 'Modo' },
  single: { en: 'Single: a restart after each word', it: 'Single: un riavvio per parola' },
  long: { en: 'Long: one message', it: 'Long: un solo messaggio' },
  modeHint: {
    en: 'A file with "single" or "long" in its name keeps that mode. References are for {model}.',
    it: 'Un file con "single" o "long" nel nome mantiene quel modo. I riferimenti sono per {model}.',
  },
  words: { en: 'Words', it: 'Parole' },
  seed: { en: 'Seed', it: 'Seme' },
  generate: { en: 'Generate…', it: 'Genera…' },
  generateHint: {
    en: 'A command file of random words, and its reference',
    it: 'Un file di comandi con parole casuali, e il suo riferimento',
  },
  reference: { en: 'Make a reference…', it: 'Crea un riferimento…' },
  referenceHint: {
    en: 'The right CRCs for a command file of yours',
    it: 'I CRC giusti per un tuo file di comandi',
  },
  run: { en: 'Run commands…', it: 'Esegui i comandi…' },
  runHint: {
    en: "The design's results for a command file",
    it: 'I risultati del progetto per un file di comandi',
  },
  compare: { en: 'Compare…', it: 'Confronta…' },
  compareHint: {
    en: 'A result file with its reference, line by line',
    it: 'Un file di risultati con il suo riferimento, riga per riga',
  },
  about: {
    en: "The lab's bench reads input_commands_*.txt and writes output_results_*.txt, which should equal ref_*.txt. To check a design with a command file, import it as a case.",
    it: 'Il testbench del laboratorio legge input_commands_*.txt e scrive output_results_*.txt, che deve coincidere con ref_*.txt. Per verificare un progetto con un file di comandi, importalo come caso.',
  },
  outcome: { en: 'Outcome', it: 'Esito' },
  working: { en: 'Working…', it: 'In corso…' },
  cancel: { en: 'Cancel', it: 'Annulla' },
  written: { en: 'Wrote {files}.', it: 'Salvato: {files}.' },
  textFiles: { en: 'Text files', it: 'File di testo' },
  chooseCommands: { en: 'Choose the command file', it: 'Scegli il file dei comandi' },
  chooseResults: { en: 'Choose the result file', it: 'Scegli il file dei risultati' },
  chooseReference: { en: 'Choose the reference', it: 'Scegli il riferimento' },
});
