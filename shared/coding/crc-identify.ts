import { crcFileSays } from '../messages/crc-files';
import { verbatim, type Text } from '../messages/text';
import { inputError } from '../problem';
import { crcHex, crcOf } from './crc';
import { crcCatalogue } from './crc-catalogue';
import { parseHexBytes, parseHexDigits } from './hex';

export interface CrcSample {
  message: Uint8Array;
  /** In hex. */
  crc: string;
}

export interface CrcMatch {
  name: string;
  /** The samples have the CRC's bytes in reverse order, as it often goes on the wire. */
  swapped: boolean;
}

/** A message and its CRC, both in hex, as in `1206=05d7`. */
export function parseSample(text: string): CrcSample {
  const [message, crc = '', extra] = text.split(/=|->|→/).map((part) => part.trim());
  if (crc === '' || extra !== undefined) throw inputError(crcFileSays.badSample({ text: text.slice(0, 40) }));
  return { message: parseHexBytes(message), crc: parseHexDigits(crc).toLowerCase() };
}

const reversed = (digits: string): string => (digits.match(/../g) ?? []).reverse().join('');

/** The catalogue's models that give every sample. */
export function identifyCrc(samples: CrcSample[]): CrcMatch[] {
  return crcCatalogue.flatMap((model): CrcMatch[] => {
    const results = samples.map(({ message }) => crcHex(crcOf(model, message), model.width));
    // Leading zeros may have been left out.
    const gives = (digits: string, index: number): boolean =>
      samples[index].crc.padStart(digits.length, '0') === digits;
    if (results.every(gives)) return [{ name: model.name, swapped: false }];
    return model.width % 8 === 0 && results.map(reversed).every(gives)
      ? [{ name: model.name, swapped: true }]
      : [];
  });
}

export function describeMatch({ name, swapped }: CrcMatch): Text {
  return swapped ? crcFileSays.bytesSwapped({ name }) : verbatim(name);
}
