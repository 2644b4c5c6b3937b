// VHDL can open any file and call native code. This finds both before anything is run.
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { designSays } from '@shared/messages/designs';
import type { Text } from '@shared/messages/text';
import { designError } from '@shared/problem';
import type { DataFile, SourceFile } from '../design';
import { follows, listAt, seek, tokenize, type Token } from './tokens';

/** A string literal, or the name of a string constant that is declared only once. */
function literalOf(expression: Token[], tokens: Token[]): string | undefined {
  if (expression.length !== 1) return undefined;
  const [{ kind, text }] = expression;
  if (kind === 'string') return text.slice(1, -1);
  const declared = tokens.flatMap((token, index) => {
    const declares = [':', ',', 'is', '(', '[', 'return'].includes(tokens[index + 1]?.text);
    const isArgument = follows(tokens, index + 1, ',', 'read_mode');
    return token.text === text && declares && !isArgument ? [index] : [];
  });
  const [at] = declared;
  if (declared.length !== 1 || !follows(tokens, at - 1, 'constant', text, ':', 'string', ':='))
    return undefined;
  return tokens[at + 4]?.kind === 'string' && follows(tokens, at + 5, ';')
    ? tokens[at + 4].text.slice(1, -1)
    : undefined;
}

/** The name given to a file that is opened here for reading: [] if none is opened, undefined if it is obscure. */
function nameOpenedAt(tokens: Token[], index: number): Token[] | undefined {
  if (tokens[index].text === 'file_open') {
    const items = follows(tokens, index + 1, '(') ? listAt(tokens, index + 1, ',') : [];
    const last = items.at(-1) ?? [];
    if (last.length === 1 && last[0].text === 'read_mode') items.pop();
    return items.length >= 2 ? items.at(-1) : undefined;
  }
  const end = seek(tokens, index, ';');
  const declaration = tokens.slice(index, end);
  const is = seek(declaration, 0, 'is');
  const open = seek(declaration, 0, 'open');
  if (open < is && !follows(declaration, open, 'open', 'read_mode', 'is')) return undefined;
  return declaration.slice(is + (follows(declaration, is + 1, 'in') ? 2 : 1));
}

function staysInside(folder: string, name: string): boolean {
  if (/^\/|[\\:]/.test(name) || name.split('/').includes('..')) return false;
  try {
    const path = relative(realpathSync(folder), realpathSync(join(folder, name)));
    return !isAbsolute(path) && path.split(sep)[0] !== '..';
  } catch {
    // There is no such file, as the simulation will report.
    return true;
  }
}

function dangerAt(tokens: Token[], index: number): Text | undefined {
  const { text } = tokens[index];
  if (text === 'foreign' && follows(tokens, index + 1, 'of')) return designSays.callsNative();
  if (text === 'foreign' && follows(tokens, index - 1, '.')) return designSays.callsNative();
  if (text === 'foreign' && follows(tokens, index - 1, 'is')) return designSays.callsNative();
  if (text === 'write_mode' || text === 'append_mode' || follows(tokens, index, 'is', 'out')) {
    return follows(tokens, index + 1, 'is', '"STD_OUTPUT"', ';') ? undefined : designSays.writesFile();
  }
  if (text === 'file_open_kind') return designSays.opensUnknown();
  if (text === '<<' && ['.', '^'].includes(tokens[index + 2]?.text)) return designSays.reachesBench();
  return undefined;
}

/** Throws `unsafe-source` for a design that must not be run. Returns the files of its own folder that it reads. */
export function checkSafety({ path, text }: SourceFile): DataFile[] {
  const tokens = tokenize(text);
  const refuse = (why: Text, { line }: Token): Error =>
    designError(why, { rule: 'unsafe-source', file: path, line });
  tokens.forEach((token, index) => {
    const danger = dangerAt(tokens, index);
    if (danger) throw refuse(danger, token);
  });
  return tokens.flatMap((token, index) => {
    if (token.text !== 'file_open' && (token.text !== 'file' || follows(tokens, index + 1, 'of'))) return [];
    if (follows(tokens, seek(tokens, index, 'is', ';'), 'is', '"STD_OUTPUT"', ';')) return [];
    const expression = nameOpenedAt(tokens, index);
    if (expression?.length === 0) return [];
    const name = expression && literalOf(expression, tokens);
    if (name === undefined) throw refuse(designSays.opensUnknown(), token);
    if (!staysInside(dirname(path), name)) throw refuse(designSays.readsOutside({ name }), token);
    return [{ name: posix.normalize(name), path: join(dirname(path), name) }];
  });
}
