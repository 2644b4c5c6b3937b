import { hex } from '@shared/coding/hex';
import { reportSays as say } from '@shared/messages/reports';
import type { Language } from '@shared/messages/text';
import type { Comparison, Finding } from '@shared/report';
import type { Evidence, SourceExcerpt } from '../evidence';
import { findingFacts } from '../finding-facts';
import { markup, type Markup } from '../markup';
import type { WaveExcerpt } from '../wave-excerpt';
import { factList } from './document';
import { waveformSvg } from './waveform';

/** Bytes are decimal, as the assignments give them; wider words are hexadecimal. */
function valueIn(value: number | null | undefined, bits: number): string {
  if (value === null || value === undefined) return '–';
  if (value < 0) return 'X';
  return bits > 8 ? hex(value, Math.ceil(bits / 4)) : String(value);
}

/** As many values as fit the page, from a little before the first that differs. */
function comparisonTable({ start, bits, expected, actual }: Comparison, language: Language): Markup {
  const length = Math.max(expected.length, actual.length);
  const shown = Math.min(length, bits === 1 ? 20 : 14);
  const differs = expected.findIndex((value, index) => value !== actual[index]);
  const first = Math.max(0, Math.min(differs - Math.floor(shown / 2), length - shown));
  const line = (label: string, cell: (index: number) => Markup | string | number): Markup => {
    const cells = Array.from({ length: shown }, (_, offset) => markup`<td>${cell(first + offset)}</td>`);
    const more = markup`<td>…</td>`;
    return markup`<tr><th scope="row">${label}</th>${first > 0 && more}${cells}${first + shown < length && more}</tr>\n`;
  };
  const actualCell = (index: number): Markup | string => {
    const value = valueIn(actual[index], bits);
    return actual[index] === expected[index] ? value : markup`<mark>${value}</mark>`;
  };
  return markup`<table class="values">
${line(say.position()[language], (index) => start + index)}
${line(say.expected()[language], (index) => valueIn(expected[index], bits))}
${line(say.actual()[language], actualCell)}</table>\n`;
}

function listing({ first, lines }: SourceExcerpt, marked?: number): Markup {
  const numbered = lines.map((text, index) => {
    const line = `${first + index === marked ? '>' : ' '}${String(first + index).padStart(4)}  ${text}`;
    return first + index === marked ? markup`<b>${line}</b>` : markup`<span>${line}</span>`;
  });
  return markup`<pre>${numbered}</pre>\n`;
}

function figure(wave: WaveExcerpt, language: Language): Markup {
  const caption = say.waveform({ from: wave.from, to: wave.to - 1, cycle: wave.cycle })[language];
  return markup`<figure>${waveformSvg(wave, caption)}<figcaption>${caption}</figcaption></figure>\n`;
}

export function findingCard(
  finding: Finding,
  { source, wave, noWave }: Evidence,
  language: Language,
): Markup {
  const { severity, rule, message, notes = [], comparison } = finding;
  const parts = [
    notes.map((note) => markup`<p class="note">${note[language]}</p>\n`),
    factList(findingFacts(finding), language),
    comparison && comparisonTable(comparison, language),
    source && listing(source, finding.line),
    wave && figure(wave, language),
    noWave && markup`<p class="muted">${say.noWaveform({ reason: noWave })[language]}</p>\n`,
  ];
  return markup`<article class="finding ${severity}">
<h3><span class="toned">${severity === 'error' ? '✕' : '△'} ${say[severity]()[language]}</span> <code>${rule}</code></h3>
<p class="message">${message[language]}</p>
${parts}</article>\n`;
}
