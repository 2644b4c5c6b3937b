import type { CheckOptions } from '@shared/check-options';
import type { LabName } from '@shared/labs/names';
import { projectFileSays } from '@shared/messages/project-file';
import { inputError } from '@shared/problem';
import { labNamed } from '../labs';
import { defineTask } from '../system/task';

/** A long list takes seconds to read, which the window must not wait for. */
export const readCasesTask = defineTask(
  'read-cases',
  async ({ lab, path, settings }: { lab: LabName; path: string; settings: CheckOptions }) => {
    const read = await labNamed(lab).readCases?.(path, settings);
    if (!read) throw inputError(projectFileSays.noCaseFiles(), { file: path });
    return read;
  },
);
