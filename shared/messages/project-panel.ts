import { catalogue } from './text';

export const projectSays = catalogue({
  title: { en: 'Project', it: 'Progetto' },
  new: { en: 'New Project…', it: 'Nuovo progetto…' },
  newTitle: { en: 'New project', it: 'Nuovo progetto' },
  newText: { en: 'Which lab is it for?', it: 'Per quale laboratorio?' },
  untitled: { en: 'Untitled', it: 'Senza titolo' },
  open: { en: 'Open Project…', it: 'Apri progetto…' },
  openTitle: { en: 'Open a project', it: 'Apri un progetto' },
  save: { en: 'Save', it: 'Salva' },
  saveAs: { en: 'Save As…', it: 'Salva con nome…' },
  close: { en: 'Close Project', it: 'Chiudi progetto' },
  unsaved: { en: 'Unsaved changes', it: 'Modifiche non salvate' },
  saveFirst: { en: 'Save the changes to “{name}”?', it: 'Salvare le modifiche a «{name}»?' },
  saveFirstText: { en: 'If you do not save them, they are lost.', it: 'Se non le salvi, andranno perse.' },
  dontSave: { en: 'Don’t save', it: 'Non salvare' },
  changedOnDisk: {
    en: 'Another program has changed the project’s file.',
    it: 'Un altro programma ha modificato il file del progetto.',
  },
  removedFromDisk: {
    en: 'The project’s file was moved or deleted. Save to write it again.',
    it: 'Il file del progetto è stato spostato o eliminato. Salva per scriverlo di nuovo.',
  },
  reload: { en: 'Reload', it: 'Ricarica' },
  reloadTitle: { en: 'Reload “{name}”?', it: 'Ricaricare «{name}»?' },
  reloadText: {
    en: 'The changes that you have not saved will be lost.',
    it: 'Le modifiche che non hai salvato andranno perse.',
  },
  keepMine: { en: 'Keep mine', it: 'Tieni la mia versione' },
  overwriteTitle: { en: 'Replace the file on disk?', it: 'Sostituire il file su disco?' },
  overwrite: { en: 'Replace', it: 'Sostituisci' },
  recovered: {
    en: 'Unsaved work on “{name}” was kept when Banco last stopped ({time}).',
    it: "Il lavoro non salvato su «{name}» è stato conservato all'ultima interruzione di Banco ({time}).",
  },
  restore: { en: 'Restore', it: 'Ripristina' },
  discard: { en: 'Discard', it: 'Scarta' },
  discardTitle: {
    en: 'Discard the unsaved work on “{name}”?',
    it: 'Scartare il lavoro non salvato su «{name}»?',
  },
  discardText: { en: 'It cannot be brought back.', it: 'Non sarà più possibile recuperarlo.' },
});
