import { catalogue } from './text';

export const stepTitles = catalogue({
  inspect: { en: 'Inspect the images', it: 'Esamina le immagini' },
  program: { en: 'Program the MCU', it: 'Programma il microcontrollore' },
  power: { en: 'Power-cycle the board', it: 'Spegni e riaccendi la scheda' },
  load: { en: 'Load the FPGA', it: "Carica l'FPGA" },
  sync: { en: 'Get in step with the tester', it: 'Sincronizza il tester' },
  check: { en: 'Check the CRC design', it: 'Verifica il circuito CRC' },
});

export const stepSays = catalogue({
  noImage: {
    en: 'No FPGA image is named. Choose the .rbf file that Quartus built.',
    it: "Non è indicata alcuna immagine per l'FPGA. Scegli il file .rbf generato da Quartus.",
  },
  dummyImage: {
    en: 'No image is named, so the virtual board gets a dummy one.',
    it: 'Non è indicata alcuna immagine, quindi la scheda virtuale ne riceve una fittizia.',
  },
  blank: {
    en: 'The FPGA may be blank, as it is after every power-off: flash it. If it was just flashed, check the pin assignments and release the reset switch.',
    it: "L'FPGA potrebbe essere vuota, come dopo ogni spegnimento: caricala. Se è appena stata caricata, controlla l'assegnazione dei pin e rilascia l'interruttore di reset.",
  },
  virtualTakesRbf: {
    en: 'The virtual board has no JTAG cable, and takes only an .rbf image.',
    it: "La scheda virtuale non ha un cavo JTAG e accetta solo un'immagine .rbf.",
  },
  noFirmware: { en: 'No firmware is named.', it: 'Non è indicato alcun firmware.' },
  virtualFirmware: {
    en: 'Simulated: the virtual board has the tester already, and no programmer ran.',
    it: 'Simulato: la scheda virtuale ha già il tester, e nessun programmatore è stato avviato.',
  },
  switchOff: {
    en: 'Switch the board off, or unplug it. Banco notices by itself.',
    it: 'Spegni la scheda, o scollegala. Banco se ne accorge da solo.',
  },
  switchOn: { en: 'Now switch the board on again.', it: 'Ora riaccendi la scheda.' },
  stillOn: {
    en: 'The board was not switched off within {seconds} s. Switch it off and on, then flash again.',
    it: 'La scheda non è stata spenta entro {seconds} s. Spegnila e riaccendila, poi ricarica.',
  },
  stillOff: {
    en: 'The ports of the board did not come back within {seconds} s. Switch it on, check the choice of ports, and flash again.',
    it: 'Le porte della scheda non sono ricomparse entro {seconds} s. Accendila, controlla la scelta delle porte e ricarica.',
  },
  sent: {
    en: '{blocks} {blocks|block|blocks} sent to master firmware {version}.',
    it: '{blocks} {blocks|blocco inviato|blocchi inviati} al firmware master {version}.',
  },
  simulated: {
    en: 'Simulated: this board runs a built-in design, whatever image it is given.',
    it: 'Simulato: questa scheda esegue un circuito incluso in Banco, qualunque immagine riceva.',
  },
  unchecked: {
    en: 'Not checked, so nothing shows that the design works.',
    it: 'Non verificato, quindi nulla dimostra che il circuito funzioni.',
  },
  otherLab: {
    en: 'Only the crc-spi lab has a check on the board, and this project is for {lab}. To load it unchecked, use "banco board flash --no-check".',
    it: 'Solo il laboratorio crc-spi ha una verifica sulla scheda, e questo progetto è per {lab}. Per caricarlo senza verifica usa "banco board flash --no-check".',
  },
  notProject: {
    en: 'This is not a .banco project. An image goes after --fpga, and a port after --port.',
    it: "Questo non è un progetto .banco. Un'immagine va dopo --fpga, e una porta dopo --port.",
  },
  noReport: {
    en: 'With --no-check there is no report for --html or --junit to write.',
    it: "Con --no-check non c'è alcun rapporto che --html o --junit possano scrivere.",
  },
  passed: { en: 'All {cases} cases passed.', it: 'Tutti i {cases} casi sono superati.' },
  notReached: {
    en: 'A step failed first, so the design was not judged.',
    it: 'Un passo è fallito prima, quindi il circuito non è stato giudicato.',
  },
});

export const faultSays = catalogue({
  none: { en: 'No fault', it: 'Nessun guasto' },
  blank: { en: 'Blank FPGA', it: 'FPGA vuota' },
  'wrong-crc': { en: 'Wrong CRC', it: 'CRC errato' },
  noise: { en: 'Noise on the line', it: 'Rumore sulla linea' },
  unplug: { en: 'Unplugged halfway', it: 'Scollegata a metà' },
  silent: { en: 'Silent ports', it: 'Porte mute' },
  'half-typed': { en: 'Half-typed command', it: 'Comando scritto a metà' },
  fragments: { en: 'Replies in fragments', it: 'Risposte a frammenti' },
  'rejected-block': { en: 'A block is rejected', it: 'Un blocco viene rifiutato' },
  'rejected-image': { en: 'The image is rejected', it: "L'immagine viene rifiutata" },
});

export const virtualSays = catalogue({
  noTerminals: {
    en: 'Windows has no pseudo-terminals. Use the virtual board inside Banco instead: --port virtual.',
    it: 'Windows non ha pseudoterminali. Usa invece la scheda virtuale interna a Banco: --port virtual.',
  },
  socatFailed: {
    en: 'socat stopped serving a pseudo-terminal: {words}',
    it: 'socat ha smesso di servire uno pseudoterminale: {words}',
  },
  faultNeedsVirtual: {
    en: '--fault is for the virtual board: add --port virtual.',
    it: '--fault vale per la scheda virtuale: aggiungi --port virtual.',
  },
  unknownOrder: {
    en: '"{order}" is not known. Type one of: {known}.',
    it: '"{order}" non è riconosciuto. Scrivi uno tra: {known}.',
  },
});

/** How the command line names what a step found missing. */
export const flagSays = catalogue({
  tester: {
    en: 'Name it with --port, or rehearse with --port virtual.',
    it: 'Indicala con --port, oppure fai una prova con --port virtual.',
  },
  loader: { en: 'Name it with --loader-port.', it: 'Indicala con --loader-port.' },
  image: { en: 'Name it with --fpga, or in a project.', it: 'Indicalo con --fpga, o in un progetto.' },
});
