import { catalogue } from './text';

export const consoleSays = catalogue({
  notHex: {
    en: '"{word}" is not whole bytes in hex. Type pairs of digits, such as 72 30 31.',
    it: '"{word}" non è una serie di byte in esadecimale. Scrivi coppie di cifre, ad esempio 72 30 31.',
  },
  connected: { en: 'Connected to {port}.', it: 'Connesso a {port}.' },
  connectedSimulated: {
    en: 'Connected to {port}, a simulated board.',
    it: 'Connesso a {port}, una scheda simulata.',
  },
  disconnected: { en: 'Disconnected from {port}.', it: 'Disconnesso da {port}.' },
  unplugged: {
    en: '{port} was unplugged. Banco reconnects when it is back.',
    it: '{port} è stata scollegata. Banco si riconnette appena ricompare.',
  },
  probed: {
    en: 'Banco first sent *if#, to make sure that this is not the master port.',
    it: 'Banco ha prima inviato *if#, per accertarsi che questa non sia la porta master.',
  },
  mayBeMaster: {
    en: 'Nothing was sent. {port} does not answer as the tester does, so it may be the master port, where * begins commands that rewrite the board.',
    it: 'Non è stato inviato nulla. {port} non risponde come il tester, quindi potrebbe essere la porta master, dove * apre comandi che riscrivono la scheda.',
  },
  leftOut: {
    en: '{count} {count|command|commands} of the check {count|is|are} not shown.',
    it: '{count} {count|comando della verifica non è mostrato|comandi della verifica non sono mostrati}.',
  },
  dropped: {
    en: '{count} earlier {count|line was|lines were} dropped.',
    it: '{count} {count|riga precedente è stata scartata|righe precedenti sono state scartate}.',
  },
  notConnected: {
    en: 'No board is connected. Choose its tester port in the Board panel and press Connect.',
    it: 'Nessuna scheda è connessa. Scegli la porta del tester nel pannello Scheda e premi Connetti.',
  },
  busy: {
    en: 'The board is being flashed or checked. Wait for the end, or cancel.',
    it: 'La scheda è in corso di caricamento o di verifica. Attendi la fine, oppure annulla.',
  },
});
