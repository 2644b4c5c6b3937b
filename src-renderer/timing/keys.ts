import { timingSays as say } from '@shared/messages/timing';
import type { Text } from '@shared/messages/text';
import { boxAt } from './decoded';
import { useFind } from './find';
import { useRows } from './row-store';
import type { Row } from './rows';
import { useTime, ZOOM_STEP } from './time-store';

/** The controls that a key sends the focus to. */
export type Place = 'signals' | 'value' | 'time';

export const keyHelp: [keys: string[], does: Text][] = [
  [['←', '→'], say.keyEdges()],
  [['↑', '↓'], say.keyRows()],
  [['Alt+↑', 'Alt+↓'], say.keyMove()],
  [['Shift+←', 'Shift+→'], say.keyPan()],
  [['+', '−'], say.keyZoom()],
  [['F'], say.keyFit()],
  [['Home', 'End'], say.keyEnds()],
  [['M'], say.keyMark()],
  [['Z'], say.keyBetween()],
  [['R'], say.keyRadix()],
  [['Enter'], say.keyBits()],
  [['Delete'], say.keyRemove()],
  [['S'], say.keySignals()],
  [['/', 'Mod+F'], say.keyFind()],
  [['G'], say.keyGoTo()],
];

function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Which characters need Shift depends on the keyboard, so it counts only on named keys.
  const name = key.length === 1 ? key.toLowerCase() : `${shiftKey ? 'Shift+' : ''}${key}`;
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${name}`;
}

/** The keys of the chart. `page` is how many rows are in view. */
export function useKeys(page: () => number, goTo: (place: Place) => void): (event: KeyboardEvent) => void {
  const rows = useRows();
  const time = useTime();
  const find = useFind();
  const onRow = (act: (row: Row) => void) => (): void => rows.selected && act(rows.selected);

  const actions: Record<string, () => void> = {
    ArrowLeft: () => find.edge('previous'),
    ArrowRight: () => find.edge('next'),
    ArrowUp: () => rows.select(rows.position - 1),
    ArrowDown: () => rows.select(rows.position + 1),
    PageUp: () => rows.select(rows.position - page()),
    PageDown: () => rows.select(rows.position + page()),
    'Alt+ArrowUp': onRow((row) => rows.shift(row, -1)),
    'Alt+ArrowDown': onRow((row) => rows.shift(row, 1)),
    'Shift+ArrowLeft': () => time.pan(-0.25),
    'Shift+ArrowRight': () => time.pan(0.25),
    '+': () => time.zoom(1 / ZOOM_STEP),
    '=': () => time.zoom(1 / ZOOM_STEP),
    '-': () => time.zoom(ZOOM_STEP),
    f: time.fit,
    Home: () => time.moveCursor(time.extent.startFs),
    End: () => time.moveCursor(time.extent.endFs),
    m: time.toggleMark,
    z: () => time.mark !== undefined && time.showBetween(time.cursor, time.mark, 0.08),
    r: onRow(rows.nextRadix),
    Enter: onRow((row) => {
      const box = 'decoded' in row && boxAt(rows.boxes[row.decoded], time.cursor);
      if (box) time.showBox(box);
      else rows.toggleBits(row);
    }),
    Delete: onRow(rows.removeRow),
    Backspace: onRow(rows.removeRow),
    s: () => goTo('signals'),
    '/': () => goTo('value'),
    'Mod+f': () => goTo('value'),
    g: () => goTo('time'),
  };

  return (event) => {
    const action = actions[chordOf(event)] as (() => void) | undefined;
    if (!action) return;
    event.preventDefault();
    action();
  };
}
