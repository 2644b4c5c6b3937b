/** How far letters may be narrowed before a label is shortened instead. */
const SQUEEZE = 0.78;

/** How many characters fit in a width. Drawing them within that width narrows them if need be. */
export const roomIn = (width: number, characterWidth: number): number =>
  Math.floor(width / (characterWidth * SQUEEZE));

/** The longest form of a name that fits: `WORD_WRITER_1`, `WOR_WRI_1`, `WW1`. */
function shortName(name: string, room: number): string | undefined {
  const parts = name.split('_').filter((part) => part !== '');
  if (parts.length < 2) return undefined;
  const cut = (letters: number, joint: string): string =>
    parts.map((part) => (/^\d+$/.test(part) ? part : part.slice(0, letters))).join(joint);
  return [cut(5, '_'), cut(4, '_'), cut(3, '_'), cut(2, '_'), cut(1, '')].find(
    ({ length }) => length <= room,
  );
}

/** A label in at most `room` characters. A number that is cut always says so. */
export function fitLabel(label: string, room: number, isName = false): string {
  if (label.length <= room) return label;
  return (isName ? shortName(label, room) : undefined) ?? (room < 2 ? '' : `${label.slice(0, room - 1)}…`);
}

/** A transaction's label loses whole words from the front, since the data comes last. */
export function fitWords(label: string, room: number): string {
  if (label.length <= room) return label;
  const words = label.split(' ');
  while (words.length > 1 && (words.join(' ').length > room || !/[\p{L}\d]/u.test(words[0]))) words.shift();
  return fitLabel(words.join(' '), room);
}
