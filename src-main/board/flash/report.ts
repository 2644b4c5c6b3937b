import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { stepSays } from '@shared/messages/board-steps';
import type { Problem } from '@shared/problem';
import type { Report } from '@shared/report';
import type { Image } from '../images/image';

/** What the steps before the check found out. */
export interface Circumstances {
  /** The FPGA's image first. None when the board was checked as it was. */
  images: Image[];
  tools: Record<string, string>;
  warnings: Problem[];
  simulated: boolean;
}

export type Judgement = Pick<Report, 'cases' | 'findings'> & { engine: Report['engines'][number] };

export function boardReport(
  { engine, cases, findings }: Judgement,
  seed: number,
  known: Circumstances,
): Report {
  const { images, tools, warnings, simulated } = known;
  const passed = engine.cases > 0 && findings.every(({ severity }) => severity !== 'error');
  return {
    lab: 'crc-spi',
    design: images.length > 0 ? basename(images[0].file) : 'board',
    verdict: passed ? 'pass' : 'fail',
    seed,
    engines: [engine],
    findings,
    figures: {},
    cases,
    warnings,
    sources: images.map(({ file, bytes }) => ({
      file,
      sha256: createHash('sha256').update(bytes).digest('hex'),
    })),
    tools,
    simulated,
  };
}

/** For a board that is there but failed before its design could be judged. No regrading turns this into a pass. */
export function unjudged({ rule = 'load-failed', text }: Problem): Judgement {
  return {
    engine: { name: 'board', cases: 0, failed: 0, cycles: 0, coverage: [], skipped: stepSays.notReached() },
    cases: [],
    findings: [{ rule, severity: 'error', engine: 'board', message: text, count: 1 }],
  };
}
