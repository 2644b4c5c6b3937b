import { catalogue } from './text';

export const frameSays = catalogue({
  panels: { en: 'Panels', it: 'Pannelli' },
  sidebar: { en: 'Design and cases', it: 'Circuito e casi' },
  resizeSidebar: { en: 'Width of the sidebar', it: 'Larghezza della barra laterale' },
  resizeFindings: { en: 'Height of the findings', it: 'Altezza dei risultati' },
  notices: { en: 'Notices', it: 'Avvisi' },
  dropHere: { en: 'Drop to open', it: 'Rilascia per aprire' },
  cannotOpen: {
    en: 'Banco cannot open this kind of file here. It takes: {kinds}.',
    it: 'Banco non può aprire qui questo tipo di file. Accetta: {kinds}.',
  },
  undo: { en: 'Undo', it: 'Annulla' },
  redo: { en: 'Redo', it: 'Ripeti' },
  nextClock: { en: 'Next Clock', it: 'Ciclo successivo' },
  previousClock: { en: 'Previous Clock', it: 'Ciclo precedente' },
  nextArea: { en: 'Next Area of the Window', it: 'Area successiva della finestra' },
  cursor: { en: 'Clock at the cursor', it: 'Ciclo al cursore' },
  clock: { en: 'Clock', it: 'Ciclo' },
  ofClocks: { en: 'of {last}', it: 'di {last}' },
  shortcuts: { en: 'Keyboard Shortcuts', it: 'Scorciatoie da tastiera' },
  aboutText: {
    en: 'Banco {version}, a lab workbench for digital design. Free software under the MIT licence.',
    it: 'Banco {version}, un banco di laboratorio per la progettazione digitale. Software libero con licenza MIT.',
  },
});

export const labTitles = catalogue({
  'memory-encoder': { en: 'Memory encoder', it: 'Codificatore su memoria' },
  'crc-spi': { en: 'CRC over SPI', it: 'CRC via SPI' },
  'recursive-encoder': { en: 'Recursive encoder', it: 'Codificatore ricorsivo' },
});
