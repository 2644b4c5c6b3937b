import { EditorState, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';

const marks = {
  lead: Decoration.mark({ class: 'lead' }),
  '→': Decoration.mark({ class: 'sent' }),
  '•': Decoration.mark({ class: 'note' }),
};

const rows = new MatchDecorator({
  regexp: /^([\d:. ]*([←→•]) ).*/g,
  decorate(add, from, to, [, lead, mark]) {
    add(from, from + lead.length, marks.lead);
    if ((mark === '→' || mark === '•') && to > from + lead.length) add(from + lead.length, to, marks[mark]);
  },
});

class RowColours {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = rows.createDeco(view);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged || update.viewportChanged) this.decorations = rows.createDeco(update.view);
  }
}

/** The browser's own Select All would take only the rows that are drawn. */
function selectAll(view: EditorView): boolean {
  view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
  return true;
}

const look = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontSize: '12px',
    lineHeight: '18px',
    fontVariantLigatures: 'none',
  },
  '.cm-content': { caretColor: 'var(--text)', outline: 'none' },
  '.cm-line': { padding: '0 10px' },
  '.lead': { color: 'var(--muted)' },
  '.sent': { color: 'var(--accent)', fontWeight: '600' },
  '.note': { color: 'var(--muted)', fontStyle: 'italic' },
});

/** A read-only editor draws only the rows in view, yet selects and copies across all of them. */
export const consoleEditor: Extension = [
  EditorState.readOnly.of(true),
  EditorView.lineWrapping,
  keymap.of([{ key: 'Mod-a', run: selectAll }]),
  ViewPlugin.fromClass(RowColours, { decorations: (plugin) => plugin.decorations }),
  look,
];
