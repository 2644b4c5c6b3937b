import { catalogue } from './text';

export const casesSays = catalogue({
  panel: { en: 'Case', it: 'Caso' },
  cases: { en: 'Cases', it: 'Casi' },
  own: { en: 'The project’s cases', it: 'Casi del progetto' },
  suite: { en: 'Generated cases', it: 'Casi generati' },
  none: { en: 'No cases of your own yet.', it: 'Ancora nessun caso tuo.' },
  newCommand: { en: 'New Case', it: 'Nuovo caso' },
  newName: { en: 'case', it: 'caso' },
  randomName: { en: 'random data', it: 'dati casuali' },
  rename: { en: 'Rename Case', it: 'Rinomina caso' },
  renameButton: { en: 'Rename', it: 'Rinomina' },
  name: { en: 'Name of the case', it: 'Nome del caso' },
  nameTaken: { en: 'Another case is called “{name}”.', it: 'Un altro caso si chiama già «{name}».' },
  duplicate: { en: 'Duplicate Case', it: 'Duplica caso' },
  keep: { en: 'Copy into the project', it: 'Copia nel progetto' },
  delete: { en: 'Delete Case', it: 'Elimina caso' },
  deleteAll: { en: 'Delete All Cases', it: 'Elimina tutti i casi' },
  generate: { en: 'Generate Cases…', it: 'Genera casi…' },
  generateTitle: { en: 'Generate random cases', it: 'Genera casi casuali' },
  generateText: {
    en: 'They become cases of the project, which you can edit. For thousands of them, use “Random cases” in the Project panel.',
    it: 'Diventano casi del progetto, che puoi modificare. Per averne migliaia, usa «Casi casuali» nel pannello Progetto.',
  },
  generateButton: { en: 'Generate', it: 'Genera' },
  count: { en: 'How many', it: 'Quanti' },
  import: { en: 'Import Cases…', it: 'Importa casi…' },
  importTitle: { en: 'Import cases', it: 'Importa casi' },
  imported: {
    en: '{count} {count|case was|cases were} imported from {file}.',
    it: '{count} {count|caso importato|casi importati} da {file}.',
  },
  smallest: { en: 'smallest', it: 'ridotto' },
  generated: {
    en: 'This case is not the project’s. Editing it makes a copy that is.',
    it: 'Questo caso non appartiene al progetto. Modificandolo ne crei una copia nel progetto.',
  },
});
