import { catalogue } from './text';

export const ruleSays = catalogue({
  aborted: {
    en: 'The simulation aborted at clock {cycle}: {reason}.',
    it: 'La simulazione si è interrotta al ciclo {cycle}: {reason}.',
  },
  hung: {
    en: 'The simulation hangs at clock {cycle}: time no longer advances ({reason}).',
    it: 'La simulazione si blocca al ciclo {cycle}: il tempo non avanza più ({reason}).',
  },
  hungHint: {
    en: 'Look for a loop that never ends, or a combinational signal that feeds itself.',
    it: 'Cerca un ciclo che non termina, o un segnale combinatorio che dipende da sé stesso.',
  },
  overflow: {
    en: 'An integer leaves its declared range, so the design was checked on a copy with wider ranges.',
    it: "Un intero esce dall'intervallo dichiarato: il progetto è stato verificato su una copia con intervalli più ampi.",
  },
  overflowHint: {
    en: 'GHDL and ModelSim stop here, while Vivado goes on. Widen the range, or stop counting at its end.',
    it: "GHDL e ModelSim qui si fermano, mentre Vivado prosegue. Allarga l'intervallo, o ferma il conteggio all'estremo.",
  },
});
