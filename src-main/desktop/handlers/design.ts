import type { designChannels } from '@shared/channels/design';
import { checkRequest } from '@shared/check-options';
import { desktopSays } from '@shared/messages/desktop';
import { inputError } from '@shared/problem';
import { limits } from '../../formats/limits';
import { readTextFile } from '../../formats/text';
import { examplesFolder } from '../../projects/examples';
import { inspectDesign } from '../../projects/inspect-design';
import { isSource, watchSources } from '../../projects/watch-sources';
import { emit } from '../events';
import { isWithin, readable } from '../grants';
import type { Handlers } from '../handler';

let stopWatching: (() => Promise<void>) | undefined;

export const handlers: Handlers<typeof designChannels> = {
  'design:inspect'({ design, lab, top }, { signal }) {
    if ('paths' in design) design.paths.forEach(readable);
    return inspectDesign(checkRequest(design, { lab, top }), signal);
  },
  'design:watch'(paths) {
    void dispose();
    stopWatching = watchSources(paths.map(readable), () => emit('design:changed', undefined));
  },
  'design:read'({ path }) {
    if (!isSource(path)) throw inputError(desktopSays.notGranted(), { file: path });
    return readTextFile(isWithin(examplesFolder(), path) ? path : readable(path), limits.source);
  },
};

export async function dispose(): Promise<void> {
  await stopWatching?.();
}
