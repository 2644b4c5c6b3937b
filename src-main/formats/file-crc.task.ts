import { crcHex } from '@shared/coding/crc';
import { crcModelNamed } from '@shared/coding/crc-names';
import { defineTask } from '../system/task';
import { crcOfFile } from './file-crc';

export const fileCrcTask = defineTask(
  'file-crc',
  async (input: { path: string; model: string }, { signal }) => {
    const model = crcModelNamed(input.model);
    return crcHex(await crcOfFile(input.path, model, signal), model.width);
  },
);
