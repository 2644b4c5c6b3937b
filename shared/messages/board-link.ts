import { catalogue } from './text';

export const portSays = catalogue({
  noLibrary: {
    en: 'Serial ports cannot be used, because the serialport library did not load ({reason}). Install Banco again. The virtual board works without it.',
    it: 'Le porte seriali non sono utilizzabili, perché la libreria serialport non si è caricata ({reason}). Reinstalla Banco. La scheda virtuale funziona anche senza.',
  },
  notListed: {
    en: 'The serial ports could not be listed ({reason}). Type the path of the port instead.',
    it: 'Impossibile elencare le porte seriali ({reason}). Scrivi invece il percorso della porta.',
  },
  notFound: {
    en: 'There is no port {port}. Plug the board in, switch it on, and look at the list of ports.',
    it: "La porta {port} non esiste. Collega la scheda, accendila e controlla l'elenco delle porte.",
  },
  inUse: {
    en: '{port} is in use by another program. Close the terminal or loader that has it open, and try again.',
    it: '{port} è in uso da un altro programma. Chiudi il terminale o il loader che la tiene aperta e riprova.',
  },
  noPermission: {
    en: 'You have no permission to open {port}. Join its group with "sudo usermod -aG {group} $USER", then log out and in again.',
    it: 'Non hai il permesso di aprire {port}. Entra nel suo gruppo con "sudo usermod -aG {group} $USER", poi esci dalla sessione e rientra.',
  },
  noPermissionMac: {
    en: 'You have no permission to open {port}. Allow the accessory in the system settings, or ask an administrator.',
    it: "Non hai il permesso di aprire {port}. Autorizza l'accessorio nelle impostazioni di sistema, o chiedi a un amministratore.",
  },
  notSerial: {
    en: '{port} is not a serial port. Choose one from the list of ports.',
    it: "{port} non è una porta seriale. Scegline una dall'elenco delle porte.",
  },
  notOpened: {
    en: '{port} could not be opened ({reason}). Unplug the board, plug it in again, and retry.',
    it: 'Impossibile aprire {port} ({reason}). Scollega la scheda, ricollegala e riprova.',
  },
  unplugged: {
    en: '{port} was unplugged. Plug the board in again and flash it: the FPGA loses its design with the power.',
    it: "{port} è stata scollegata. Ricollega la scheda e caricala di nuovo: senza alimentazione l'FPGA perde il circuito.",
  },
  noTester: {
    en: 'The tester port ("VL User ComPort") was not recognised. Plug the board in, or choose the port yourself.',
    it: 'La porta del tester ("VL User ComPort") non è stata riconosciuta. Collega la scheda, oppure scegli tu la porta.',
  },
  noLoader: {
    en: 'The master port ("VirtLAB ComPort") was not recognised. Plug the board in, or choose the port yourself.',
    it: 'La porta master ("VirtLAB ComPort") non è stata riconosciuta. Collega la scheda, oppure scegli tu la porta.',
  },
  samePort: {
    en: '{port} is given as both the tester port and the master port. The board has one of each.',
    it: '{port} è indicata sia come porta del tester sia come porta master. La scheda ne ha una per ciascun ruolo.',
  },
  mixed: {
    en: 'One port is simulated and the other is not, so the check would not be of the image loaded. Choose both ports of one board.',
    it: "Una porta è simulata e l'altra no, quindi la verifica non riguarderebbe l'immagine caricata. Scegli entrambe le porte della stessa scheda.",
  },
  isMaster: {
    en: '{port} is the master port, which takes only the FPGA image. Choose "VL User ComPort" as the tester port.',
    it: '{port} è la porta master, che riceve solo l\'immagine dell\'FPGA. Scegli "VL User ComPort" come porta del tester.',
  },
  isTester: {
    en: '{port} is the tester port, not the master port. Swap the two.',
    it: '{port} è la porta del tester, non la porta master. Scambiale.',
  },
});

export const testerSays = catalogue({
  silent: {
    en: '{port} is silent. Make sure that it is "VL User ComPort" and that the MCU runs the SPI tester, then power-cycle the board.',
    it: '{port} non risponde. Controlla che sia "VL User ComPort" e che sul microcontrollore giri il tester SPI, poi spegni e riaccendi la scheda.',
  },
  stranger: {
    en: '{port} answers with garbage, not as the SPI tester does: "{heard}". Check the port, the cable and the firmware of the MCU.',
    it: '{port} risponde con dati senza senso, non come il tester SPI: "{heard}". Controlla la porta, il cavo e il firmware del microcontrollore.',
  },
  fellSilent: {
    en: 'The tester on {port} fell silent at {command}. Power-cycle the board and flash it again.',
    it: 'Il tester su {port} ha smesso di rispondere a {command}. Spegni e riaccendi la scheda, poi caricala di nuovo.',
  },
  garbled: {
    en: 'The reply to {command} came back garbled: "{heard}". This says nothing about the design. Close other programs that use {port}, try another cable, and check again.',
    it: 'La risposta a {command} è arrivata alterata: "{heard}". Questo non dice nulla sul circuito. Chiudi gli altri programmi che usano {port}, prova un altro cavo e ripeti la verifica.',
  },
  outOfRange: {
    en: 'The tester takes a register from 0 to 255 and a word from 0 to 65535, not {value}.',
    it: 'Il tester accetta un registro da 0 a 255 e una parola da 0 a 65535, non {value}.',
  },
  statusFreed: {
    en: 'Status read busy before the check, so Banco wrote a word to free it. If nobody had written to register 3, the design does not start free: flash it to find out.',
    it: 'Prima della verifica Status risultava occupato, e Banco ha scritto una parola per liberarlo. Se nessuno aveva scritto nel registro 3, il circuito non parte libero: caricalo per accertarlo.',
  },
  halfTyped: {
    en: 'A half-typed command was waiting in the tester. Banco completed it and restarted the CRC.',
    it: 'Nel tester era rimasto un comando scritto a metà. Banco lo ha completato e ha riavviato il CRC.',
  },
});

export const loaderSays = catalogue({
  silent: {
    en: '{port} is silent. Make sure that it is "VirtLAB ComPort", then power-cycle the board.',
    it: '{port} non risponde. Controlla che sia "VirtLAB ComPort", poi spegni e riaccendi la scheda.',
  },
  stranger: {
    en: '{port} answers with garbage, not as the master port does: "{heard}". Check the port and the cable, then power-cycle the board.',
    it: '{port} risponde con dati senza senso, non come la porta master: "{heard}". Controlla la porta e il cavo, poi spegni e riaccendi la scheda.',
  },
  garbled: {
    en: 'The master port sent garbage during the load: "{heard}". Try another cable, power-cycle the board, and flash again.',
    it: 'Durante il caricamento la porta master ha inviato dati senza senso: "{heard}". Prova un altro cavo, spegni e riaccendi la scheda e ricarica.',
  },
  stalled: {
    en: 'The board stopped answering after {sent} of {blocks} blocks, as it does when the FPGA rejects an image. Make sure that the image is for the 10CL025, power-cycle the board, and flash again.',
    it: "La scheda ha smesso di rispondere dopo {sent} blocchi su {blocks}, come fa quando l'FPGA rifiuta un'immagine. Controlla che l'immagine sia per la 10CL025, spegni e riaccendi la scheda e ricarica.",
  },
  refused: {
    en: 'The board answered KO to the load. Power-cycle it and flash again.',
    it: 'La scheda ha risposto KO al caricamento. Spegnila, riaccendila e ricarica.',
  },
  retrying: {
    en: 'The board rejected block {block} of {blocks}, so the load started afresh: attempt {next}.',
    it: 'La scheda ha rifiutato il blocco {block} di {blocks}, quindi il caricamento è ripartito da capo: tentativo {next}.',
  },
  rejected: {
    en: 'The board rejected block {block} of {blocks}, and Banco gave up after {attempts} {attempts|attempt|attempts}. Try another cable or USB socket, power-cycle the board, and flash again.',
    it: "La scheda ha rifiutato il blocco {block} di {blocks}, e Banco ha rinunciato dopo {attempts} {attempts|tentativo|tentativi}. Prova un altro cavo o un'altra presa USB, spegni e riaccendi la scheda e ricarica.",
  },
  otherFirmware: {
    en: 'The master firmware is version {version}, and Banco knows only {known}. The load command may mean something else to it.',
    it: 'Il firmware master è alla versione {version}, e Banco conosce solo la {known}. Il comando di caricamento potrebbe avere un altro significato.',
  },
  declined: {
    en: 'Nothing was loaded, because the master firmware is version {version}, not {known}. Ask the lab staff; to load anyway, confirm when asked or pass --any-firmware.',
    it: 'Non è stato caricato nulla, perché il firmware master è alla versione {version}, non alla {known}. Chiedi al personale del laboratorio; per caricare comunque, conferma quando richiesto o usa --any-firmware.',
  },
});
