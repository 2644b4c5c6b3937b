import { createHash } from 'node:crypto';
import type { Language } from '@shared/messages/text';
import type { Fact } from '../finding-facts';
import { Markup, markup } from '../markup';
import style from './style.css?raw';

const allowed = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

interface Page {
  title: string;
  language: Language;
  body: Markup;
  script?: string;
}

/** One file that needs nothing else. Its content policy lets only this style and this script take effect. */
export function renderPage({ title, language, body, script }: Page): string {
  const policy = `default-src 'none'; style-src ${allowed(style)}${script ? `; script-src ${allowed(script)}` : ''}`;
  return markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<main>
${body}
</main>
${script !== undefined && markup`<script>${new Markup(script)}</script>`}
</body>
</html>
`.source;
}

export function factList(
  facts: Fact[],
  language: Language,
  look: 'facts' | 'figures' = 'facts',
): Markup | undefined {
  if (facts.length === 0) return undefined;
  const items = facts.map(
    ({ label, value }) => markup`<div><dt>${label[language]}</dt><dd>${value[language]}</dd></div>\n`,
  );
  return markup`<dl class="${look}">\n${items}</dl>\n`;
}
