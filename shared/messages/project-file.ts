import { catalogue } from './text';

export const projectFileSays = catalogue({
  empty: { en: 'The project file is empty.', it: 'Il file di progetto è vuoto.' },
  notJson: {
    en: 'The project file is damaged here: it is not valid JSON.',
    it: 'Il file di progetto è danneggiato in questo punto: non è JSON valido.',
  },
  cutOff: {
    en: 'The project file is cut off: it ends before its last bracket.',
    it: "Il file di progetto è troncato: finisce prima dell'ultima parentesi.",
  },
  conflict: {
    en: 'The project file holds an unresolved merge conflict. Keep one side and remove the markers.',
    it: 'Il file di progetto contiene un conflitto di merge non risolto. Tieni una versione e togli i marcatori.',
  },
  twice: {
    en: '"{key}" is given twice. Keep one of them.',
    it: '"{key}" compare due volte. Tienine una sola.',
  },
  tooDeep: {
    en: 'The project file nests more than {levels} levels deep.',
    it: 'Il file di progetto ha più di {levels} livelli di annidamento.',
  },
  notAProject: {
    en: 'This is not a Banco project: it has no "version" number.',
    it: 'Questo non è un progetto di Banco: manca il numero "version".',
  },
  newer: {
    en: 'This project has format version {version}, from a newer Banco; this one reads up to version {known}. Update Banco to open it.',
    it: 'Questo progetto ha la versione {version} del formato, di un Banco più recente; questo legge fino alla {known}. Aggiorna Banco per aprirlo.',
  },
  invalid: { en: '"{key}" is not valid: {reason}.', it: '"{key}" non è valido: {reason}.' },
  unknownKey: {
    en: 'A project has no "{key}". Correct its spelling or remove it.',
    it: 'In un progetto non esiste "{key}". Correggi il nome o toglilo.',
  },
  sameName: { en: 'Two cases are called "{name}".', it: 'Due casi si chiamano "{name}".' },
  networkPath: {
    en: '"{path}" is on another computer. A project may name only files on its own share or on this computer.',
    it: '"{path}" si trova su un altro computer. Un progetto può indicare solo file della propria condivisione o di questo computer.',
  },
  noDesign: {
    en: 'The project has no design yet. Add your VHDL or Verilog files, or choose a built-in design.',
    it: 'Il progetto non ha ancora un circuito. Aggiungi i tuoi file VHDL o Verilog, oppure scegli un circuito incluso.',
  },
  projects: { en: 'Banco projects', it: 'Progetti di Banco' },
  saveTitle: { en: 'Save the project', it: 'Salva il progetto' },
  noCaseFiles: {
    en: 'This lab reads no cases from files.',
    it: 'Questo laboratorio non legge casi da file.',
  },
});
