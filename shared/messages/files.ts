import { catalogue } from './text';

export const fileSays = catalogue({
  notFound: { en: 'There is no such file or folder.', it: 'Il file o la cartella non esiste.' },
  isFolder: { en: 'This is a folder, not a file.', it: 'È una cartella, non un file.' },
  forbidden: {
    en: 'You do not have permission to use this file.',
    it: 'Non hai il permesso di usare questo file.',
  },
  busy: {
    en: 'Another program is using this file. Close it there and try again.',
    it: 'Un altro programma sta usando questo file. Chiudilo lì e riprova.',
  },
  diskFull: { en: 'The disk is full.', it: 'Il disco è pieno.' },
  unusable: { en: 'The file cannot be used: {reason}', it: 'Impossibile usare il file: {reason}' },

  tooLarge: { en: 'Larger than {size}, the limit for {of}.', it: 'Supera {size}, il limite per {of}.' },
  aSource: { en: 'an HDL source', it: 'un sorgente HDL' },
  allSources: { en: 'all the HDL sources of a design', it: "l'insieme dei sorgenti HDL di un progetto" },
  aToolProject: { en: 'a Vivado or Quartus project file', it: 'un file di progetto di Vivado o Quartus' },
  anImage: { en: 'a memory image', it: "un'immagine di memoria" },
  aFirmware: { en: 'a firmware image', it: "un'immagine del firmware" },
  aProject: { en: 'a project', it: 'un progetto' },
  aCaseFile: { en: 'a case file', it: 'un file di casi' },
  aWaveform: { en: 'a waveform', it: "una forma d'onda" },
  aZip: { en: 'an unpacked zip', it: 'uno zip estratto' },

  isZip: {
    en: 'This is a zip, or a spreadsheet or document in its own format. Unpack it, or save it as CSV or plain text.',
    it: 'È uno zip, oppure un foglio di calcolo o un documento nel suo formato. Estrailo, o salvalo come CSV o testo semplice.',
  },
  isOffice: {
    en: 'This is an Excel or Word file. Save it as CSV or plain text.',
    it: 'È un file di Excel o Word. Salvalo come CSV o testo semplice.',
  },
  isPdf: {
    en: 'This is a PDF. Copy its contents into a plain text file.',
    it: 'È un PDF. Copiane il contenuto in un file di testo semplice.',
  },
  isRichText: {
    en: 'This is rich text (RTF). Save it as plain text.',
    it: 'È testo formattato (RTF). Salvalo come testo semplice.',
  },
  isPointer: {
    en: 'This is a Git LFS pointer, not the file itself. Fetch the file with "git lfs pull".',
    it: 'È un puntatore di Git LFS, non il file vero. Scaricalo con "git lfs pull".',
  },
  notXml: {
    en: 'The Vivado project file is damaged here, so its list of sources cannot be used.',
    it: 'Il file di progetto di Vivado è danneggiato in questo punto: il suo elenco di sorgenti non è utilizzabile.',
  },
  openQuote: {
    en: 'A quotation mark opens a cell here and is never closed.',
    it: 'Qui le virgolette aprono una cella e non vengono mai chiuse.',
  },
});
