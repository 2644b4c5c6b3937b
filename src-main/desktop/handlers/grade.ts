import { basename, join } from 'node:path';
import type { gradeChannels } from '@shared/channels/grade';
import { checkRequest } from '@shared/check-options';
import { classSays } from '@shared/messages/class-panel';
import { fileSays } from '@shared/messages/files';
import { inputError } from '@shared/problem';
import { PROJECT_VERSION } from '@shared/project';
import { unpackedCopy } from '../../grade/contents';
import { classCsv } from '../../grade/csv';
import { gradeClass, type Graded } from '../../grade/grade-class';
import { copyPages } from '../../grade/pages';
import { listSubmissions } from '../../grade/submissions';
import { validateProject } from '../../projects/validate';
import { writeWhole } from '../../system/write-file';
import { chooseFiles, chooseSavePath } from '../dialogs';
import { grantChosen, readable } from '../grants';
import type { Handlers } from '../handler';
import { currentLanguage } from '../language';

let finished: (Graded & { folder: string }) | undefined;

function lastRun(): Graded & { folder: string } {
  if (!finished) throw inputError(classSays.notGraded());
  return finished;
}

export const handlers: Handlers<typeof gradeChannels> = {
  async 'grade:run'({ folder, criteria, area }, { signal, progress }) {
    const project =
      criteria &&
      validateProject({ ...criteria, version: PROJECT_VERSION, design: { paths: [] }, board: {}, views: {} });
    const check = checkRequest(
      { paths: [] },
      { ...project?.settings, lab: project?.lab, cases: project?.cases },
    );
    finished = undefined;
    const graded = await gradeClass(
      { folder: readable(folder), criteria: { check, area }, language: currentLanguage() },
      { signal, onProgress: progress },
    );
    finished = { ...graded, folder };
    return graded.rows;
  },

  async 'grade:locate'({ folder, name }, { signal }) {
    const submission = (await listSubmissions(readable(folder))).find((one) => one.name === name);
    if (!submission) throw inputError(fileSays.notFound(), { file: name });
    const path = await unpackedCopy(submission, signal);
    grantChosen([path]);
    return path;
  },

  async 'grade:save-csv'() {
    const { folder, rows } = lastRun();
    const filters = [{ name: classSays.csvFiles(), extensions: ['csv'] }];
    const path = await chooseSavePath({ name: `${basename(folder)}.csv`, filters });
    if (path) await writeWhole(path, classCsv(rows, currentLanguage()));
    return path;
  },

  async 'grade:save-pages'() {
    const run = lastRun();
    const [chosen] = await chooseFiles({ title: classSays.pagesTitle(), folder: true });
    if (!chosen) return undefined;
    // A folder of their own, so that no index.html of the user's is replaced.
    const to = join(chosen, `${basename(run.folder)}-feedback`);
    await copyPages(run, to, currentLanguage());
    return to;
  },
};
