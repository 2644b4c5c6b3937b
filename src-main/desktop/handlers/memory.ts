import type { ImageBlocks, memoryChannels } from '@shared/channels/memory';
import { memoryOf } from '@shared/memory';
import { imageExtensions } from '@shared/memory-formats';
import { imageFormatSays } from '@shared/messages/images';
import { readBytes } from '../../formats/files';
import { limits, overLimit } from '../../formats/limits';
import { imageBlocks, imageBlocksTask } from '../../formats/memory/image-blocks.task';
import { writeImage } from '../../formats/memory/write';
import { runTask } from '../../system/pool';
import { writeWhole } from '../../system/write-file';
import { chooseSavePath } from '../dialogs';
import { readable } from '../grants';
import type { Handlers } from '../handler';

/** Up to this size, reading takes less time than waiting for a worker that a check is using. */
const QUICK = 32_768;

function read(
  input: Parameters<typeof imageBlocks>[0],
  signal: AbortSignal,
): ImageBlocks | Promise<ImageBlocks> {
  if (input.content.length > limits.image.bytes) throw overLimit(limits.image);
  return input.content.length <= QUICK ? imageBlocks(input) : runTask(imageBlocksTask, input, { signal });
}

export const handlers: Handlers<typeof memoryChannels> = {
  'memory:parse': ({ text, ...options }, { signal }) => read({ content: text, ...options }, signal),

  'memory:import': async ({ path, radix }, { signal }) =>
    read({ content: await readBytes(readable(path), limits.image), file: path, radix }, signal),

  'memory:export': async ({ name, format, blocks }) => {
    const extensions = imageExtensions[format];
    const path = await chooseSavePath({
      name: `${name.replace(/[^\p{L}\p{N} ._-]+/gu, '_')}.${extensions[0]}`,
      filters: [{ name: imageFormatSays[format](), extensions }],
    });
    if (path) await writeWhole(path, writeImage(memoryOf(blocks), format));
    return path;
  },

  'memory:as-vhdl': ({ blocks }) => writeImage(memoryOf(blocks), 'vhdl').toString(),
};
