import type { CheckRequest } from '@shared/check-options';
import type { Language } from '@shared/messages/text';
import type { Report } from '@shared/report';
import { gatherEvidence } from './evidence';
import { reportPage } from './page/report';

interface HtmlOptions {
  /** The check that gave the report. With it, each finding is replayed for its waveform. */
  request?: CheckRequest;
  language?: Language;
  signal?: AbortSignal;
}

/** A report as one page that needs no other file. */
export async function renderHtml(
  report: Report,
  { request, language = 'en', signal }: HtmlOptions = {},
): Promise<string> {
  const evidence = await gatherEvidence(report, request, signal);
  return reportPage({ report, evidence, regraded: request?.rules ?? {} }, language);
}
