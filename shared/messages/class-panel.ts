import { catalogue } from './text';

export const classSays = catalogue({
  title: { en: 'Class', it: 'Classe' },
  gradeCommand: { en: 'Grade a Class…', it: 'Valuta una classe…' },
  emptyTitle: { en: 'Grade a whole class', it: "Valuta un'intera classe" },
  emptyText: {
    en: 'Choose a folder in which each file, subfolder or zip is one submission. Nothing runs until you press Grade.',
    it: 'Scegli una cartella in cui ogni file, sottocartella o zip è una consegna. Non viene eseguito nulla finché non premi Valuta.',
  },
  readyTitle: { en: 'Ready to grade {folder}', it: 'Tutto pronto per valutare {folder}' },
  readyText: {
    en: 'Grading runs every design on this computer. Submissions that were graded before and have not changed keep their result.',
    it: 'La valutazione esegue ogni circuito su questo computer. Le consegne già valutate e non modificate mantengono il loro risultato.',
  },
  choose: { en: 'Choose folder…', it: 'Scegli cartella…' },
  chooseTitle: { en: 'Choose the folder of submissions', it: 'Scegli la cartella delle consegne' },
  grade: { en: 'Grade', it: 'Valuta' },
  resume: { en: 'Resume', it: 'Riprendi' },
  stop: { en: 'Stop', it: 'Ferma' },
  area: { en: 'Estimate area', it: "Stima l'area" },
  ownCriteria: { en: "Use the project's settings and cases", it: 'Usa impostazioni e casi del progetto' },
  progress: { en: '{done} of {total} graded', it: '{done} su {total} valutate' },
  starting: { en: 'Starting…', it: 'Avvio…' },
  stopped: {
    en: 'Stopped after {done} of {total}. Resume goes on from here.',
    it: 'Fermata dopo {done} su {total}. Riprendi continua da qui.',
  },
  checking: { en: 'checking…', it: 'in verifica…' },
  open: { en: 'Open {name} in the workbench', it: 'Apri {name} sul banco di lavoro' },
  only: { en: 'Show only the submissions with this fault', it: 'Mostra solo le consegne con questo difetto' },
  noFaults: { en: 'None so far.', it: 'Nessuno finora.' },
  saveCsv: { en: 'Save CSV…', it: 'Salva CSV…' },
  savePages: { en: 'Save feedback…', it: 'Salva riscontri…' },
  csvCommand: { en: 'Class as CSV…', it: 'Classe in CSV…' },
  pagesCommand: { en: 'Class Feedback Pages…', it: 'Pagine di riscontro della classe…' },
  pagesTitle: {
    en: 'Choose a folder for the feedback pages',
    it: 'Scegli una cartella per le pagine di riscontro',
  },
  csvFiles: { en: 'CSV table', it: 'Tabella CSV' },
  notGraded: { en: 'No class has been graded yet.', it: 'Non è ancora stata valutata alcuna classe.' },
  resultLost: {
    en: 'The saved result of this submission is gone. Grade the class again.',
    it: 'Il risultato salvato di questa consegna non esiste più. Ripeti la valutazione.',
  },
});
