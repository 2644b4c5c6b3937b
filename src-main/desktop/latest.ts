import type { CheckRequest } from '@shared/check-options';
import type { Replay, Report } from '@shared/report';

type KeptReport = { request?: CheckRequest; report: Report };
export type KeptReplay = Replay & { id: number };

/** What the window is showing, in full. The renderer holds only the part that fits a screen. */
export const latest: { check?: KeptReport; board?: KeptReport; replay?: KeptReplay } = {};

/** A request about a replay that has since been replaced is as good as cancelled. */
export function replayWithId(id: number): KeptReplay {
  if (latest.replay?.id === id) return latest.replay;
  throw new DOMException('Another case has been replayed since', 'AbortError');
}
