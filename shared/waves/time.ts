// Instants are whole ticks in a bigint: GHDL counts femtoseconds, which outgrow a double after nine seconds.

const UNITS = ['fs', 'ps', 'ns', 'µs', 'ms', 's'] as const;
export const FS_PER_PS = 1000n;

const fsIn = (unit: number): bigint => 1000n ** BigInt(unit);

/** Femtoseconds in words such as `250ns` or `1.5 µs`, rounded down. Undefined when they are no duration. */
export function parseDuration(words: string): bigint | undefined {
  const match = /^(\d{1,30})(?:[.,](\d{0,30}))? ?([fpnuµμm]?)s(?:ec)?$/.exec(words.trim().toLowerCase());
  if (!match) return undefined;
  const [, whole, fraction = '', prefix] = match;
  const unit = (UNITS as readonly string[]).indexOf(`${prefix.replace(/[uμ]/, 'µ')}s`);
  return (BigInt(whole + fraction) * fsIn(unit)) / 10n ** BigInt(fraction.length);
}

/** The exact duration, in the largest unit that does not exceed `like`. */
export function formatDuration(fs: bigint, like = fs): string {
  if (fs < 0n) return `−${formatDuration(-fs, like)}`;
  if (like === 0n) return '0';
  let unit = UNITS.length - 1;
  while (fsIn(unit) > like && fsIn(unit) > -like) unit--;
  const fraction = (fs % fsIn(unit))
    .toString()
    .padStart(3 * unit, '0')
    .replace(/0+$/, '');
  return `${fs / fsIn(unit)}${fraction && '.'}${fraction} ${UNITS[unit]}`;
}

/** The duration as a whole number of the largest unit that divides it, as a `$timescale` takes it. */
export function wholeDuration(fs: bigint): string {
  let unit = UNITS.length - 1;
  while (fs % fsIn(unit) !== 0n) unit--;
  return `${fs / fsIn(unit)} ${UNITS[unit].replace('µ', 'u')}`;
}

export function clampTime(time: bigint, least: bigint, most: bigint): bigint {
  return time < least ? least : time > most ? most : time;
}
