import { crcHex, type CrcModel } from '@shared/coding/crc';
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

/** Sets the defaults of the twin's generics, which have the names of a model's parameters. */
function withGenerics(source: string, model: CrcModel): string {
  return source.replace(
    /^(\s*(POLY|INIT|XOROUT|REFIN|REFOUT)\s*:.*:= )(?:x"\w+"|false)/gm,
    (_, head: string, name: string) => {
      const value = model[name.toLowerCase() as keyof CrcModel];
      return head + (typeof value === 'bigint' ? `x"${crcHex(value, 16)}"` : String(value));
    },
  );
}

export const builtins: Builtin[] = [
  { name: 'bit-serial', twin: twinOf('bit-serial'), wiring, create: () => new BitSerial() },
  {
    name: 'word-parallel',
    twin: twinOf('word-parallel'),
    wiring,
    create: ({ crcModel = DEFAULT_CRC }) => new WordParallel(wordCrc(crcModel)),
    configure: (source, { crcModel = DEFAULT_CRC }) => withGenerics(source, wordCrc(crcModel).model),
  },
];
