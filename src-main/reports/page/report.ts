import type { CheckOptions } from '@shared/check-options';
import { figureLabel, figureValue } from '@shared/figures';
import { areaSays } from '@shared/messages/area';
import { reportSays as say } from '@shared/messages/reports';
import { joinTexts, type Language, type Text } from '@shared/messages/text';
import { describeProblem } from '@shared/problem';
import type { EngineResult, Report } from '@shared/report';
import type { Evidence } from '../evidence';
import { factsOf } from '../finding-facts';
import { markup, type Markup } from '../markup';
import { findingCard } from './finding';
import { factList, renderPage } from './document';

/** All that a page shows. It is plain data, so a page can be made again in another language. */
export interface Dossier {
  report: Report;
  /** One for each finding. */
  evidence: Evidence[];
  regraded: CheckOptions['rules'];
  /** Whose design it is, when that says more than its top level's name. */
  name?: string;
}

const section = (title: string, content: Markup | Markup[] | undefined): Markup | undefined =>
  content && markup`<section>\n<h2>${title}</h2>\n${content}</section>\n`;

/** With the language's separators. A small number stays one, since a sentence picks its singular by it. */
const grouped = (count: number, language: Language): string | number =>
  count < 1000 ? count : count.toLocaleString(language);

function banners(report: Report, language: Language): Markup {
  const errors = report.findings.filter((finding) => finding.severity === 'error').length;
  const ran = report.engines
    .filter(({ cases }) => cases > 0)
    .map(({ name, cases, failed }) =>
      say.passedOn({
        passed: grouped(cases - failed, language),
        cases: grouped(cases, language),
        engine: name,
      }),
    );
  const counts = say.counts({ errors, warnings: report.findings.length - errors });
  const summary = joinTexts([counts, ...(ran.length > 0 ? ran : [say.nothingRan()])], ' · ');
  const [mark, word] = report.verdict === 'pass' ? ['✓', say.passes()] : ['✕', say.fails()];
  const verdict = `${mark} ${(report.simulated ? say.whenSimulated({ what: word }) : word)[language]}`;
  const cautions = report.warnings.map((warning) => describeProblem(warning, language));
  if (report.simulated) cautions.unshift(say.simulated()[language]);
  return markup`<p class="banner ${report.verdict}"><strong>${verdict}</strong> ${summary[language]}</p>
${cautions.map((caution) => markup`<p class="banner warning">${caution}</p>\n`)}`;
}

function engineCoverage(engine: EngineResult, language: Language): Markup {
  const { name, cases, cycles, skipped, stopped, coverage } = engine;
  const heading = markup`${say.engine()[language]} <code>${name}</code>`;
  if (skipped) return markup`<h3>${heading}</h3>\n<p>${say.skipped({ reason: skipped })[language]}</p>\n`;
  const number = (value: number): string => value.toLocaleString(language);
  const heads = [say.planned(), say.run(), say.failed()].map(
    (head) => markup`<th class="number">${head[language]}</th>`,
  );
  const rows = coverage.map(
    (group) => markup`<tr><td>${group.title[language]}</td><td class="number">${number(group.planned)}</td>
<td class="number">${number(group.cases)}</td><td class="number${group.failed > 0 && ' fail toned'}">${number(group.failed)}</td></tr>\n`,
  );
  return markup`<h3>${heading} <span class="muted">${cycles > 0 ? say.ran({ cases: grouped(cases, language), cycles: number(cycles) })[language] : say.caseCount({ count: cases })[language]}</span></h3>
${stopped && markup`<p>${stopped[language]}</p>`}
<table><thead><tr><th>${say.group()[language]}</th>${heads}</tr></thead><tbody>\n${rows}</tbody></table>\n`;
}

function provenance({ report, regraded }: Dossier, language: Language): Markup {
  const pairs = (entries: Record<string, string>, between: string): string =>
    Object.entries(entries)
      .map((entry) => entry.join(between))
      .join(', ');
  const facts = factsOf([
    [say.lab(), report.lab],
    [say.design(), report.design],
    [say.seed(), report.seed],
    [say.regraded(), pairs(regraded, '=')],
    [say.tools(), pairs(report.tools, ' ')],
  ]);
  const rows = report.sources.map(
    ({ file, sha256 }) => markup`<tr><td>${file}</td><td><code class="hash">${sha256}</code></td></tr>\n`,
  );
  const hashes = markup`<table><thead><tr><th>${say.file()[language]}</th><th>SHA-256</th></tr></thead><tbody>\n${rows}</tbody></table>\n`;
  return markup`${factList(facts, language)}${rows.length > 0 && hashes}`;
}

export function reportPage(dossier: Dossier, language: Language): string {
  const { report, evidence, name = report.design } = dossier;
  const t = (text: Text): string => text[language];
  const title = t(say.title({ design: name }));
  const cards = report.findings.map((finding, index) =>
    findingCard(finding, evidence[index] ?? {}, language),
  );
  const clean = report.verdict === 'pass' ? markup`<p>${t(say.noFindings())}</p>\n` : undefined;
  const figures = factsOf(
    Object.entries(report.figures).map(([key, value]) => [figureLabel(key), figureValue(value)[language]]),
  );
  const estimated = 'luts' in report.figures && markup`<p class="muted">${t(areaSays.estimates())}</p>\n`;
  const engines = report.engines.map((engine) => engineCoverage(engine, language));
  const sections = [
    section(t(say.findings()), cards.length > 0 ? cards : clean),
    section(
      t(say.figures()),
      figures.length > 0 ? markup`${factList(figures, language, 'figures')}${estimated}` : undefined,
    ),
    section(t(say.covered()), engines.length > 0 ? engines : undefined),
    section(t(say.provenance()), provenance(dossier, language)),
  ];
  return renderPage({
    title,
    language,
    body: markup`<h1>${title}</h1>\n${banners(report, language)}${sections}`,
  });
}
