import type { checkChannels } from '@shared/channels/check';
import type { CheckProgress, Report } from '@shared/report';
import { runCheck } from '../../check/run-check';
import { grantedRequest } from '../granted-request';
import type { Handlers } from '../handler';
import { latest } from '../latest';
import { dropSession, replay } from '../replayer';

/** Faster news than this would only keep the page busy. */
const PROGRESS_MS = 80;

let replays = 0;

export const handlers: Handlers<typeof checkChannels> = {
  async 'check:run'({ project, only }, { signal, progress }) {
    const request = { ...grantedRequest(project), only };
    // A check starts afresh, and so must the replays that explain it: a tool or a data file may have changed.
    void dropSession();
    const keep = (report: Report): Report => {
      signal.throwIfAborted();
      latest.check = { request, report };
      return report;
    };
    let told = { time: 0, stage: '' };
    const onProgress = (now: CheckProgress): void => {
      if (now.stage === told.stage && Date.now() - told.time < PROGRESS_MS) return;
      told = { time: Date.now(), stage: now.stage };
      progress({ progress: now });
    };
    return keep(
      await runCheck(request, {
        signal,
        onProgress,
        onReport: (report) => progress({ report: keep(report) }),
      }),
    );
  },

  async 'check:replay'({ project, case: which, engine }, { signal }) {
    const named = typeof which === 'string';
    const request = grantedRequest({ ...project, cases: named ? [] : [which] });
    const played = await replay(request, named ? which : request.cases[0], engine, signal);
    signal.throwIfAborted();
    latest.replay = { ...played, id: ++replays };
    const { recording, ...view } = latest.replay;
    return { ...view, periodPs: recording.periodPs, endPs: recording.endPs };
  },
};

export const dispose = dropSession;
