import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { verilog } from '@codemirror/legacy-modes/mode/verilog';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { searchSays, sourceSays } from '@shared/messages/source-panel';
import { baseName, extensionOf } from '@/core/files';
import { t } from '@/core/language';
import { vhdlMode } from './vhdl-mode';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--series-1)' },
  { tag: [tags.atom, tags.meta], color: 'var(--series-3)' },
  { tag: [tags.number, tags.string], color: 'var(--series-4)' },
  { tag: tags.typeName, color: 'var(--series-2)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const grammars = { vhdl: StreamLanguage.define(vhdlMode), verilog: StreamLanguage.define(verilog) };

/** A read-only view of one HDL file, with its search bar in the window's language. */
export function viewerFor(file: string): Extension {
  const phrases = Object.entries(searchSays).map(([key, words]) => [key, t(words())]);
  return [
    EditorState.readOnly.of(true),
    EditorState.phrases.of(Object.fromEntries(phrases) as Record<string, string>),
    EditorView.contentAttributes.of({
      'aria-label': t(sourceSays.textOf({ name: baseName(file) })),
      tabindex: '0',
    }),
    extensionOf(file).startsWith('vhd') ? grammars.vhdl : grammars.verilog,
    syntaxHighlighting(colours),
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches(),
    search({ top: true }),
    keymap.of(searchKeymap.filter(({ key }) => key !== 'Mod-d')),
  ];
}
