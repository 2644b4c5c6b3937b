import { catalogue } from './text';

export const netlistSays = catalogue({
  ghdlCrashed: {
    en: 'GHDL crashed while synthesizing the design. That is a fault of the tool.',
    it: 'GHDL si è interrotto durante la sintesi del progetto. È un difetto dello strumento.',
  },
  ghdlRefused: {
    en: 'GHDL cannot synthesize the design, though other tools may: {reason}',
    it: 'GHDL non riesce a sintetizzare il progetto, anche se altri strumenti potrebbero: {reason}',
  },
  yosysRefused: {
    en: 'Yosys cannot read the netlist that GHDL wrote, which is a fault of the tools: {reason}',
    it: 'Yosys non riesce a leggere la netlist scritta da GHDL, per un difetto degli strumenti: {reason}',
  },
  beyondYosys: {
    en: 'Yosys cannot synthesize the design, though other tools may: {reason}',
    it: 'Yosys non riesce a sintetizzare il progetto, anche se altri strumenti potrebbero: {reason}',
  },
  yosysFailed: { en: 'Yosys failed: {reason}', it: 'Yosys non è riuscito a terminare: {reason}' },
  unreadable: {
    en: 'Synthesis could not be completed, through no fault of the design: {reason}',
    it: 'Non è stato possibile completare la sintesi, senza colpa del progetto: {reason}',
  },
  portLost: {
    en: 'This engine cannot reach the port {name} in the netlist, as happens to an input that is declared inout.',
    it: 'Questo motore non raggiunge la porta {name} nella netlist, come accade a un ingresso dichiarato inout.',
  },
  noDefaultArm: {
    en: "GHDL's netlist lacks the default arm of a case statement, which is a fault of the tool.",
    it: 'Nella netlist di GHDL manca il ramo predefinito di un case, per un difetto dello strumento.',
  },
  edgeAsData: {
    en: "GHDL's netlist uses a clock edge as data, so it cannot be simulated faithfully.",
    it: 'La netlist di GHDL usa un fronte di clock come dato, quindi non si può simulare fedelmente.',
  },
  unknownCell: {
    en: 'The netlist has a cell that this engine cannot simulate: {cell}.',
    it: 'La netlist contiene una cella che questo motore non sa simulare: {cell}.',
  },
  severalDrivers: {
    en: 'The signal {name} is driven from more than one place, which this engine cannot simulate.',
    it: 'Il segnale {name} è pilotato da più punti, cosa che questo motore non sa simulare.',
  },
  tooLarge: {
    en: 'The design is too large for this engine.',
    it: 'Il progetto è troppo grande per questo motore.',
  },
  tooSlow: {
    en: 'Synthesis did not finish within {seconds} seconds.',
    it: 'La sintesi non è terminata entro {seconds} secondi.',
  },
  defaultLost: {
    en: 'The input {name} is left to its default value, which synthesis does not keep.',
    it: "L'ingresso {name} è lasciato al suo valore predefinito, che la sintesi non conserva.",
  },
  portWidth: {
    en: 'The port {name} has {width} {width|bit|bits}, and the lab needs {wanted}.',
    it: 'La porta {name} ha {width} bit, mentre al laboratorio ne servono {wanted}.',
  },
  undeclared: { en: '{name} is not declared', it: '{name} non è dichiarato' },
  wireInBlock: {
    en: '{name} is a wire, but an always block assigns it: declare it as reg',
    it: '{name} è un wire, ma è assegnato in un blocco always: dichiaralo come reg',
  },
  noModule: { en: 'The source declares no module.', it: 'Il sorgente non dichiara alcun modulo.' },
  missingModule: {
    en: 'No module called {name} was found. Add its file, or check the whole folder.',
    it: 'Non è stato trovato alcun modulo di nome {name}. Aggiungi il suo file, o verifica tutta la cartella.',
  },
  missingFile: {
    en: 'The file {name} cannot be read: {reason}',
    it: 'Impossibile leggere il file {name}: {reason}',
  },
  runsProgram: {
    en: 'The design runs a program or calls native code, so it was not run.',
    it: 'Il progetto esegue un programma o chiama codice nativo, quindi non è stato eseguito.',
  },
});
