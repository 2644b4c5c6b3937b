import { catalogue } from './text';

export const reportSays = catalogue({
  title: { en: 'Check of {design}', it: 'Verifica di {design}' },
  passes: { en: 'Passes', it: 'Supera la verifica' },
  fails: { en: 'Fails', it: 'Non supera la verifica' },
  error: { en: 'Error', it: 'Errore' },
  warning: { en: 'Warning', it: 'Avviso' },
  counts: {
    en: '{errors} {errors|error|errors}, {warnings} {warnings|warning|warnings}',
    it: '{errors} {errors|errore|errori}, {warnings} {warnings|avviso|avvisi}',
  },
  passedOn: {
    en: '{passed} of {cases} {cases|case|cases} passed on {engine}',
    it: '{passed} {passed|caso superato|casi superati} su {cases} con {engine}',
  },
  nothingRan: { en: 'No case was run.', it: 'Non è stato eseguito alcun caso.' },
  whenSimulated: { en: '{what} (simulated)', it: '{what} (simulata)' },
  simulated: {
    en: 'Simulated. Made with the virtual board: no hardware took part. It runs a built-in design whatever image it is given, so this says nothing about yours.',
    it: 'Simulato. Ottenuto con la scheda virtuale: non è stato usato hardware. Esegue un circuito incluso in Banco qualunque immagine riceva, quindi questo esito non dice nulla sul tuo.',
  },

  findings: { en: 'Findings', it: 'Risultati' },
  noFindings: {
    en: 'No rule was broken in the cases below.',
    it: 'Nessuna regola è stata violata nei casi elencati sotto.',
  },
  shownBy: { en: 'Shown by', it: 'Compare in' },
  caseCount: { en: '{count} {count|case|cases}', it: '{count} {count|caso|casi}' },
  case: { en: 'Case', it: 'Caso' },
  stimulus: { en: 'Smallest stimulus', it: 'Stimolo minimo' },
  clock: { en: 'Clock', it: 'Ciclo' },
  state: { en: 'State', it: 'Stato' },
  cause: { en: 'Cause', it: 'Causa' },
  source: { en: 'Source', it: 'Sorgente' },
  position: { en: 'At', it: 'Posizione' },
  expected: { en: 'Expected', it: 'Atteso' },
  actual: { en: 'Actual', it: 'Ottenuto' },
  waveform: {
    en: 'Clocks {from} to {to} of the smallest case, with values in hexadecimal. The dashed line is the rising edge of clock {cycle}.',
    it: 'Cicli da {from} a {to} del caso minimo, con i valori in esadecimale. La linea tratteggiata è il fronte di salita del ciclo {cycle}.',
  },
  noWaveform: {
    en: 'The waveform could not be recorded: {reason}',
    it: "Non è stato possibile registrare la forma d'onda: {reason}",
  },

  sourcesChanged: {
    en: 'the sources have changed since the check.',
    it: 'i sorgenti sono cambiati dopo la verifica.',
  },

  figures: { en: 'Figures', it: 'Misure' },
  covered: { en: 'What was covered', it: 'Che cosa è stato provato' },
  engine: { en: 'Engine', it: 'Motore' },
  ran: {
    en: '{cases} {cases|case|cases}, {cycles} clocks',
    it: '{cases} {cases|caso|casi}, {cycles} cicli',
  },
  skipped: { en: 'Not run: {reason}', it: 'Non eseguito: {reason}' },
  group: { en: 'Cases', it: 'Casi' },
  planned: { en: 'Planned', it: 'Previsti' },
  run: { en: 'Run', it: 'Eseguiti' },
  failed: { en: 'Failed', it: 'Falliti' },

  provenance: { en: 'How it was checked', it: 'Come è stata fatta la verifica' },
  lab: { en: 'Lab', it: 'Laboratorio' },
  design: { en: 'Design', it: 'Circuito' },
  seed: { en: 'Seed', it: 'Seme' },
  regraded: { en: 'Rules regraded', it: 'Regole riclassificate' },
  tools: { en: 'Tools', it: 'Strumenti' },
  file: { en: 'File', it: 'File' },

  exportHtml: { en: 'Report as HTML…', it: 'Rapporto in HTML…' },
  exportJunit: { en: 'Report as JUnit XML…', it: 'Rapporto in JUnit XML…' },
  htmlFiles: { en: 'Web page', it: 'Pagina web' },
  junitFiles: { en: 'JUnit XML', it: 'JUnit XML' },
  saveReport: { en: 'Save report', it: 'Salva rapporto' },
  saved: { en: 'Saved {file}', it: 'Salvato {file}' },
  noReport: {
    en: 'There is no report yet. Check the design first.',
    it: "Non c'è ancora un rapporto. Verifica prima il circuito.",
  },
});
