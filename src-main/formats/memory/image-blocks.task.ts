import type { ImageBlocks } from '@shared/channels/memory';
import { blocksOf } from '@shared/memory';
import { RAM_SIZE } from '@shared/simulation';
import { defineTask } from '../../system/task';
import { tidyText } from '../text';
import { parseImage, parseImageText, plainBlanks, type ImageOptions } from './read';

/** A file's bytes, or pasted text. */
export function imageBlocks({
  content,
  ...given
}: ImageOptions & { content: Uint8Array | string }): ImageBlocks {
  const options = { ...given, capacity: RAM_SIZE };
  const image =
    typeof content === 'string'
      ? parseImageText(plainBlanks(tidyText(content)), options)
      : parseImage(content, options);
  const { format, addressed, inferredRadix, notes } = image;
  return { format, blocks: blocksOf(image), addressed, inferredRadix, notes };
}

export const imageBlocksTask = defineTask('image-blocks', imageBlocks);
