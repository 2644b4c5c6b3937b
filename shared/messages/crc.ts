import { catalogue } from './text';

export const crcSays = catalogue({
  ambiguousModel: {
    en: '"{name}" is ambiguous: it names more than one CRC. Choose one of {candidates}.',
    it: '"{name}" è ambiguo: indica più di un CRC. Scegline uno tra {candidates}.',
  },
  nearModel: {
    en: 'No CRC is called "{name}". Close names: {candidates}.',
    it: 'Nessun CRC si chiama "{name}". Nomi simili: {candidates}.',
  },
  unknownModel: {
    en: 'No CRC is called "{name}". "banco crc --list" shows them all.',
    it: 'Nessun CRC si chiama "{name}". "banco crc --list" li elenca tutti.',
  },
  wrongWidth: {
    en: '{name} is {actual} bits wide, and this lab needs a CRC of {width} bits.',
    it: '{name} è di {actual} bit, ma questo laboratorio richiede un CRC di {width} bit.',
  },
  badParameter: {
    en: '"{field}" is not a CRC parameter. Give each of {known} at most once, as NAME=VALUE.',
    it: '"{field}" non è un parametro di CRC. Indica ciascuno tra {known} al più una volta, come NOME=VALORE.',
  },
  needsWidthAndPoly: {
    en: 'A custom CRC needs at least its width and its polynomial, as in "width=16 poly=0x1021".',
    it: 'Un CRC personalizzato richiede almeno larghezza e polinomio, come in "width=16 poly=0x1021".',
  },
  badWidth: {
    en: 'The width of a CRC is a whole number from 1 to {most}.',
    it: 'La larghezza di un CRC è un intero da 1 a {most}.',
  },
  zeroPolynomial: { en: 'The polynomial cannot be 0.', it: 'Il polinomio non può essere 0.' },
  parameterNotHex: {
    en: '{key} is "{value}", which is not hex.',
    it: '{key} vale "{value}", che non è esadecimale.',
  },
  parameterTooWide: {
    en: '{key} is {value}, which is wider than {width} bits.',
    it: '{key} vale {value}, che supera i {width} bit.',
  },
  parameterNotFlag: {
    en: '{key} is "{value}", but it must be true or false.',
    it: '{key} vale "{value}", ma deve essere true o false.',
  },
  notHex: {
    en: '"{character}" in "{text}" is not a hex digit.',
    it: '"{character}" in "{text}" non è una cifra esadecimale.',
  },
  noValue: { en: 'Type a value in hex.', it: 'Scrivi un valore esadecimale.' },
  valueTooWide: {
    en: '{text} is wider than {bits} bits: the largest value is {most}.',
    it: '{text} supera i {bits} bit: il valore massimo è {most}.',
  },
  oddHex: {
    en: '"{text}" has an odd number of hex digits ({count}), and a byte takes two.',
    it: '"{text}" ha un numero dispari di cifre esadecimali ({count}), e un byte ne richiede due.',
  },
});
