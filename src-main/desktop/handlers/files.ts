import { clipboard, shell } from 'electron';
import type { filesChannels } from '@shared/channels/files';
import { writeWhole } from '../../system/write-file';
import { chooseFiles, chooseSavePath } from '../dialogs';
import { readable } from '../grants';
import type { Handlers } from '../handler';

export const handlers: Handlers<typeof filesChannels> = {
  'files:choose': chooseFiles,
  async 'files:save'({ dialog, data }) {
    const path = await chooseSavePath(dialog);
    if (path) await writeWhole(path, data);
    return path;
  },
  'files:reveal': ({ path }) => shell.showItemInFolder(readable(path)),
  'files:copy-text': (text) => clipboard.writeText(text),
};
