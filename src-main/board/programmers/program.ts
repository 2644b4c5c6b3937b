import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ProgrammerName } from '@shared/board/flash';
import { programmerSays } from '@shared/messages/board-programmers';
import type { Text } from '@shared/messages/text';
import { designError, missingError } from '@shared/problem';
import { runTool } from '../../system/run-tool';
import { withScratch } from '../../system/scratch';
import { requireTool, tools } from '../../system/tools';
import type { Image } from '../images/image';
import { reasonOf } from '../serial/library';
import { programmers } from './catalogue';

const NO_PERMISSION = /LIBUSB_ERROR_ACCESS|-4 \(usb_open\(\) failed\)/;

export interface ProgramOptions {
  board?: string;
  signal?: AbortSignal;
  timeoutMs?: number;
  /** From 0 to 1, for the programmers that print a percentage. */
  onProgress?: (progress: number) => void;
}

function lastWords(output: string): string {
  const lines = output.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const errors = lines.filter((line) => /error|fail/i.test(line));
  return (errors.length > 0 ? errors : lines).slice(-2).join(' ').trim().slice(0, 300);
}

/** Writes an image with a programmer, from a copy in a folder of its own. Returns a note of what was done. */
export async function program(
  name: ProgrammerName,
  image: Image,
  options: ProgramOptions = {},
): Promise<Text> {
  const { board, signal, timeoutMs = 120_000, onProgress } = options;
  const { args, success, noDevice } = programmers[name];
  const path = requireTool(name);
  const tool = tools[name].title;
  let recent = '';
  const onOutput = (chunk: string): void => {
    recent = (recent + chunk).slice(-200);
    const percent = recent.match(/\d+(\.\d+)?(?=%)/g)?.at(-1);
    if (percent) onProgress?.(Math.min(1, Number(percent) / 100));
  };

  const { code, timedOut, stdout, stderr } = await withScratch(async (cwd) => {
    const file = `image.${image.kind}`;
    await writeFile(join(cwd, file), image.bytes);
    return runTool(path, args(file, board), { cwd, signal, timeoutMs, onOutput }).catch((error: unknown) => {
      signal?.throwIfAborted();
      throw missingError(programmerSays.notStarted({ tool, reason: reasonOf(error) }));
    });
  });

  const output = stripVTControlCharacters(`${stdout}\n${stderr}`);
  if (code === 0 && success.test(output)) return programmerSays.done({ tool });
  if (NO_PERMISSION.test(output)) throw missingError(programmerSays.noPermission({ tool }));
  if (noDevice.test(output)) {
    throw missingError(programmerSays[image.kind === 'elf' ? 'noStLink' : 'noCable']({ tool }));
  }
  const why = timedOut
    ? programmerSays.timedOut({ tool, seconds: timeoutMs / 1000 })
    : programmerSays.failed({ tool, words: lastWords(output) });
  throw designError(why, { rule: 'load-failed' });
}
