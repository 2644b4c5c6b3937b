import type { reportsChannels } from '@shared/channels/reports';
import { benchSays } from '@shared/messages/bench';
import { reportSays } from '@shared/messages/reports';
import { inputError } from '@shared/problem';
import { portableName } from '../../grade/submissions';
import { exportBench } from '../../reports/bench/export-bench';
import { BENCH_ENTITY } from '../../reports/bench/frame';
import { renderHtml } from '../../reports/html';
import { renderJunit } from '../../reports/junit';
import { writeWhole } from '../../system/write-file';
import { chooseSavePath } from '../dialogs';
import { grantedRequest } from '../granted-request';
import type { Handlers } from '../handler';
import { currentLanguage } from '../language';
import { latest } from '../latest';

const filters = {
  html: { name: reportSays.htmlFiles(), extensions: ['html'] },
  junit: { name: reportSays.junitFiles(), extensions: ['xml'] },
  bench: { name: benchSays.files(), extensions: ['vhd'] },
};

export const handlers: Handlers<typeof reportsChannels> = {
  async 'report:save'({ format, of }, { signal }) {
    const kept = latest[of ?? 'check'];
    if (!kept) throw inputError(reportSays.noReport());
    const { report, request } = kept;
    const filter = filters[format];
    const name = `${portableName(report.design).slice(-60)}.${filter.extensions[0]}`;
    const path = await chooseSavePath({ name, filters: [filter] });
    if (!path) return undefined;
    const language = currentLanguage();
    await writeWhole(
      path,
      format === 'html' ? await renderHtml(report, { request, language, signal }) : renderJunit(report),
    );
    return path;
  },

  async 'report:save-bench'({ project }, { signal }) {
    const request = grantedRequest(project);
    const path = await chooseSavePath({ name: `${BENCH_ENTITY}.vhd`, filters: [filters.bench] });
    return path ? { path, warnings: (await exportBench(request, path, signal)).warnings } : undefined;
  },
};
