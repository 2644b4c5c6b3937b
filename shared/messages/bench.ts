import { catalogue } from './text';

export const benchSays = catalogue({
  command: { en: 'VHDL Test Bench…', it: 'Testbench VHDL…' },
  files: { en: 'VHDL source', it: 'Sorgente VHDL' },
  noCases: {
    en: 'There is no case to put in the bench. Choose a suite, or add cases.',
    it: "Non c'è alcun caso da inserire nel testbench. Scegli una suite, o aggiungi dei casi.",
  },
  tooLarge: {
    en: 'These cases would make a bench of more than {size} MB. Ask for fewer or shorter ones.',
    it: 'Questi casi produrrebbero un testbench di oltre {size} MB. Chiedine meno, o di più brevi.',
  },
  notOurs: {
    en: 'This file exists and is not a bench that Banco wrote, so it is left as it is. Choose another name.',
    it: "Questo file esiste e non è un testbench scritto da Banco, quindi resta com'è. Scegli un altro nome.",
  },
  notTried: {
    en: "The design could not be tried here, so its pins and its reset's polarity are as their names or the settings say. {reason}",
    it: 'Non è stato possibile provare qui il circuito, quindi i pin e la polarità del reset sono quelli indicati dai nomi o dalle impostazioni. {reason}',
  },
});
