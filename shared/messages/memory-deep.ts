import { catalogue } from './text';

export const deepSays = catalogue({
  everyMessage: {
    en: 'Every message of {length} {length|byte|bytes}',
    it: 'Tutti i messaggi di {length} byte',
  },
  everyLength: {
    en: 'Every length from 0 to {most} bytes, with {each} random messages of each',
    it: 'Ogni lunghezza da 0 a {most} byte, con {each} messaggi casuali per ciascuna',
  },
  everyReset: {
    en: 'A reset at each of the {clocks} clocks of a run of {length} bytes, then a full run',
    it: "Un reset a ciascuno dei {clocks} cicli di un'elaborazione di {length} byte, poi una completa",
  },
});
