import { catalogue } from './text';

export const programmerSays = catalogue({
  noneForMcu: {
    en: 'Programming the MCU takes OpenOCD or STM32CubeProgrammer, and neither was found. {how}',
    it: 'Per programmare il microcontrollore serve OpenOCD o STM32CubeProgrammer, e nessuno dei due è stato trovato. {how}',
  },
  wrongKind: {
    en: '{tool} cannot load a .{kind} image. Choose another programmer, or another image.',
    it: "{tool} non può caricare un'immagine .{kind}. Scegli un altro programmatore, o un'altra immagine.",
  },
  compressed: {
    en: 'This image is compressed, and JTAG takes only uncompressed ones. Load it through the master port, or turn compression off in Quartus.',
    it: 'Questa immagine è compressa, e via JTAG si caricano solo quelle non compresse. Caricala dalla porta master, o disattiva la compressione in Quartus.',
  },
  noStLink: {
    en: '{tool} found no ST-Link device. Plug in its own USB socket, and select the user MCU with "stlinkbridge u".',
    it: '{tool} non ha trovato alcun ST-Link. Collega la sua presa USB e seleziona il microcontrollore utente con "stlinkbridge u".',
  },
  noCable: {
    en: '{tool} found no JTAG device. Plug in the programming cable and switch the board on. A USB-Blaster is expected, unless you name another board.',
    it: '{tool} non ha trovato alcun dispositivo JTAG. Collega il cavo di programmazione e accendi la scheda. È previsto un USB-Blaster, se non indichi una scheda diversa.',
  },
  noPermission: {
    en: '{tool} has no permission to use the USB device. Install its udev rules (on Windows, its driver), then plug the device in again.',
    it: '{tool} non ha il permesso di usare il dispositivo USB. Installa le sue regole udev (su Windows, il suo driver), poi ricollega il dispositivo.',
  },
  notStarted: {
    en: '{tool} could not be started ({reason}). Check its path in the settings.',
    it: 'Impossibile avviare {tool} ({reason}). Controlla il suo percorso nelle impostazioni.',
  },
  timedOut: {
    en: '{tool} did not finish in {seconds} s and was stopped. Power-cycle the board and try again.',
    it: '{tool} non ha finito in {seconds} s ed è stato fermato. Spegni e riaccendi la scheda e riprova.',
  },
  failed: {
    en: '{tool} did not report success. Check the cable and the power, then try again. Its last words: "{words}"',
    it: '{tool} non ha segnalato la riuscita. Controlla il cavo e l\'alimentazione, poi riprova. Il suo ultimo messaggio: "{words}"',
  },
  done: { en: 'Written with {tool}.', it: 'Scritto con {tool}.' },
});
