export const imageFormats = [
  'coe',
  'mif',
  'readmemh',
  'readmemb',
  'ihex',
  'logisim',
  'logisim3',
  'csv',
  'list',
  'vhdl',
  'bin',
] as const;
export type ImageFormat = (typeof imageFormats)[number];

export const radixes = [16, 10, 2] as const;
export type Radix = (typeof radixes)[number];

/** The first is the one to save with. Where two formats share one, the earlier format has it. */
export const imageExtensions: Record<ImageFormat, string[]> = {
  coe: ['coe'],
  mif: ['mif'],
  readmemh: ['mem', 'memh', 'vmem'],
  readmemb: ['memb'],
  ihex: ['hex', 'ihex', 'ihx'],
  logisim: ['logisim'],
  logisim3: ['logisim'],
  csv: ['csv'],
  list: ['txt'],
  vhdl: ['vhd', 'vhdl'],
  bin: ['bin', 'raw', 'img'],
};

/** A byte with every digit of its radix, but for decimal, which people do not pad. */
export function byteText(byte: number, radix: Radix): string {
  if (radix === 10) return String(byte);
  return byte
    .toString(radix)
    .toUpperCase()
    .padStart(radix === 16 ? 2 : 8, '0');
}

export function hexAddress(address: number): string {
  return address.toString(16).toUpperCase().padStart(4, '0');
}
