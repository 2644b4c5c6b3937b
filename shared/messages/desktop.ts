import { catalogue } from './text';

export const desktopSays = catalogue({
  notGranted: {
    en: 'Banco reads only the files that you choose or that the open project names.',
    it: 'Banco legge solo i file che scegli tu o che sono indicati nel progetto aperto.',
  },
  badRequest: {
    en: 'The window sent a request that is not valid ({name}): {reason}',
    it: 'La finestra ha inviato una richiesta non valida ({name}): {reason}',
  },
  allFiles: { en: 'All files', it: 'Tutti i file' },
  chooseTool: { en: 'Where is {tool}?', it: 'Dove si trova {tool}?' },
  noElectron: {
    en: 'The window needs Electron, which is not installed beside Banco. Get it with: npm install electron@45',
    it: 'La finestra richiede Electron, che non è installato accanto a Banco. Installalo con: npm install electron@45',
  },
  noDisplay: {
    en: 'There is no display to open the window on. To check a design in the terminal, run: banco check TARGET',
    it: "Non c'è uno schermo su cui aprire la finestra. Per verificare un circuito dal terminale: banco check TARGET",
  },
});

export const menuSays = catalogue({
  file: { en: '&File', it: '&File' },
  recent: { en: 'Open Recent', it: 'Apri recenti' },
  export: { en: 'Export', it: 'Esporta' },
  edit: { en: '&Edit', it: '&Modifica' },
  view: { en: '&View', it: '&Visualizza' },
  run: { en: '&Run', it: '&Esegui' },
  help: { en: '&Help', it: '&Aiuto' },
  quit: { en: 'Quit', it: 'Esci' },
  hide: { en: 'Hide Banco', it: 'Nascondi Banco' },
  cut: { en: 'Cut', it: 'Taglia' },
  copy: { en: 'Copy', it: 'Copia' },
  paste: { en: 'Paste', it: 'Incolla' },
  selectAll: { en: 'Select All', it: 'Seleziona tutto' },
  zoomIn: { en: 'Larger Text', it: 'Testo più grande' },
  zoomOut: { en: 'Smaller Text', it: 'Testo più piccolo' },
  resetZoom: { en: 'Normal Text', it: 'Testo normale' },
  togglefullscreen: { en: 'Full Screen', it: 'Schermo intero' },
});

export const writeSays = catalogue({
  failed: {
    en: 'The file could not be saved: {reason}. What was there before is unchanged.',
    it: "Impossibile salvare il file: {reason}. Ciò che c'era prima è rimasto intatto.",
  },
  full: { en: 'there is no room left on the disk', it: "non c'è più spazio sul disco" },
  denied: { en: 'you may not write there', it: 'non hai il permesso di scrivere lì' },
  folder: { en: 'a folder has that name', it: 'esiste una cartella con quel nome' },
});
