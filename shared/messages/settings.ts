import { catalogue } from './text';

export const settingsSays = catalogue({
  title: { en: 'Settings', it: 'Impostazioni' },
  command: { en: 'Settings…', it: 'Impostazioni…' },
  language: { en: 'Language', it: 'Lingua' },
  theme: { en: 'Theme', it: 'Tema' },
  system: { en: 'System', it: 'Di sistema' },
  light: { en: 'Light', it: 'Chiaro' },
  dark: { en: 'Dark', it: 'Scuro' },
  tools: { en: 'Tools', it: 'Strumenti' },
  toolsHint: {
    en: 'VHDL needs GHDL. The others are for the board, or only make synthesis faster.',
    it: 'Per il VHDL serve GHDL. Gli altri servono per la scheda, o rendono solo più veloce la sintesi.',
  },
  notFound: { en: 'Not found. {how}', it: 'Non trovato. {how}' },
  notAProgram: { en: 'No program is at {path}.', it: "Non c'è un programma in {path}." },
  choose: { en: 'Choose…', it: 'Scegli…' },
  chooseTool: { en: 'Choose {tool}', it: 'Scegli {tool}' },
  forget: { en: 'Look for {tool} on the PATH again', it: 'Cerca di nuovo {tool} nel PATH' },
});
