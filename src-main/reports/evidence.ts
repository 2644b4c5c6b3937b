// What a page shows beside each finding: its lines of source and its piece of waveform.
import { createHash } from 'node:crypto';
import type { CheckRequest } from '@shared/check-options';
import type { EngineName } from '@shared/labs/names';
import { reportSays } from '@shared/messages/reports';
import type { Text } from '@shared/messages/text';
import { toProblem } from '@shared/problem';
import type { Finding, Report } from '@shared/report';
import { openSession, type Session } from '../check/session';
import { limits } from '../formats/limits';
import { decodeText, readBytes } from '../formats/text';
import { waveExcerpt, type WaveExcerpt } from './wave-excerpt';

export interface SourceExcerpt {
  /** The number of the first line. */
  first: number;
  lines: string[];
}

export interface Evidence {
  source?: SourceExcerpt;
  wave?: WaveExcerpt;
  /** Why there is no waveform, where there should have been one. */
  noWave?: Text;
}

const LINES_AROUND = 2;
const LONGEST_LINE = 200;

const bytesOf = (file: string): Promise<Buffer | undefined> =>
  readBytes(file, limits.source).catch(() => undefined);

async function sourceExcerpt({ file, line }: Finding): Promise<SourceExcerpt | undefined> {
  const bytes = file && line && (await bytesOf(file));
  if (!bytes) return undefined;
  const first = Math.max(1, line - LINES_AROUND);
  const lines = decodeText(bytes)
    .split('\n', line + LINES_AROUND)
    .slice(first - 1);
  return lines.length > 0
    ? { first, lines: lines.map((text) => text.trimEnd().slice(0, LONGEST_LINE)) }
    : undefined;
}

async function sourcesChanged({ sources }: Report): Promise<boolean> {
  for (const { file, sha256 } of sources) {
    const bytes = await bytesOf(file);
    if (!bytes || createHash('sha256').update(bytes).digest('hex') !== sha256) return true;
  }
  return false;
}

/** One for each finding. With no `request`, as for a board, nothing can be replayed. */
export async function gatherEvidence(
  report: Report,
  request?: CheckRequest,
  signal?: AbortSignal,
): Promise<Evidence[]> {
  // A design that was edited after its check would show other lines and other waveforms than those that were judged.
  if (report.findings.length > 0 && (await sourcesChanged(report))) {
    return report.findings.map(({ smallest }) => ({ noWave: smallest && reportSays.sourcesChanged() }));
  }
  const sessions = new Map<EngineName | undefined, Promise<Session>>();

  async function waveOf({ engine, smallest, cycle, signals }: Finding): Promise<Evidence> {
    if (!request || engine === 'board' || !smallest || cycle === undefined) return {};
    const session = sessions.get(engine) ?? openSession(request, { engine, signal });
    sessions.set(engine, session);
    try {
      return { wave: waveExcerpt(await (await session).replay(smallest), cycle, signals) };
    } catch (error) {
      signal?.throwIfAborted();
      return { noWave: toProblem(error).text };
    }
  }

  try {
    const evidence: Evidence[] = [];
    for (const finding of report.findings)
      evidence.push({ source: await sourceExcerpt(finding), ...(await waveOf(finding)) });
    return evidence;
  } finally {
    await Promise.allSettled([...sessions.values()].map(async (session) => (await session).close()));
  }
}
