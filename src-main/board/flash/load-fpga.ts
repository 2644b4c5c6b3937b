import { loaderSays } from '@shared/messages/board-link';
import { stepSays } from '@shared/messages/board-steps';
import { inputError } from '@shared/problem';
import type { Image } from '../images/image';
import { Dialogue } from '../protocols/dialogue';
import { KNOWN_FIRMWARE, Loader } from '../protocols/loader';
import type { StepHandle } from './checklist';
import type { JobContext } from './job';

/** Loads an image through the master port, and returns the version of its firmware. */
export async function loadFpga(
  image: Image,
  path: string,
  context: JobContext,
  step: StepHandle,
): Promise<string> {
  const { ports, signal, replyMs } = context;
  const link = await ports.open(path);
  try {
    const loader = new Loader(new Dialogue(link, replyMs), signal);
    const version = await loader.version();
    if (version !== KNOWN_FIRMWARE) {
      const versions = { version, known: KNOWN_FIRMWARE };
      const request = { kind: 'firmware', text: loaderSays.otherFirmware(versions) } as const;
      step.show({ request });
      const agreed = await context.answer(request, signal);
      signal.throwIfAborted();
      if (!agreed) throw inputError(loaderSays.declined(versions));
      step.warn(request.text);
    }
    const blocks = await loader.load(image.bytes, {
      onProgress: (progress) => step.show({ progress }),
      onRetry: step.warn,
    });
    step.note(stepSays.sent({ blocks, version }));
    return version;
  } finally {
    await link.close();
  }
}
