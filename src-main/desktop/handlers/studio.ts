import type { studioChannels } from '@shared/channels/studio';
import { measureErrorRates } from '../../studio/error-rates';
import { readSteps } from '../../studio/read-steps.task';
import { runTask } from '../../system/pool';
import { readable } from '../grants';
import type { Handlers } from '../handler';

export const handlers: Handlers<typeof studioChannels> = {
  'studio:error-rates': (request, { signal, progress }) =>
    measureErrorRates(request, { signal, onProgress: progress }),
  'studio:read-steps': ({ path, taps }, { signal }) =>
    runTask(readSteps, { path: readable(path), taps }, { signal }),
};
