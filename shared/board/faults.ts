/** What can be made to go wrong on the virtual board, one at a time. */
export const virtualFaults = [
  'none',
  'blank',
  'wrong-crc',
  'noise',
  'unplug',
  'silent',
  'half-typed',
  'fragments',
  'rejected-block',
  'rejected-image',
] as const;

export type VirtualFault = (typeof virtualFaults)[number];
