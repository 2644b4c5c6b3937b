import { DEFAULT_CRC } from '@shared/coding/crc-names';
import type { Wiring } from '@shared/simulation';
import type { Builtin } from '../../lab';
import { wordCrc } from '../setup';
import { BitSerial } from './bit-serial';
import { WordParallel } from './word-parallel';

const wiring: Wiring = { clock: 'CK', pins: ['RST', 'SCK', 'nSS', 'MOSI', 'MISO'] };

const twinOf = (name: string): string[] =>
  ['spi_slave', 'register_file', 'crc_engine', name.replace('-', '_')].map(
    (file) => `examples/crc-spi/${name}/${file}.vhd`,
  );

export const builtins: Builtin[] = [
  { name: 'bit-serial', twin: twinOf('bit-serial'), wiring, create: () => new BitSerial() },
  {
    name: 'word-parallel',
    twin: twinOf('word-parallel'),
    wiring,
    create: ({ crcModel = DEFAULT_CRC }) => new WordParallel(wordCrc(crcModel)),
  },
];
