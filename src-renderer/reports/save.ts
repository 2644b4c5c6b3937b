import { reportSays as say } from '@shared/messages/reports';
import { call } from '@/core/bridge';
import { useCheck } from '@/stores/check';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';

export async function saveReport(format: 'html' | 'junit' = 'html', of?: 'board'): Promise<void> {
  const file = await call('report:save', { format, of });
  if (file) useNotices().inform(say.saved({ file }));
}

export async function saveBench(): Promise<void> {
  const { project } = useProject();
  const saved = project && (await call('report:save-bench', { project }));
  if (!saved) return;
  useNotices().inform(say.saved({ file: saved.path }));
  saved.warnings.forEach((warning) => useNotices().warn(warning));
}

/** A report that lacks an engine's result is no evidence to hand in. */
export function hasReport(): boolean {
  const { report, partial, running } = useCheck();
  return report !== undefined && !partial && !running;
}
