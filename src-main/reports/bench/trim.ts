// Which cases of a generated group go into a bench that is read and handed in.

/** The most text for one group, in characters. */
const GROUP_SIZE = 24_000;
/** Of a larger group, only this many cases are looked at. */
const MOST_TRIED = 256;

/** Indexes from 0 to `count` - 1, in an order whose every beginning is spread over the whole range. */
function spread(count: number): number[] {
  const indexes = new Set([0, count - 1]);
  for (let parts = 2; parts <= MOST_TRIED; parts *= 2) {
    for (let part = 1; part < parts; part += 2) indexes.add(Math.floor((count * part) / parts));
  }
  return count > 0 ? [...indexes] : [];
}

/** The indexes to keep, in order: all of them if they fit. */
export function trimmed(count: number, sizeOf: (index: number) => number): number[] {
  let room = GROUP_SIZE;
  const kept = spread(count).filter((index) => {
    const size = sizeOf(index);
    if (size > room) return false;
    room -= size;
    return true;
  });
  return kept.sort((a, b) => a - b);
}
