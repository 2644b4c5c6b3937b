import type { GradeRow } from '@shared/grading';
import { labNames } from '@shared/labs/names';
import { reportSays } from '@shared/messages/reports';
import { PROJECT_VERSION, projectSchema } from '@shared/project';
import { call } from '@/core/bridge';
import { useProjectFile } from '@/project/project-file';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import { useNotices } from '@/stores/notices';
import { useClass } from './store';

/** Opens a submission as a project of its own, and checks it as it was graded. */
export async function openRow({ name, lab }: GradeRow): Promise<void> {
  const graded = useClass();
  if (!graded.folder) return;
  const path = await call('grade:locate', { folder: graded.folder, name });
  const project = projectSchema.parse({
    version: PROJECT_VERSION,
    // A source that does not compile shows no lab, and is most likely of its classmates'.
    lab: lab ?? graded.rows.find((row) => row.lab)?.lab ?? labNames[0],
    design: { paths: [path] },
    ...graded.criteria,
  });
  if (!(await useProjectFile().replace({ name, project }))) return;
  graded.openedName = name;
  useLayout().show('source');
  await useCheck().run();
}

export async function save(what: 'csv' | 'pages'): Promise<void> {
  const file = await call(`grade:save-${what}`, undefined);
  if (file) useNotices().inform(reportSays.saved({ file }));
}
