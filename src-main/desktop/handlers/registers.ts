import type { FileOutcome, registersChannels } from '@shared/channels/registers';
import type { FileMode } from '@shared/labs/crc-files';
import type { CrcCase } from '@shared/labs/crc-spi';
import { labFilesSays as say } from '@shared/messages/crc-calculator';
import type { Text } from '@shared/messages/text';
import { boardDesk } from '../../board/desk';
import { resultsOf } from '../../check/register-results';
import { writeLines } from '../../formats/crc-files';
import { fileCrcTask } from '../../formats/file-crc.task';
import {
  compareFiles,
  generateFiles,
  modeOf,
  readCommandCase,
  referenceOf,
} from '../../labs/crc-spi/command-files';
import { lfsrTrace } from '../../labs/crc-spi/lfsr-trace';
import { runTask } from '../../system/pool';
import { writeWhole } from '../../system/write-file';
import { chooseFiles, chooseSavePath } from '../dialogs';
import { grantedRequest } from '../granted-request';
import { readable } from '../grants';
import type { Handlers } from '../handler';
import { replayWithId } from '../latest';

const filters = [{ name: say.textFiles(), extensions: ['txt'] }];

const chooseFile = async (title: Text): Promise<string | undefined> =>
  (await chooseFiles({ title, filters })).at(0);

async function save(name: string, text: string): Promise<string | undefined> {
  const path = await chooseSavePath({ name, filters });
  if (path) await writeWhole(path, text);
  return path;
}

/** Asks for a command file, works out a line for each of its CRCs, and asks where to put them. */
async function answerCommands(
  prefix: string,
  usualMode: FileMode,
  linesFor: (testCase: CrcCase) => string[] | Promise<string[]>,
): Promise<FileOutcome | undefined> {
  const commands = await chooseFile(say.chooseCommands());
  if (!commands) return undefined;
  const mode = modeOf(commands) ?? usualMode;
  const lines = await linesFor(await readCommandCase(commands, mode));
  const path = await save(`${prefix}_${mode}.txt`, writeLines(lines));
  return path ? { written: [path] } : undefined;
}

export const handlers: Handlers<typeof registersChannels> = {
  'registers:write': ({ address, data }) => boardDesk.registers.write(address, data),
  'registers:read': ({ address }) => boardDesk.registers.read(address),
  'registers:lfsr': ({ id }) => lfsrTrace(replayWithId(id)),
  'registers:file-crc': ({ path, model }, { signal }) =>
    runTask(fileCrcTask, { path: readable(path), model }, { signal }),

  async 'registers:generate'({ mode, count, seed, model }) {
    const written: string[] = [];
    // Each file has a dialog of its own, so that none is replaced without a question.
    for (const [name, text] of Object.entries(generateFiles(mode, count, seed, model))) {
      const path = await save(name, text);
      if (!path) break;
      written.push(path);
    }
    return written.length > 0 ? { written } : undefined;
  },
  'registers:reference': ({ mode, model }) =>
    answerCommands('ref', mode, (testCase) => referenceOf(testCase, model)),
  'registers:run': ({ mode, project }, { signal }) =>
    answerCommands('output_results', mode, (testCase) =>
      resultsOf(grantedRequest(project), testCase, signal),
    ),
  async 'registers:compare'() {
    const results = await chooseFile(say.chooseResults());
    const reference = results && (await chooseFile(say.chooseReference()));
    return results && reference ? { comparison: await compareFiles(results, reference) } : undefined;
  },
};
