import { applyEdits, follows, scan, seek, tokenize, type Edit } from './tokens';
import { ownLibraries } from './units';

const pragma = /^--\s*(?:synthesis|synopsys|pragma)\s+(?:translate|synthesis)_o(?:n|ff)\s*$/i;

/**
 * The source as GHDL can take it, with every line where it was.
 * - Comments go, since GHDL reads Latin-1 and they hold anything. It also sees just what the safety check saw.
 * - Libraries such as `xil_defaultlib` become `work`, and a vendor's `use` clauses go: templates name them unused.
 */
export function cleanSource(source: string, units: ReadonlySet<string>): string {
  const edits: Edit[] = [];
  for (const { kind, text, start, end } of scan(source)) {
    if (kind === 'comment' && !pragma.test(text)) edits.push({ start, end, text: ' ' });
    if (kind === 'string') edits.push({ start, end, text: text.replace(/[^ -~\u00a0-\u00ff]/g, '?') });
  }
  const text = applyEdits(source, edits);
  return applyEdits(text, libraryEdits(text, units)).replace(/[\u0100-\uffff]/g, '?');
}

function libraryEdits(source: string, units: ReadonlySet<string>): Edit[] {
  const tokens = tokenize(source);
  const libraries = ownLibraries(tokens);
  libraries.delete('work');
  const edits: Edit[] = [];
  let inLibraryClause = false;
  for (let index = 0; index < tokens.length; index++) {
    const { text, start, end } = tokens[index];
    if (text === 'library' || text === ';') inLibraryClause = text === 'library';
    const unit = tokens[index + 3]?.text;
    if (text === 'use' && libraries.has(tokens[index + 1]?.text) && !units.has(unit) && unit !== 'all') {
      index = seek(tokens, index, ';');
      edits.push({ start, end: tokens[index]?.end ?? source.length, text: '' });
    } else if (libraries.has(text) && (inLibraryClause || follows(tokens, index + 1, '.'))) {
      edits.push({ start, end, text: 'work' });
    }
  }
  return edits;
}
