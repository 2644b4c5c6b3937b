import type { Arrival } from '@shared/channels/files';
import { frameSays } from '@shared/messages/frame';
import { extensionOf } from '@/core/files';
import { useNotices } from '@/stores/notices';
import type { Drop } from './contribution';
import { contributions } from './registry';

const takes = (drop: Drop, { path, folder }: Arrival): boolean =>
  folder ? drop.folders === true : drop.extensions.includes(extensionOf(path));

/** Hands each file to whichever part of the window opens its kind. */
export async function openArrivals(arrivals: Arrival[]): Promise<void> {
  let left = arrivals;
  while (left.length > 0) {
    const drops = contributions()
      .flatMap(({ drops = [] }) => drops)
      .filter((drop) => drop.enabled?.() ?? true);
    const drop = drops.find((candidate) => left.some((arrival) => takes(candidate, arrival)));
    if (!drop) {
      const kinds = [...new Set(drops.flatMap(({ extensions }) => extensions))].map((kind) => `.${kind}`);
      return useNotices().warn({
        text: frameSays.cannotOpen({ kinds: kinds.join(' ') }),
        file: left[0].path,
      });
    }
    const paths = left.filter((arrival) => takes(drop, arrival)).map(({ path }) => path);
    left = left.filter((arrival) => !takes(drop, arrival));
    await drop.open(paths[0], paths);
  }
}
