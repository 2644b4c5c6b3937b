import { catalogue } from './text';

export const startSays = catalogue({
  title: { en: 'Start', it: 'Inizio' },
  banco: { en: 'Banco', it: 'Banco' },
  tagline: {
    en: 'Check your design against the assignment, and see exactly where it goes wrong.',
    it: 'Verifica il tuo circuito rispetto alla specifica, e scopri esattamente dove sbaglia.',
  },
  ownDesign: { en: 'Your design', it: 'Il tuo circuito' },
  drop: {
    en: 'Drop your VHDL or Verilog here, a whole Vivado or Quartus folder, or a .banco project',
    it: "Trascina qui il tuo VHDL o Verilog, un'intera cartella di Vivado o Quartus, o un progetto .banco",
  },
  chooseFiles: { en: 'Choose files…', it: 'Scegli i file…' },
  chooseFolder: { en: 'Choose a folder…', it: 'Scegli una cartella…' },
  openProject: { en: 'Open a project…', it: 'Apri un progetto…' },
  labs: { en: 'Labs', it: 'Laboratori' },
  openExample: { en: 'Open the example', it: "Apri l'esempio" },
  exampleOf: { en: 'Open the example: {lab}', it: "Apri l'esempio: {lab}" },
  newProject: { en: 'New project', it: 'Nuovo progetto' },
  newProjectOf: { en: 'New project: {lab}', it: 'Nuovo progetto: {lab}' },
  recent: { en: 'Recent projects', it: 'Progetti recenti' },
  noRecent: {
    en: 'Projects that you open or save appear here.',
    it: 'Qui compaiono i progetti che apri o salvi.',
  },
  missing: { en: 'not found', it: 'non trovato' },
  forget: { en: 'Remove {name} from the list', it: "Togli {name} dall'elenco" },
  noGhdl: {
    en: 'GHDL was not found, so VHDL cannot be checked yet; the built-in designs work without it. {how}',
    it: 'GHDL non è stato trovato, quindi non è ancora possibile verificare il VHDL; i circuiti inclusi funzionano comunque. {how}',
  },
});

export const labBlurbs = catalogue({
  'memory-encoder': {
    en: 'A rate-1/2 convolutional encoder that reads a message from a RAM and writes it back coded, between start and done.',
    it: 'Un codificatore convoluzionale a tasso 1/2 che legge un messaggio da una RAM e lo riscrive codificato, tra start e done.',
  },
  'crc-spi': {
    en: 'A CRC-16 unit behind four registers and an SPI slave, in simulation or on the board.',
    it: "Un'unità CRC-16 dietro quattro registri e uno slave SPI, in simulazione o sulla scheda.",
  },
  'recursive-encoder': {
    en: 'A systematic recursive encoder that takes one bit a clock, with a studio for convolutional codes.',
    it: 'Un codificatore ricorsivo sistematico che elabora un bit per ciclo, con uno studio per i codici convoluzionali.',
  },
});
