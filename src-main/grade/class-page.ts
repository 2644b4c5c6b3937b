// The class as one page, whose rows lead to the feedback pages.
import { classSummary, columnsFor, commonestFaults, faultsOf, headline, sortRows } from '@shared/grading';
import type { Column, GradeRow } from '@shared/grading';
import { gradeSays as say } from '@shared/messages/grading';
import { reportSays } from '@shared/messages/reports';
import type { Language } from '@shared/messages/text';
import { renderPage } from '../reports/page/document';
import { markup, type Markup } from '../reports/markup';
import { pageOf } from './results';

const marks = { pass: '✓', fail: '✕', unjudged: '?', error: '✕', warning: '△' };

/** Each heading carries the rows' order in both directions, so the page sorts exactly as the window does. */
const script = `
const body = document.querySelector('#class tbody');
const rows = [...body.rows];
const heads = document.querySelectorAll('#class thead th');
for (const head of heads) {
  head.addEventListener('click', () => {
    const way = head.getAttribute('aria-sort') === 'ascending' ? 'descending' : 'ascending';
    for (const other of heads) other.removeAttribute('aria-sort');
    head.setAttribute('aria-sort', way);
    for (const index of head.dataset[way].split(' ')) body.append(rows[index]);
  });
}
`;

const faultLabel = ({ name, severity }: ReturnType<typeof faultsOf>[number]): Markup =>
  markup`<div><span class="${severity} toned" title="${severity}">${marks[severity]}</span> <code>${name}</code></div>`;

function cell(row: GradeRow, column: Column, language: Language): Markup {
  switch (column.key) {
    case 'name':
      return markup`<td><a href="${pageOf(row).split('/').map(encodeURIComponent).join('/')}">${row.name}</a></td>`;
    case 'verdict':
      return markup`<td class="verdict toned ${row.verdict}">${marks[row.verdict]} ${say[row.verdict]()[language]}</td>`;
    case 'findings':
      return markup`<td>${row.problem ? headline(row)?.[language] : faultsOf(row).map(faultLabel)}</td>`;
    default:
      return markup`<td${column.numeric && markup` class="number"`}>${column.rank(row)?.toLocaleString(language)}</td>`;
  }
}

export function classPage(folderName: string, unsorted: readonly GradeRow[], language: Language): string {
  const rows = sortRows(unsorted, 'name');
  const places = new Map(rows.map((row, index) => [row, index]));
  const order = (key: string, descending: boolean): string =>
    sortRows(rows, key, descending)
      .map((row) => places.get(row))
      .join(' ');
  const columns = columnsFor(rows);
  const heads = columns.map(({ key, title, numeric }) => {
    const look = [numeric && markup` class="number"`, key === 'name' && markup` aria-sort="ascending"`];
    return markup`<th${look} data-ascending="${order(key, false)}" data-descending="${order(key, true)}"><button>${title[language]}</button></th>\n`;
  });
  const lines = rows.map((row) => markup`<tr>${columns.map((column) => cell(row, column, language))}</tr>\n`);
  const faults = commonestFaults(rows).map(
    (fault) => markup`<tr><td>${faultLabel(fault)}</td><td class="number">${fault.submissions}</td>
<td class="number"><svg class="share ${fault.severity}" aria-hidden="true"><rect height="8" width="${Math.round((100 * fault.submissions) / rows.length)}%"/></svg></td></tr>\n`,
  );
  const title = say.classTitle({ folder: folderName })[language];
  const body = markup`<h1>${title}</h1>
<p>${classSummary(rows)[language]}</p>
<table id="class"><thead><tr>\n${heads}</tr></thead><tbody>\n${lines}</tbody></table>
${faults.length > 0 && markup`<h2>${say.commonest()[language]}</h2>\n<table><tbody>\n${faults}</tbody></table>`}`;
  return renderPage({ title, language, body, script });
}

/** The feedback page of a submission that has no report. */
export function unjudgedPage(row: GradeRow, language: Language): string {
  const title = reportSays.title({ design: row.name })[language];
  const body = markup`<h1>${title}</h1>
<p class="banner unjudged"><strong>${marks.unjudged} ${say.notJudged()[language]}</strong> ${headline(row)?.[language]}</p>`;
  return renderPage({ title, language, body });
}
