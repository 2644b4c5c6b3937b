// JUnit XML, as CI services read it: a suite for each engine, a test for each group of cases and for each finding.
import { reportSays } from '@shared/messages/reports';
import { describeProblem } from '@shared/problem';
import type { EngineResult, Finding, Report } from '@shared/report';
import { findingFacts } from './finding-facts';
import { markup, type Markup } from './markup';

interface Test {
  name: string;
  file?: string;
  line?: number;
  failure?: { type: string; message: string; details?: string };
  skipped?: string;
  output?: string;
}

function findingTest(finding: Finding): Test {
  const { rule, cause, severity, message, notes = [], comparison, file, line } = finding;
  const details = [
    message.en,
    ...findingFacts(finding).map(({ label, value }) => `${label.en}: ${value.en}`),
    ...(['expected', 'actual'] as const).flatMap((row) =>
      comparison ? `${reportSays[row]().en}: ${comparison[row].map(valueInWords).join(' ')}` : [],
    ),
    ...notes.map((note) => note.en),
  ].join('\n');
  const name = cause ? `${rule} (${cause})` : rule;
  return severity === 'error'
    ? { name, file, line, failure: { type: rule, message: message.en, details } }
    : { name, file, line, output: `warning: ${details}` };
}

const valueInWords = (value: number | null): string => (value === null ? '-' : value < 0 ? 'X' : `${value}`);

/** A group fails only in a check that fails: its cases may break a rule that was regraded. */
function engineTests({ name, skipped, stopped, coverage }: EngineResult, verdict: Report['verdict']): Test[] {
  if (skipped) return [{ name, skipped: skipped.en }];
  return coverage.map(({ group, title, cases, failed }) => {
    if (cases === 0) return { name: group, skipped: (stopped ?? reportSays.nothingRan()).en };
    const message = reportSays.passedOn({ passed: cases - failed, cases, engine: name }).en;
    const output = `${title.en}\n${message}`;
    const fails = failed > 0 && verdict === 'fail';
    return { name: group, output, failure: fails ? { type: 'cases', message } : undefined };
  });
}

function testCase(suite: string, { name, file, line, failure, skipped, output }: Test): Markup {
  const place = [
    file !== undefined && markup` file="${file}"`,
    line !== undefined && markup` line="${line}"`,
  ];
  const inside = [
    failure &&
      markup`<failure type="${failure.type}" message="${failure.message}">${failure.details}</failure>`,
    skipped !== undefined && markup`<skipped message="${skipped}"/>`,
    output !== undefined && markup`<system-out>${output}</system-out>`,
  ];
  return markup`    <testcase classname="${suite}" name="${name}"${place}>${inside}</testcase>\n`;
}

function totals(tests: Test[]): Markup {
  const failures = tests.filter((test) => test.failure).length;
  const skipped = tests.filter((test) => test.skipped !== undefined).length;
  return markup`tests="${tests.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
}

function properties(report: Report): Markup {
  const entries = [
    ['verdict', report.verdict],
    ['lab', report.lab],
    ['seed', report.seed],
    ['simulated', report.simulated && 'true'],
    ...Object.entries(report.figures).map(([name, value]) => [`figure.${name}`, value]),
    ...Object.entries(report.tools).map(([name, version]) => [`tool.${name}`, version]),
    ...report.sources.map(({ file, sha256 }) => [`sha256.${file}`, sha256]),
    ...report.warnings.map((warning) => ['warning', describeProblem(warning, 'en')]),
  ].filter(([, value]) => value !== undefined && value !== false);
  const lines = entries.map(([name, value]) => markup`      <property name="${name}" value="${value}"/>\n`);
  return markup`    <properties>\n${lines}    </properties>\n`;
}

function ruleTests({ findings, verdict }: Report): Test[] {
  const tests = findings.map(findingTest);
  if (tests.some((test) => test.failure)) return tests;
  // A check in which nothing ran has no finding, and must not look green.
  const failure = verdict === 'fail' ? { type: 'verdict', message: reportSays.nothingRan().en } : undefined;
  return [...tests, { name: 'verdict', failure }];
}

export function renderJunit(report: Report): string {
  const suites = [
    { name: 'rules', tests: ruleTests(report) },
    ...report.engines.map((engine) => ({ name: engine.name, tests: engineTests(engine, report.verdict) })),
  ];
  // Few viewers show the properties.
  const design = report.simulated ? reportSays.whenSimulated({ what: report.design }).en : report.design;
  const body = suites.map(({ name, tests }, index) => {
    const suite = `${design}.${name}`;
    const inside = [index === 0 && properties(report), tests.map((test) => testCase(suite, test))];
    return markup`  <testsuite name="${suite}" ${totals(tests)}>\n${inside}  </testsuite>\n`;
  });
  const all = suites.flatMap((suite) => suite.tests);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${design}" ${totals(all)}>\n${body}</testsuites>\n`.source;
}
