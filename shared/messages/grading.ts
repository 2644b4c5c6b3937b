import { catalogue } from './text';

export const gradeSays = catalogue({
  submission: { en: 'Submission', it: 'Consegna' },
  verdict: { en: 'Verdict', it: 'Esito' },
  findings: { en: 'Findings', it: 'Difetti' },
  errors: { en: 'Errors', it: 'Errori' },
  warnings: { en: 'Warnings', it: 'Avvisi' },
  lab: { en: 'Lab', it: 'Laboratorio' },
  firstFinding: { en: 'First finding', it: 'Primo difetto' },
  feedback: { en: 'Feedback page', it: 'Pagina di riscontro' },
  pass: { en: 'pass', it: 'superata' },
  fail: { en: 'fail', it: 'non superata' },
  unjudged: { en: 'not judged', it: 'non valutata' },
  commonest: { en: 'Commonest faults', it: 'Difetti più comuni' },
  summary: {
    en: '{total} {total|submission|submissions}: {pass} {pass|passes|pass}, {fail} {fail|fails|fail}',
    it: '{total} {total|consegna|consegne}: {pass} {pass|superata|superate}, {fail} non {fail|superata|superate}',
  },
  summaryUnjudged: { en: '{count} not judged', it: '{count} non {count|valutata|valutate}' },
  classTitle: { en: 'Results of {folder}', it: 'Risultati di {folder}' },
  notJudged: { en: 'Not judged', it: 'Non valutata' },

  notAFolder: {
    en: 'This is a file. Name the folder that holds the submissions; unpack it first if it is a zip.',
    it: 'È un file. Indica la cartella che contiene le consegne; se è uno zip, prima estrailo.',
  },
  noSubmissions: { en: 'This folder holds no submission.', it: 'Questa cartella non contiene consegne.' },
  resultsAmongSubmissions: {
    en: 'The results would be mixed with the submissions. Choose a folder of their own.',
    it: 'I risultati finirebbero tra le consegne. Scegli una cartella a parte.',
  },
  noDesign: {
    en: 'The submission holds no VHDL or Verilog file (.vhd, .vhdl, .v, .sv).',
    it: 'La consegna non contiene alcun file VHDL o Verilog (.vhd, .vhdl, .v, .sv).',
  },
  otherArchive: {
    en: 'Of all archives, only zips are opened. Unpack this one into a folder and grade again.',
    it: 'Tra gli archivi vengono aperti solo gli zip. Estrai questo in una cartella e ripeti la valutazione.',
  },
  zipLeaves: {
    en: 'The entry "{entry}" would land outside the zip\'s folder, so nothing was unpacked.',
    it: 'La voce "{entry}" finirebbe fuori dalla cartella dello zip, quindi non è stato estratto nulla.',
  },
  zipEntries: {
    en: 'More than {count} entries, the limit for a zip.',
    it: 'Più di {count} voci, il limite per uno zip.',
  },
  zipBroken: { en: 'The zip cannot be unpacked: {reason}', it: 'Impossibile estrarre lo zip: {reason}' },
  zipChecksum: { en: '"{entry}" is damaged.', it: '"{entry}" è danneggiato.' },
  zipLocked: {
    en: 'The zip has a password, or uses a compression other than Deflate. Unpack it into a folder and grade again.',
    it: 'Lo zip ha una password, o usa una compressione diversa da Deflate. Estrailo in una cartella e ripeti la valutazione.',
  },
  outOfTime: {
    en: 'The check was stopped after {seconds} s, the time limit for one submission.',
    it: 'La verifica è stata fermata dopo {seconds} s, il tempo massimo per una consegna.',
  },
  crashed: {
    en: 'The process that checked this submission ended without a result ({how}).',
    it: 'Il processo che verificava questa consegna è terminato senza un risultato ({how}).',
  },
});
