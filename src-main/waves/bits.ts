import { ChangeBuilder } from './builder';
import { CODE_OF } from './layout';
import { walkPaced } from './pace';
import { StoredTrack } from './stored-track';
import { stepsOf, type Track } from './track';

/** A track for each bit of a vector, leftmost first, on the same steps. */
export async function splitTrack(vector: Track, width: number): Promise<Track[]> {
  const builder = new ChangeBuilder(width);
  await walkPaced(stepsOf(vector), (step) => {
    const value = vector.valueAt(step) ?? '';
    builder.useStep(step);
    for (let bit = 0; bit < width; bit++) builder.digit(bit, CODE_OF[value.charCodeAt(bit)]);
    return false;
  });
  const changes = builder.finish();
  return Array.from({ length: width }, (_, bit) => new StoredTrack(changes, bit, 1));
}
